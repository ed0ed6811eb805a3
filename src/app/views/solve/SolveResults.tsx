import { memo, type ReactNode, use } from 'react';
import type { Trace } from '../../../core/experiments/assemble.ts';
import { UnitsSwitch } from '../../controls/UnitsSwitch.tsx';
import { DetailContext } from '../../kit/display.ts';
import { onDemand } from '../../kit/on-demand.tsx';
import { Picture } from '../../pictures/Picture.tsx';
import { Playback } from '../../pictures/playback/Playback.tsx';
import { runOf, useFollowed } from '../../pictures/playback/useFollowed.tsx';
import { TURNS } from '../../pictures/run-pictures.ts';
import { RunPictures } from '../../pictures/RunPictures.tsx';
import { seek, useOptions, useWorkspace } from '../../state/store.ts';
import { EmptyH2 } from './EmptyH2.tsx';
import { PinButton, usePinned } from './Pin.tsx';

const PinnedTable = onDemand(async () => (await import('./PinnedTable.tsx')).PinnedTable);

export const SolveResults = memo(function SolveResults({ trace }: { trace: Trace }): ReactNode {
  const position = useWorkspace((state) => state.position);
  const detailed = use(DetailContext);
  const [model, modelChoice] = useFollowed(trace.models);
  const [{ planner = false }, set] = useOptions('solve');
  const { ghost } = usePinned();
  const followed = { trace, run: runOf(trace, model), position, ghost };
  return (
    <>
      <Picture
        name="answers"
        trace={trace}
        position={position}
        emptyH2={<EmptyH2 trace={trace} />}
        withRules={trace.instance.mean.length === 1}
      />
      <Playback {...followed} onSeek={seek}>
        <button
          className="setting"
          aria-pressed={planner}
          onClick={() => set({ planner: !planner || undefined })}
        >
          Show the planner
        </button>
        {modelChoice}
        {detailed && <UnitsSwitch view="solve" />}
        {(detailed || ghost) && <PinButton trace={trace} />}
      </Playback>
      {ghost && <PinnedTable trace={trace} ghost={ghost} />}
      <RunPictures view="solve" first={planner ? TURNS : undefined} {...followed} />
    </>
  );
});
