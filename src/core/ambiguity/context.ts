import type { RiskTolerance } from '../risk.ts';

/** What an ambiguity set is built from. Sets work on whitened points and know the problem only by its losses. */
export interface SetContext {
  /** The whitened support, row-major: the data rows, then any core points. */
  z: Float64Array;
  rank: number;
  dataRows: number;
  /** The points in the range of Σ₀, which alone can carry probability under moment limits. */
  inRange: number[];
  /** The loss of x at every point. */
  losses(x: number[]): Float64Array;
  /** μ(x), whitened. */
  centre(x: number[]): number[];
  riskTolerance: RiskTolerance;
  gamma1: number;
  gamma2: number;
  klRadius: number;
  wassersteinRadius: number;
}

/** ‖zʲ − centre‖² */
export function squaredDistance(
  { z, rank }: Pick<SetContext, 'z' | 'rank'>,
  j: number,
  centre: ArrayLike<number>,
): number {
  let sum = 0;
  for (let a = 0; a < rank; a++) sum += (z[j * rank + a] - centre[a]) ** 2;
  return sum;
}
