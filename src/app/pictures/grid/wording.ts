import type { Trace } from '../../../core/experiments/assemble.ts';
import { formatCount, plural } from '../../../core/format.ts';
import type { Grid } from '../../../core/problem/grid.ts';
import { formatOrder } from '../orders.ts';
import type { Moment } from '../playback/moment.ts';
import type { Units } from '../units.ts';
import { hasWholePatches, type PooledPatch } from './knowledge.ts';

export const OTHERS_HELD = 'This line holds the other orders at their best.';

export const measureOf = ({ profit, rho }: Units): string =>
  profit ? 'Profit' : rho === null ? 'Cost' : 'E U';

/** What the planner's bound says of an order. It lies under a cost, and so over a profit. */
export const boundMeaning = (units: Units): string =>
  `${measureOf(units)} is at ${units.profit ? 'most' : 'least'}`;

/** `bare` says that no answer counts at some of the orders. */
export function boundInWords({ profit }: Units, bare: boolean): string {
  const rule = `An order’s bound is the ${profit ? 'lowest' : 'highest'} answer that counts there`;
  return `${rule}${bare ? ', or else its best day' : ''}. The planner tries the order whose bound is ${profit ? 'highest' : 'lowest'}.`;
}

export const beforeAnyAnswer = ({ answered }: Moment): string =>
  answered.length === 0
    ? 'The adversary has yet to answer, so the planner judges each order by its best day.'
    : 'Every order tried has an empty set, so the adversary has given no answer.';

/** For an answer that counts at `count` of the `total` orders that are drawn. */
export function whereItCounts(
  { scenario }: Trace,
  grid: Grid,
  { order, tighter }: PooledPatch,
  count: number,
  total: number,
): string {
  const amounts = order.length > 1 ? `(${formatOrder(order, 4)})` : formatOrder(order);
  const answer = `${tighter ? 'A second, milder' : 'The'} answer to order ${amounts}`;
  const orders = plural(total, 'order');
  if (count === total) {
    const reason = scenario.stockEffect === 0 ? 'with α = 0 the set stays put' : 'each one’s set allows it';
    return `${answer} counts at every order here, because ${reason}.`;
  }
  const some = count === 0 ? 'none' : `only ${formatCount(count)}`;
  if (!hasWholePatches(grid))
    return `${answer} is used at ${some} of these ${orders}. Elsewhere the set does not allow it, or the order was already ruled out.`;
  return `${answer} counts at ${some} of these ${orders}. The set follows the order, and ${count === 0 ? 'here' : 'elsewhere'} does not allow it.`;
}
