import type { Trace } from '../../../../core/experiments/assemble.ts';
import { productLoss } from '../../../../core/newsvendor/loss.ts';
import { dot, linspace } from '../../../../core/numerics/dense.ts';
import type { Point, Series } from '../../../charts/spec.ts';
import { SOUP } from './stall.ts';

/** What each order would cost if the adversary gave it the very answer that the first try got. */
export function reusedAnswer({ runs, instance }: Trace): Point[] {
  const { distribution } = runs[0].steps[0];
  if (!distribution) return [];
  const { points, weights } = distribution;
  const costOf = (order: number): number =>
    dot(
      weights,
      Float64Array.from(points, (j) => productLoss(SOUP, order, instance.support[j])),
    );
  return linspace(0, SOUP.maxOrder, SOUP.maxOrder + 1).map((order) => [order, costOf(order)]);
}

/** The bounds have no names yet. */
const NAMES: Partial<Record<string, string>> = { 'Orders tried': 'Its cost', 'Newest cut': 'The cut' };

/** The planner's marks for one try, with the curve that shows why its cut holds. */
export function firstCutSeries(trace: Trace, series: Series[]): Series[] {
  const points = reusedAnswer(trace);
  const label = 'Against the same answer';
  return [
    { kind: 'line', label, colour: 'var(--point)', width: 4, points, tag: { at: points[12] } },
    ...series.map((one) =>
      one.tag && NAMES[one.label] ? { ...one, tag: { ...one.tag, text: NAMES[one.label] } } : one,
    ),
  ];
}
