import { extent } from '../../../core/numerics/dense.ts';
import { finite } from '../../charts/axes.ts';
import type { HeatSeries } from '../../charts/marks/heat.tsx';
import { DARK_TO_BRIGHT } from '../palettes.ts';
import type { Units } from '../units.ts';

/** The far corner costs so much that its colours would leave none for the valley. So only this share of the orders, the best, is told apart. */
const RESOLVED = 0.8;

/** The colours of a map of orders. The better order is the brighter one, whether the values are costs or profits. */
export function valleyColours(
  values: (number | null)[],
  { profit }: Units,
): Pick<HeatSeries, 'palette' | 'range' | 'capped'> {
  const bestFirst = new Float64Array(finite(values)).sort();
  if (profit) bestFirst.reverse();
  const last = Math.floor(RESOLVED * (bestFirst.length - 1));
  return {
    palette: profit ? DARK_TO_BRIGHT : DARK_TO_BRIGHT.toReversed(),
    range: bestFirst.length > 0 ? extent([bestFirst[0], bestFirst[last]]) : [0, 1],
    capped: profit ? 'below' : 'above',
  };
}
