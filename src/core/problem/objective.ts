import type { ConvexObjective } from '../algorithm/types.ts';
import type { Distribution } from '../distribution.ts';
import { dot, sum } from '../numerics/dense.ts';
import type { RiskAttitude } from './attitudes/attitude.ts';

/** A loss that is convex in the decision x, at each of a problem's points. */
export interface Loss {
  /** L(x, ξʲ) at the given points, or at all of them. */
  at(x: number[], points?: Int32Array): Float64Array;
  /** The mean of the points' subgradients in x, under weights that need not add up to 1. */
  slope(x: number[], points: Int32Array, weights: Float64Array): number[];
  /** For each point, a bound under its loss throughout a box. Only a set that follows the decision needs it. */
  leastOn?(box: { lower: number[]; upper: number[] }): Float64Array;
  /** If the loss is a sum over the entries of x: the loss of entry i alone. */
  part?(i: number): Loss;
}

/** The cost of a decision under one distribution. */
export function objectiveOf(loss: Loss, attitude: RiskAttitude): ConvexObjective<Distribution> {
  const { part } = loss;
  return {
    // The attitude is convex in the losses, so it lies above its tangent in them.
    separate:
      part &&
      ((x, { points, weights }) => {
        const losses = loss.at(x, points);
        const emphasis = attitude.emphasis(losses, weights);
        const total = sum(emphasis);
        return {
          offset: attitude.value(losses, weights) - dot(emphasis, losses) / total,
          term: (i, amount) => dot(emphasis, part(i).at([amount], points)) / total,
        };
      }),
    value: (x, { points, weights }) => attitude.value(loss.at(x, points), weights),
    slope: (x, { points, weights }) => loss.slope(x, points, attitude.emphasis(loss.at(x, points), weights)),
  };
}
