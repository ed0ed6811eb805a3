import { memo, type ReactNode } from 'react';
import type { Trace } from '../../../core/experiments/assemble.ts';
import { Unhurried } from '../../kit/Unhurried.tsx';
import { Picture } from '../../pictures/Picture.tsx';
import { lastPosition } from '../../pictures/playback/moment.ts';
import { Playback } from '../../pictures/playback/Playback.tsx';
import { runOf, useFollowed } from '../../pictures/playback/useFollowed.tsx';
import { seek, useWorkspace } from '../../state/store.ts';
import { EmptyH2 } from './EmptyH2.tsx';
import { PinButton, PinnedNote, usePinned } from './Pin.tsx';
import { usePlannerGame } from './usePlannerGame.ts';

/** The pictures under the first two, some only for one number of products. */
const BELOW = [
  ['profit', 1],
  ['law', 1],
  ['planner'],
  ['algorithm'],
  ['values'],
  ['orders'],
  ['path', 2],
  ['textbook'],
] as const;

export const SolveStage = memo(function SolveStage({ trace }: { trace: Trace }): ReactNode {
  const position = useWorkspace((state) => state.position);
  const [model, modelChoice] = useFollowed(trace.models);
  const { ghost } = usePinned();
  const followed = { trace, run: runOf(trace, model), position, ghost };
  const { toggle, ...game } = usePlannerGame(followed);
  const n = trace.stage.mean.length;
  return (
    <>
      <Picture name="answers" trace={trace} emptyH2={<EmptyH2 trace={trace} />}>
        {n === 1 && <Picture name="textbookCard" {...followed} />}
      </Picture>
      <Playback position={position} last={lastPosition(trace)} onSeek={seek}>
        {modelChoice}
        <PinButton trace={trace} />
        <button aria-pressed={game.drag !== undefined} disabled={!toggle} onClick={toggle}>
          You be the planner
        </button>
      </Playback>
      {ghost && <PinnedNote trace={trace} ghost={ghost} />}
      <div className="charts">
        <Picture name="bounds" {...followed} />
        <Picture name="adversary" {...followed} {...game} />
        {BELOW.filter(([, only]) => (only ?? n) === n).map(([name]) => (
          <Unhurried key={name}>
            <Picture name={name} {...followed} />
          </Unhurried>
        ))}
        <Unhurried>
          <Picture name="iterations" {...followed} onSeek={seek} />
        </Unhurried>
      </div>
    </>
  );
});
