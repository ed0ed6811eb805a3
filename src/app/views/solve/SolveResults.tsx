import { memo, type ReactNode, use } from 'react';
import type { Trace } from '../../../core/experiments/assemble.ts';
import { UnitsSwitch } from '../../controls/UnitsSwitch.tsx';
import { DetailContext } from '../../kit/display.ts';
import { onDemand } from '../../kit/on-demand.tsx';
import { Picture } from '../../pictures/Picture.tsx';
import { Playback } from '../../pictures/playback/Playback.tsx';
import { runOf, useFollowed } from '../../pictures/playback/useFollowed.tsx';
import { RunPictures } from '../../pictures/RunPictures.tsx';
import { seek, useWorkspace } from '../../state/store.ts';
import { EmptyH2 } from './EmptyH2.tsx';
import { PinButton, usePinned } from './Pin.tsx';

const PinnedTable = onDemand(async () => (await import('./PinnedTable.tsx')).PinnedTable);
const Tour = onDemand(async () => (await import('./Tour.tsx')).Tour);

interface Props {
  trace: Trace;
  /** Given while the tour runs. */
  onTourEnd?(): void;
}

export const SolveResults = memo(function SolveResults({ trace, onTourEnd }: Props): ReactNode {
  const position = useWorkspace((state) => state.position);
  const detailed = use(DetailContext);
  const [model, modelChoice, follow] = useFollowed(trace.models);
  const { ghost } = usePinned();
  const followed = { trace, run: runOf(trace, model), position, ghost };
  return (
    <>
      {onTourEnd && <Tour trace={trace} follow={follow} onEnd={onTourEnd} />}
      <Picture name="answers" trace={trace} position={position} emptyH2={<EmptyH2 trace={trace} />}>
        {trace.instance.mean.length === 1 && <Picture name="textbookCard" {...followed} />}
      </Picture>
      <Playback position={position} trace={trace} onSeek={seek}>
        {modelChoice}
        {detailed && <UnitsSwitch view="solve" />}
        {(detailed || ghost) && <PinButton trace={trace} />}
      </Playback>
      {ghost && <PinnedTable trace={trace} ghost={ghost} />}
      <RunPictures view="solve" {...followed} />
    </>
  );
});
