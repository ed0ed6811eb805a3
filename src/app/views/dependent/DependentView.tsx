import type { ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { nearestAllowed, withinBudget } from '../../../core/algorithm/region.ts';
import type { Trace } from '../../../core/experiments/assemble.ts';
import { formatNumber } from '../../../core/format.ts';
import { nearestIndex } from '../../charts/readout.ts';
import { UnitsSwitch } from '../../controls/UnitsSwitch.tsx';
import { Workbench } from '../../controls/Workbench.tsx';
import { WorkStatus } from '../../controls/WorkStatus.tsx';
import { useTrace } from '../../jobs/useTrace.ts';
import { useOwnOrder } from '../../pictures/adversary/useOwnOrder.ts';
import type { Drag } from '../../pictures/drag.ts';
import { formatOrder } from '../../pictures/orders.ts';
import { Picture } from '../../pictures/Picture.tsx';
import { Playback } from '../../pictures/playback/Playback.tsx';
import { StagePictures } from '../../pictures/StagePictures.tsx';
import { unitsOf } from '../../pictures/units.ts';
import { seek, useStore, useWorkspace } from '../../state/store.ts';
import { DependentControls } from './DependentControls.tsx';

function DependentStage({ trace }: { trace: Trace }): ReactNode {
  const position = useWorkspace((state) => state.position);
  const [run] = trace.runs;
  const { grid, region } = trace.stage;
  const own = useOwnOrder(trace, run, position);
  const shown = own.scene.exchange;
  const drag: Drag = {
    order: own.order ?? shown?.order ?? region.lower,
    steps: grid?.step ?? region.lower.map((least, i) => (region.whole ? 1 : (region.upper[i] - least) / 100)),
    onMove(wanted) {
      if (!grid) return own.setOrder(nearestAllowed(region, wanted));
      const snapped = wanted.map((amount, i) => grid.axes[i][nearestIndex(grid.axes[i], amount)]);
      if (withinBudget(region, snapped)) own.setOrder(snapped);
    },
  };
  const followed = { trace, run, position };
  const movable = { ...followed, drag, order: own.order ?? undefined };
  const notice =
    own.loss === null
      ? undefined
      : `Ordering ${formatOrder(shown?.order ?? [])} draws the centre of demand to ${formatOrder(own.scene.centre)}, and promises ${formatNumber(unitsOf(trace).of(own.loss))}.`;

  return (
    <>
      <Picture name="answers" trace={trace} position={position} hint="Drag the order in either chart below.">
        <Picture name="dependence" trace={trace} run={run} />
      </Picture>
      <Playback position={position} trace={trace} onSeek={seek}>
        <UnitsSwitch view="dependent" />
        {own.order && <button onClick={() => own.setOrder(null)}>Let go of the order</button>}
      </Playback>
      <StagePictures view="dependent" {...movable} scene={own.scene} notice={notice} />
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
      title="Ambiguity that depends on the order"
      controls={<DependentControls />}
      status={<WorkStatus work={job} />}
      stale={job.stale}
    >
      {trace && <DependentStage trace={trace} />}
    </Workbench>
  );
}
