import type { Box } from '../algorithm/types.ts';
import type { Distribution } from '../distribution.ts';

/** A loss that at point j is a constant plus Σᵢ ratesᵢ xᵢ + bendsᵢ (xᵢ − kinks[j·n + i])₊. */
export interface Hinges {
  rates: number[];
  bends: number[];
  kinks: Float64Array;
}

/** A loss that is convex in the decision x, at each of a problem's points. */
export interface Loss {
  /** L(x, ξʲ) at the given points, or at all of them. */
  at(x: number[], points?: Int32Array): Float64Array;
  /** The mean of the points' subgradients in x, under weights that need not add up to 1. */
  slope(x: number[], points: Int32Array, weights: Float64Array): number[];
  /** For each point, a bound under its loss throughout a box. Only a set that follows the decision needs it. */
  leastOn?(box: Box): Float64Array;
  /** The same loss at other points, given row-major. Only a problem that allows any demand needs it. */
  over?(rows: Float64Array): Loss;
  /** If the loss is a sum over the entries of x: the loss of entry i alone. */
  part?(i: number): Loss;
  /** Where on a box the mean loss plus prices·x is least, if a formula tells. There is one probability for each point. */
  minimiser?(probabilities: Float64Array, prices: number[], box: Box): number[];
  /** Its form, if it is that simple. Such a loss has `part` and `minimiser` too. */
  hinges?: Hinges;
}

const placed = new WeakMap<Distribution, { of: Loss; loss: Loss; points: Int32Array }>();

/** The loss and the points at which to ask for a distribution's losses: its own, if it has rows of its own. */
export function lossOn(loss: Loss, distribution: Distribution): { loss: Loss; points: Int32Array } {
  const { rows, points } = distribution;
  if (!rows || !loss.over) return { loss, points };
  let known = placed.get(distribution);
  if (known?.of !== loss)
    placed.set(distribution, (known = { of: loss, loss: loss.over(rows), points: points.map((_, e) => e) }));
  return known;
}

export function lossesUnder(loss: Loss, x: number[], distribution: Distribution): Float64Array {
  const own = lossOn(loss, distribution);
  return own.loss.at(x, own.points);
}
