import type { ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { fingerprint } from '../../../core/fingerprint.ts';
import { FIRST_TERMS, GLOSSARY } from '../../controls/glossary.ts';
import { useDetails, Workbench } from '../../controls/Workbench.tsx';
import { WorkStatus } from '../../controls/WorkStatus.tsx';
import { useLookAhead } from '../../jobs/useLookAhead.ts';
import { useTrace } from '../../jobs/useTrace.ts';
import { GlossaryContext } from '../../kit/Glossed.tsx';
import { onDemand } from '../../kit/on-demand.tsx';
import { update, useOptions, useStore, useWorkspace } from '../../state/store.ts';
import { SolveControls } from './SolveControls.tsx';
import { SolveResults } from './SolveResults.tsx';

const Walk = onDemand(async () => (await import('./walk/Walk.tsx')).Walk);

function Solve({ onWalk }: { onWalk(): void }): ReactNode {
  const input = useWorkspace(useShallow(({ scenario, models, method }) => ({ scenario, models, method })));
  const job = useTrace(
    input,
    useStore(({ options }) => options.solve.utility),
  );
  const [detailed] = useDetails();
  useLookAhead(input, job.busy);
  return (
    <GlossaryContext value={detailed ? GLOSSARY : FIRST_TERMS}>
      <Workbench
        question="How much stock should a vendor order?"
        lead="An adversary picks the worst plausible demand. Start with the walk."
        aside={
          <button className="primary" onClick={onWalk}>
            Walk through it
          </button>
        }
        foldable
        controls={<SolveControls />}
        status={
          // Each input starts it afresh, so that a drag whose runs are quick has no progress bar to paint.
          <WorkStatus
            key={fingerprint(input)}
            work={job}
            method={input.method}
            onMethod={(method) => update({ method, position: null })}
          />
        }
        stale={job.stale}
      >
        {job.trace && <SolveResults trace={job.trace} />}
      </Workbench>
    </GlossaryContext>
  );
}

export default function SolveView(): ReactNode {
  const [{ walk }, set] = useOptions('solve');
  return walk ? (
    <Walk step={walk} onStep={(step) => set({ walk: step })} />
  ) : (
    <Solve onWalk={() => set({ walk: 1 })} />
  );
}
