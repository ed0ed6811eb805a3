import { type ReactNode, useEffect, useState } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { FIRST_TERMS, GLOSSARY } from '../../controls/glossary.ts';
import { useDetails, Workbench } from '../../controls/Workbench.tsx';
import { WorkStatus } from '../../controls/WorkStatus.tsx';
import { ahead } from '../../jobs/workers.ts';
import { useTrace } from '../../jobs/useTrace.ts';
import { GlossaryContext } from '../../kit/Glossed.tsx';
import { update, useStore, useWorkspace } from '../../state/store.ts';
import { SolveControls } from './SolveControls.tsx';
import { SolveResults } from './SolveResults.tsx';

export default function SolveView(): ReactNode {
  const input = useWorkspace(useShallow(({ scenario, models, method }) => ({ scenario, models, method })));
  const job = useTrace(
    input,
    useStore(({ options }) => options.solve.utility),
  );
  const [detailed] = useDetails();
  const [touring, setTouring] = useState(false);
  useEffect(() => {
    ahead.follow(input);
    return () => ahead.follow(null);
  }, [input]);
  return (
    <GlossaryContext value={detailed || touring ? GLOSSARY : FIRST_TERMS}>
      <Workbench
        question="How much should a vendor order, if an adversary picks the worst plausible demand?"
        aside={
          <button className="primary" aria-expanded={touring} onClick={() => setTouring(!touring)}>
            Tour
          </button>
        }
        foldable
        controls={<SolveControls />}
        status={
          <WorkStatus
            work={job}
            method={input.method}
            onMethod={(method) => update({ method, position: null })}
          />
        }
        stale={job.stale}
      >
        {job.trace && (
          <SolveResults trace={job.trace} onTourEnd={touring ? () => setTouring(false) : undefined} />
        )}
      </Workbench>
    </GlossaryContext>
  );
}
