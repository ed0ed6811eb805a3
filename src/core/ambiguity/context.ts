import type { SET_SETTINGS } from '../settings/scenario-settings.ts';
import type { Defaults, Written } from '../settings/setting.ts';

/** How large each set is. */
export type SetSizes = Written<typeof SET_SETTINGS> & Defaults<typeof SET_SETTINGS>;

/** What an ambiguity set is built from. Sets work on whitened points. */
export interface SetContext extends SetSizes {
  /** The whitened support, row-major: the data rows, then any core points. */
  z: Float64Array;
  rank: number;
  dataRows: number;
  /** The weight of each data row, of which the largest is 1. */
  masses: Float64Array;
  /** The points in the range of Σ₀, which alone can carry probability under moment limits. */
  inRange: number[];
  /** For a set that is solved by iterating: the error to go on to, as a share of the stakes, if not the usual one. */
  targetError?: number;
  /** μ(x), whitened. */
  centre(x: number[]): number[];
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
