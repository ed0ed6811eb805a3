import type { Box, ConvexObjective, Separable } from '../algorithm/types.ts';
import { type Distribution, sparse } from '../distribution.ts';
import { dot, sum } from '../numerics/dense.ts';
import type { RiskAttitude } from './attitudes/attitude.ts';
import { type Loss, lossesUnder } from './loss.ts';

/**
 * A tangent to the risk attitude as a function of the losses: `offset` plus the mean loss under the weights
 * `emphasis`. The attitude is convex in the losses, so the cost lies above this at every decision. Unlike a tangent
 * plane in x, it keeps the kinks of the loss, which makes it a stronger cut.
 */
interface Tangent {
  distribution: Distribution;
  offset: number;
  emphasis: Float64Array;
}

export function tangentInLosses(
  loss: Loss,
  attitude: RiskAttitude,
  x: number[],
  distribution: Distribution,
): Tangent {
  const losses = lossesUnder(loss, x, distribution);
  const unscaled = attitude.emphasis(losses, distribution.weights);
  const total = sum(unscaled);
  return {
    distribution,
    offset: attitude.value(losses, distribution.weights) - dot(unscaled, losses) / total,
    emphasis: unscaled.map((weight) => weight / total),
  };
}

/** The terms are cached, because a search among whole decisions asks for the same few amounts again and again. */
function risesOf(
  part: (i: number) => Loss,
  { points, weights }: Distribution,
  prices: number[],
  x: number[],
): Separable['rise'] {
  const known = x.map((): Record<number, number> => ({}));
  const term = (i: number, amount: number): number =>
    (known[i][amount] ??= dot(weights, part(i).at([amount], points)) + prices[i] * amount);
  return (i, amount) => term(i, amount) - term(i, x[i]);
}

/**
 * A mixture of tangents is a constant plus one mean loss. This adds prices·x, and minimises that on a box by the
 * loss's own formula. `size` is the number of points.
 */
export function lowestMeanLoss(
  loss: Loss,
  size: number,
  tangents: (Tangent & { share: number })[],
  prices: number[],
  box: Box,
): Separable {
  // Distributions with rows of their own are laid end to end.
  const rows = tangents.flatMap(({ distribution }) => [...(distribution.rows ?? [])]);
  const { at, minimiser, part } = (
    rows.length > 0 && loss.over ? loss.over(Float64Array.from(rows)) : loss
  ) as Required<Loss>;
  const masses = new Float64Array(rows.length / prices.length || size);
  let least = 0;
  let next = 0;
  for (const { distribution, offset, emphasis, share } of tangents) {
    least += share * offset;
    for (let i = 0; i < emphasis.length; i++)
      masses[rows.length > 0 ? next++ : distribution.points[i]] += share * emphasis[i];
  }
  const x = minimiser(masses, prices, box);
  return {
    x,
    least: least + dot(masses, at(x)) + dot(prices, x),
    rise: risesOf(part, sparse(masses), prices, x),
  };
}

/** The minimiser goes through every point. With more than these, that pays only if the distributions use many of them. */
const FEW_POINTS = 2500;

/** Mixes the tangents at the given decisions, if the loss has a formula for its minimiser. */
export function mixer(loss: Loss, attitude: RiskAttitude): ConvexObjective<Distribution>['mix'] {
  if (!loss.minimiser || !loss.part) return undefined;
  /** Successive mixtures share most of their parts. */
  let latest = new Map<number[], Tangent>();
  let size: number | undefined;
  return (shares, prices, box) => {
    size ??= loss.at(box.lower).length;
    if (!box.whole && size > Math.max(FEW_POINTS, 4 * shares[0].distribution.points.length)) return null;
    const tangents = shares.map(({ at, distribution }) => {
      const known = latest.get(at);
      return known?.distribution === distribution ? known : tangentInLosses(loss, attitude, at, distribution);
    });
    latest = new Map(shares.map(({ at }, e) => [at, tangents[e]]));
    const mixed = tangents.map((tangent, e) => ({ ...tangent, share: shares[e].share }));
    return lowestMeanLoss(loss, size, mixed, prices, box);
  };
}
