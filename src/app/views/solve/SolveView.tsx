import type { ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { Workbench } from '../../controls/Workbench.tsx';
import { WorkStatus } from '../../controls/WorkStatus.tsx';
import { useTrace } from '../../jobs/useTrace.ts';
import { useStore, useWorkspace } from '../../state/store.ts';
import { SolveControls } from './SolveControls.tsx';
import { SolveStage } from './SolveStage.tsx';

export default function SolveView(): ReactNode {
  const job = useTrace(
    useWorkspace(useShallow(({ scenario, models, method }) => ({ scenario, models, method }))),
    useStore(({ options }) => options.solve.utility),
  );
  return (
    <Workbench
      title="Solve"
      controls={<SolveControls />}
      status={<WorkStatus work={job} />}
      stale={job.stale}
    >
      {job.trace && <SolveStage trace={job.trace} />}
    </Workbench>
  );
}
