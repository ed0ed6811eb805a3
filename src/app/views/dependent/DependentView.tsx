import { type ReactNode, use } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { Trace } from '../../../core/experiments/assemble.ts';
import { UnitsSwitch } from '../../controls/UnitsSwitch.tsx';
import { Workbench } from '../../controls/Workbench.tsx';
import { WorkStatus } from '../../controls/WorkStatus.tsx';
import { useTrace } from '../../jobs/useTrace.ts';
import { DetailContext } from '../../kit/display.ts';
import { Picture } from '../../pictures/Picture.tsx';
import { Playback } from '../../pictures/playback/Playback.tsx';
import { RunPictures } from '../../pictures/RunPictures.tsx';
import { seek, useStore, useWorkspace } from '../../state/store.ts';
import { DependentControls } from './DependentControls.tsx';

function DependentResults({ trace }: { trace: Trace }): ReactNode {
  const position = useWorkspace((state) => state.position);
  const [run] = trace.runs;
  return (
    <>
      <Picture name="answers" trace={trace} position={position}>
        <Picture name="dependence" trace={trace} run={run} />
      </Picture>
      <Playback position={position} trace={trace} run={run} onSeek={seek}>
        {use(DetailContext) && <UnitsSwitch view="dependent" />}
      </Playback>
      <RunPictures view="dependent" {...{ trace, run, position }} />
    </>
  );
}

export default function DependentView(): ReactNode {
  const { trace, ...job } = useTrace(
    useWorkspace(useShallow(({ scenario, models, method }) => ({ scenario, models, method, onGrid: true }))),
    useStore(({ options }) => options.dependent.utility),
  );
  return (
    <Workbench
      question="How much should one order, if a fuller shelf draws more demand?"
      foldable
      controls={<DependentControls />}
      status={<WorkStatus work={job} />}
      stale={job.stale}
    >
      {trace && <DependentResults trace={trace} />}
    </Workbench>
  );
}
