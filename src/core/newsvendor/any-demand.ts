import type { Space } from '../ambiguity/any/space.ts';
import { type Distribution, INVENTED } from '../distribution.ts';
import { refuse } from '../faults.ts';
import { formatShort, plural } from '../format.ts';
import { dot } from '../numerics/dense.ts';
import type { MeanAndCovariance } from '../numerics/whitening.ts';
import { infoOf, type Model } from '../models.ts';
import type { Product } from './scenario.ts';

/** Without `maxDemand`, the box ends this many standard deviations above the mean, or at the largest row. */
const USUAL_REACH = 10;

export type Span = [least: number, most: number];

/** The box of demands, given each product's span over the rows. */
export function spaceOf(products: Product[], { mean, covariance }: MeanAndCovariance, rows: Span[]): Space {
  const margins = products.map(({ cost, price }) => cost - price);
  return {
    lower: products.map(({ minDemand = 0 }) => minDemand),
    upper: products.map(
      ({ maxDemand }, i) =>
        maxDemand ?? Math.max(rows[i][1], mean[i] + USUAL_REACH * Math.sqrt(covariance[i][i])),
    ),
    slopes: products.map(({ price, salvage, penalty = 0 }) => [salvage - price, penalty]),
    kinksAt: (x) => ({ at: x, loss: dot(margins, x) }),
  };
}

/** Refuses too many products for the model, and a box that leaves out a day or the mean. */
export function checkSpace({ lower, upper }: Space, mean: number[], rows: Span[], model: Model): void {
  const most = infoOf(model).anyDemand?.mostProducts ?? Infinity;
  if (rows.length > most)
    refuse([
      {
        field: 'support',
        message: `with any demand, ${model} is limited to ${plural(most, 'product')}, and there are ${rows.length}; use fewer, or keep to the past days`,
      },
    ]);
  rows.forEach(([least, greatest], i) => {
    const low = Math.min(least, mean[i]);
    const high = Math.max(greatest, mean[i]);
    const fault = (key: string, message: string): never =>
      refuse([
        {
          field: `products[${i}].${key}`,
          message: `the box of demands must hold every row and the mean; ${message}`,
        },
      ]);
    if (low < lower[i]) fault('minDemand', `lower it to ${low} or less`);
    if (high > upper[i]) fault('maxDemand', `raise it to ${high} or more`);
  });
}

/**
 * The part of the box that can be reached. A product that never varies keeps its demand, and a utility that was scaled to
 * losses beyond reach could underflow at all the others.
 */
export function reachable(space: Space, { mean, covariance }: MeanAndCovariance, rows: Span[]): Space {
  const varies = (i: number): boolean => covariance[i][i] > 0;
  return {
    ...space,
    lower: space.lower.map((least, i) => (varies(i) ? least : Math.min(rows[i][0], mean[i]))),
    upper: space.upper.map((most, i) => (varies(i) ? most : Math.max(rows[i][1], mean[i]))),
  };
}

/** Less probability than this is the solver's dust. */
const DUST = 1e-6;

export function* aboutEdges(
  products: Product[],
  { upper }: Space,
  { covariance }: MeanAndCovariance,
  worst: Distribution[],
): Generator<string> {
  for (const [i, { name, maxDemand }] of products.entries()) {
    const atEdge = ({ points, rows, weights }: Distribution): number =>
      weights.reduce(
        (total, weight, e) =>
          rows && points[e] === INVENTED && rows[e * products.length + i] >= upper[i] * (1 - 1e-9)
            ? total + weight
            : total,
        0,
      );
    if (maxDemand === undefined && covariance[i][i] > 0 && worst.some((one) => atEdge(one) > DUST))
      yield `${name}: the worst case uses a demand of ${formatShort(upper[i])}, the default maxDemand, so the answer may depend on it. Set maxDemand to the most that could happen.`;
  }
}
