import { memo, type ReactNode, useDeferredValue, useMemo } from 'react';
import type { Trace } from '../../core/experiments/assemble.ts';
import type { Model } from '../../core/options.ts';
import { Chart } from '../charts/Chart.tsx';
import { useBusy } from '../jobs/busy.ts';
import { AdversaryChart } from '../pictures/AdversaryChart.tsx';
import { BoundsChart } from '../pictures/BoundsChart.tsx';
import { ordersChart, valuesChart } from '../pictures/comparison.ts';
import { PathChart } from '../pictures/PathChart.tsx';
import { PlannerChart } from '../pictures/PlannerChart.tsx';
import { sceneOf } from '../pictures/scene.ts';
import { lastPosition } from '../playback/moment.ts';
import { Playback } from '../playback/Playback.tsx';
import { AlgorithmPanel } from '../shared/AlgorithmPanel.tsx';
import { Answers } from '../shared/Answers.tsx';
import { IterationTable } from '../shared/IterationTable.tsx';
import { runOf, useFollowed } from '../shared/useFollowed.tsx';
import { seek, useWorkspace } from '../state/store.ts';
import { EmptyH2 } from './EmptyH2.tsx';

const BelowTheFold = memo(function BelowTheFold({
  trace,
  model,
  position,
}: {
  trace: Trace;
  model: Model;
  position: number | null;
}): ReactNode {
  const followed = { trace, run: runOf(trace, model), position };
  return (
    <>
      <PlannerChart {...followed} />
      <AlgorithmPanel {...followed} />
      {trace.stage.mean.length === 2 && <PathChart {...followed} />}
      <IterationTable {...followed} onSeek={seek} />
      <Chart spec={valuesChart(trace, position)} />
      <Chart spec={ordersChart(trace, position)} />
    </>
  );
});

export const SolveStage = memo(function SolveStage({ trace }: { trace: Trace }): ReactNode {
  const position = useWorkspace((state) => state.position);
  const [model, modelChoice] = useFollowed(trace.models);
  const scene = useMemo(() => sceneOf(trace, position), [trace, position]);
  // What is below the fold may lag a frame, so that a drag is never kept waiting for it.
  const later = useDeferredValue(trace);
  useBusy(later !== trace);
  return (
    <>
      <Answers trace={trace} emptyH2={<EmptyH2 trace={trace} />} />
      <Playback position={position} last={lastPosition(trace)} onSeek={seek}>
        {modelChoice}
      </Playback>
      <div className="charts">
        <BoundsChart trace={trace} position={position} />
        <AdversaryChart scene={scene} />
        <BelowTheFold trace={later} model={model} position={position} />
      </div>
    </>
  );
});
