import { type ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { withinBudget } from '../../core/algorithm/region.ts';
import type { Trace } from '../../core/experiments/assemble.ts';
import { formatNumber } from '../../core/format.ts';
import type { Grid } from '../../core/newsvendor/grid.ts';
import { nearestIndex } from '../charts/readout.ts';
import { useTrace } from '../jobs/useTrace.ts';
import { WorkStatus } from '../jobs/WorkStatus.tsx';
import { AdversaryChart } from '../pictures/AdversaryChart.tsx';
import { BoundsChart } from '../pictures/BoundsChart.tsx';
import type { Drag } from '../pictures/drag.ts';
import { lastPosition } from '../playback/moment.ts';
import { Playback } from '../playback/Playback.tsx';
import { AlgorithmPanel } from '../shared/AlgorithmPanel.tsx';
import { Answers } from '../shared/Answers.tsx';
import { IterationTable } from '../shared/IterationTable.tsx';
import { formatOrder } from '../shared/orders.ts';
import { useOwnOrder } from '../shared/useOwnOrder.ts';
import { Workbench } from '../shared/Workbench.tsx';
import { seek, useWorkspace } from '../state/store.ts';
import { DependenceCard } from './DependenceCard.tsx';
import { DependentControls } from './DependentControls.tsx';
import { BoundMapChart, PatchworkChart } from './GridCharts.tsx';

function DependentStage({ trace, grid }: { trace: Trace; grid: Grid }): ReactNode {
  const position = useWorkspace((state) => state.position);
  const [run] = trace.runs;
  const own = useOwnOrder(trace, run.model, position);
  const [shown] = own.scene.exchanges;
  const drag: Drag = {
    order: own.order ?? shown?.order ?? grid.decisions[0],
    steps: grid.step,
    onMove(wanted) {
      const snapped = wanted.map((amount, i) => grid.axes[i][nearestIndex(grid.axes[i], amount)]);
      if (withinBudget(trace.stage.region, snapped)) own.setOrder(snapped);
    },
  };
  const followed = { trace, run, position };
  const movable = { ...followed, drag, order: own.order ?? undefined };
  const notice =
    own.loss === null
      ? undefined
      : `Ordering ${formatOrder(shown.order)} draws the centre of demand to ${formatOrder(own.scene.centre)}, and guarantees a profit of ${formatNumber(-own.loss)}.`;

  return (
    <>
      <Answers trace={trace} hint="Drag the order in either chart below.">
        <DependenceCard trace={trace} run={run} />
      </Answers>
      <Playback position={position} last={lastPosition(trace)} onSeek={seek}>
        {own.order && <button onClick={() => own.setOrder(null)}>Let go of the order</button>}
      </Playback>
      <div className="charts">
        {grid.axes.length === 2 ? (
          <BoundMapChart {...movable} grid={grid} />
        ) : (
          <PatchworkChart {...movable} />
        )}
        <AdversaryChart scene={own.scene} drag={drag} notice={notice} />
        <BoundsChart trace={trace} position={position} />
        <AlgorithmPanel {...followed} />
        <IterationTable {...followed} onSeek={seek} />
      </div>
    </>
  );
}

export default function DependentView(): ReactNode {
  const { trace, ...job } = useTrace(
    useWorkspace(useShallow(({ scenario, models, method }) => ({ scenario, models, method, onGrid: true }))),
  );
  return (
    <Workbench
      title="Ambiguity that depends on the order"
      controls={<DependentControls />}
      status={<WorkStatus work={job} />}
      stale={job.stale}
    >
      {trace?.stage.grid && <DependentStage trace={trace} grid={trace.stage.grid} />}
    </Workbench>
  );
}
