import { nearestAllowed } from '../../../core/algorithm/region.ts';
import { formatNumber } from '../../../core/format.ts';
import type { Scene } from '../../pictures/adversary/scene.ts';
import { useOwnOrder } from '../../pictures/adversary/useOwnOrder.ts';
import type { Drag } from '../../pictures/drag.ts';
import { formatOrder } from '../../pictures/orders.ts';
import type { RunProps } from '../../pictures/props.ts';
import { unitsOf } from '../../pictures/units.ts';

/** Arrow keys cross the range of orders in about this many steps. */
const STEPS = 100;

export interface PlannerGame {
  scene: Scene;
  /** Both are absent while the user is not playing. */
  drag?: Drag;
  notice?: string;
  /** Absent if there is no optimum to play against. */
  toggle?(): void;
}

/** “You be the planner”: the user holds the order, and sees how far the adversary's answer leaves it from the optimum. */
export function usePlannerGame({ trace, run, position }: RunProps): PlannerGame {
  const { order, setOrder, scene, loss } = useOwnOrder(trace, run, position);
  const { region, mean, scale } = trace.stage;
  const { end } = run;
  if (!end?.best) return { scene };
  // Several products start from the answer, as only two can be moved at a time.
  const start = nearestAllowed(region, mean.length > 2 ? end.best.x : mean.map((mu) => 1.4 * mu));
  const toggle = (): void => setOrder(order ? null : start);
  if (!order) return { scene, toggle };

  const shortfall = (loss ?? NaN) - end.best.upper;
  const reference = end.status === 'optimal' ? 'the optimum' : 'the best order found';
  const verdict =
    shortfall <= trace.scenario.tolerance * scale
      ? `as good as ${reference}`
      : `${formatNumber(shortfall, 3)} short of ${reference}`;
  return {
    scene,
    toggle,
    drag: {
      order,
      steps: region.upper
        .map((upper, i) => (upper - region.lower[i]) / STEPS || 1)
        .map(region.whole ? Math.ceil : Number),
      onMove: (wanted) => setOrder(nearestAllowed(region, wanted)),
    },
    notice:
      loss === null
        ? undefined
        : `Drag the order. Yours, ${formatOrder(scene.exchange?.order ?? order, 4)}, promises ${formatNumber(unitsOf(trace).of(loss))}: ${verdict}.`,
  };
}
