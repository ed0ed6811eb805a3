import { squaredDistance } from '../ambiguity/context.ts';
import { admissionLimit } from '../ambiguity/h2.ts';
import { formatCount, formatNumber, formatShort, plural } from '../format.ts';
import { infoOf } from '../models.ts';
import { columnOf, extent } from '../numerics/dense.ts';
import { judge } from '../problem/adversary.ts';
import type { Found } from '../problem/problem.ts';
import { sampleOf } from '../problem/sample.ts';
import { weightsOf } from './demand.ts';
import { newsvendorLoss } from './loss.ts';
import type { NewsvendorProblem } from './scenario.ts';

/** What an answer rests on, though the user did not choose it: a default limit, the edge of the data, or invented days. */

/** As a share of an order's range: a search that stops this near to a limit has been stopped by it. */
const NEAR_LIMIT = 2e-3;
/** A promise is said to be inflated only by more than this share of itself, and more than twice the tolerance. */
const NOTICEABLE = 0.02;

/** Without a stock effect, stock beyond the largest demand only loses money, unless salvage beats cost. */
function* aboutOrderLimits(problem: NewsvendorProblem, { model, order }: Found): Generator<string> {
  const { scenario, grid } = problem;
  const { lower, upper } = problem.widened?.(model)?.region ?? problem.region;
  const held = scenario.products.flatMap(({ name, cost, salvage, maxOrder }, i) => {
    const moreMayPay = scenario.stockEffect !== 0 || salvage > cost;
    const largest = grid?.axes[i].at(-1) ?? upper[i];
    const isOnLimit = largest - order[i] <= NEAR_LIMIT * (upper[i] - lower[i]);
    return maxOrder === undefined && moreMayPay && isOnLimit ? `${formatShort(upper[i])} for ${name}` : [];
  });
  if (held.length > 0)
    yield `The order sits on its default limit of ${new Intl.ListFormat('en-GB').format(held)}, and a larger one might do better. Set maxOrder to the most that could be ordered.`;
}

/**
 * A stock effect moves the centre of the set, but not the past days. Near the largest day the adversary has no busy days
 * left with which to balance slow ones. To see what that is worth, it is also given the days that would lie beyond the
 * largest if they had moved with the centre.
 */
function* aboutLargestDay(problem: NewsvendorProblem, { model, order, loss }: Found): Generator<string> {
  const { scenario, support, size, context, frame, tolerance, scale } = problem;
  if (scenario.stockEffect === 0) return;
  const n = order.length;
  const points = Array.from({ length: size }, (_, j) => [...support.subarray(j * n, (j + 1) * n)]);
  const rows = points.slice(0, context.dataRows);
  const largest = order.map((_, i) => extent(columnOf(support, n, i))[1]);
  const shift = order.map((amount, i) => scenario.stockEffect * (amount - frame.mean[i]));
  const beyond = rows
    .map((row) => row.map((demand, i) => Math.max(0, demand + shift[i])))
    .filter((row) => row.some((demand, i) => demand > largest[i]));
  if (beyond.length === 0) return;

  const roomy = sampleOf({
    ...scenario,
    rows,
    weights: weightsOf(scenario),
    addPoints: () => [...points.slice(rows.length), ...beyond],
    pull: scenario.stockEffect,
  });
  const roomyLoss = newsvendorLoss(scenario.products, roomy.support, scenario.wholeUnits);
  const judged = judge({ ...problem, ...roomy, loss: roomyLoss }, model)(order);
  if (judged && judged.upper - loss > Math.max(NOTICEABLE * Math.abs(loss), 2 * tolerance * scale))
    yield `The promise is this high only because the set is pressed against the largest past day. With busier days allowed, this order would promise a profit of ${formatNumber(-judged.upper, 3)} or less.`;
}

/** On drawn demand core points are the usual thing, so they are mentioned only when nothing else is there. */
function* aboutCorePoints(
  { scenario, context, size }: NewsvendorProblem,
  { model, order }: Found,
): Generator<string> {
  const { dataRows, inRange } = context;
  if (infoOf(model).ellipsoid !== 'days' || size === dataRows) return;
  const limit = admissionLimit(context.gamma1, context.gamma2);
  const centre = context.centre(order);
  const inside = inRange.filter((j) => squaredDistance(context, j, centre) <= limit);
  const real = inside.filter((j) => j < dataRows).length;
  const invented = plural(inside.length - real, 'invented core point');
  if (real === 0) yield `No past day lies inside H2’s ellipse, so its answer rests wholly on ${invented}.`;
  else if (real < inside.length && scenario.demand.kind === 'table')
    yield `H2’s answer rests on ${formatCount(real)} of the ${plural(dataRows, 'past day')}, and on ${invented}.`;
}

export const aboutBasis = (problem: NewsvendorProblem, found: Found): string[] => [
  ...aboutOrderLimits(problem, found),
  ...aboutLargestDay(problem, found),
  ...aboutCorePoints(problem, found),
];
