import { memo, type ReactNode } from 'react';
import type { Trace } from '../../../core/experiments/assemble.ts';
import { UnitsSwitch } from '../../controls/UnitsSwitch.tsx';
import { Picture } from '../../pictures/Picture.tsx';
import { Playback } from '../../pictures/playback/Playback.tsx';
import { runOf, useFollowed } from '../../pictures/playback/useFollowed.tsx';
import { StagePictures } from '../../pictures/StagePictures.tsx';
import { seek, useWorkspace } from '../../state/store.ts';
import { EmptyH2 } from './EmptyH2.tsx';
import { Introduction } from './Introduction.tsx';
import { PinButton, PinnedNote, usePinned } from './Pin.tsx';
import { usePlannerGame } from './usePlannerGame.ts';

export const SolveStage = memo(function SolveStage({ trace }: { trace: Trace }): ReactNode {
  const position = useWorkspace((state) => state.position);
  const [model, modelChoice, follow] = useFollowed(trace.models);
  const { ghost } = usePinned();
  const followed = { trace, run: runOf(trace, model), position, ghost };
  const { toggle, ...game } = usePlannerGame(followed);
  const n = trace.stage.mean.length;
  return (
    <>
      <Introduction trace={trace} follow={follow} />
      <Picture name="answers" trace={trace} position={position} emptyH2={<EmptyH2 trace={trace} />}>
        {n === 1 && <Picture name="textbookCard" {...followed} />}
      </Picture>
      <Playback position={position} trace={trace} onSeek={seek}>
        {modelChoice}
        <UnitsSwitch view="solve" />
        <PinButton trace={trace} />
        <button aria-pressed={game.drag !== undefined} disabled={!toggle} onClick={toggle}>
          You be the planner
        </button>
      </Playback>
      {ghost && <PinnedNote trace={trace} ghost={ghost} />}
      <StagePictures view="solve" {...followed} {...game} />
    </>
  );
});
