import { memo, type ReactNode } from 'react';
import type { Trace } from '../../core/experiments/assemble.ts';
import { AdversaryChart } from '../pictures/AdversaryChart.tsx';
import { BoundsChart } from '../pictures/BoundsChart.tsx';
import { OrdersChart, ValuesChart } from '../pictures/ComparisonCharts.tsx';
import { PathChart } from '../pictures/PathChart.tsx';
import { PlannerChart } from '../pictures/PlannerChart.tsx';
import { lastPosition } from '../playback/moment.ts';
import { Playback } from '../playback/Playback.tsx';
import { AlgorithmPanel } from '../shared/AlgorithmPanel.tsx';
import { Answers } from '../shared/Answers.tsx';
import { IterationTable } from '../shared/IterationTable.tsx';
import { Unhurried } from '../shared/Unhurried.tsx';
import { runOf, useFollowed } from '../shared/useFollowed.tsx';
import { seek, useWorkspace } from '../state/store.ts';
import { EmptyH2 } from './EmptyH2.tsx';
import { PinButton, PinnedNote, usePinned } from './Pin.tsx';
import { usePlannerGame } from './usePlannerGame.ts';

export const SolveStage = memo(function SolveStage({ trace }: { trace: Trace }): ReactNode {
  const position = useWorkspace((state) => state.position);
  const [model, modelChoice] = useFollowed(trace.models);
  const { ghost } = usePinned();
  const followed = { trace, run: runOf(trace, model), position, ghost };
  const { toggle, ...game } = usePlannerGame(followed);
  return (
    <>
      <Answers trace={trace} emptyH2={<EmptyH2 trace={trace} />} />
      <Playback position={position} last={lastPosition(trace)} onSeek={seek}>
        {modelChoice}
        <PinButton trace={trace} />
        <button aria-pressed={game.drag !== undefined} disabled={!toggle} onClick={toggle}>
          You be the planner
        </button>
      </Playback>
      {ghost && <PinnedNote trace={trace} ghost={ghost} />}
      <div className="charts">
        <BoundsChart {...followed} />
        <AdversaryChart {...game} ghost={ghost} />
        <Unhurried>
          <PlannerChart {...followed} />
        </Unhurried>
        <Unhurried>
          <AlgorithmPanel {...followed} />
        </Unhurried>
        <Unhurried>
          <ValuesChart {...followed} />
        </Unhurried>
        <Unhurried>
          <OrdersChart {...followed} />
        </Unhurried>
        {trace.stage.mean.length === 2 && (
          <Unhurried>
            <PathChart {...followed} />
          </Unhurried>
        )}
        <Unhurried>
          <IterationTable {...followed} onSeek={seek} />
        </Unhurried>
      </div>
    </>
  );
});
