import type { ConvexObjective } from '../algorithm/types.ts';
import type { Distribution } from '../distribution.ts';
import type { RiskAttitude } from './attitudes/attitude.ts';

/** A loss that is convex in the decision x, at each of a problem's points. */
export interface Loss {
  /** L(x, ξʲ) at the given points, or at all of them. */
  at(x: number[], points?: Int32Array): Float64Array;
  /** The mean of the points' subgradients in x, under weights that need not add up to 1. */
  slope(x: number[], points: Int32Array, weights: Float64Array): number[];
}

/** The cost of a decision under one distribution. */
export function objectiveOf(loss: Loss, attitude: RiskAttitude): ConvexObjective<Distribution> {
  return {
    value: (x, { points, weights }) => attitude.value(loss.at(x, points), weights),
    slope: (x, { points, weights }) => loss.slope(x, points, attitude.emphasis(loss.at(x, points), weights)),
  };
}
