import { roundUp } from '../format.ts';
import { type SetContext, squaredDistance } from './context.ts';

/** ‖zʲ‖² of the data rows that can carry probability, in rising order. */
function rowDistances(context: SetContext): Float64Array {
  const origin = new Float64Array(context.rank);
  const rows = context.inRange.filter((j) => j < context.dataRows);
  return Float64Array.from(rows, (j) => squaredDistance(context, j, origin)).sort();
}

/** The share of rows that the paper's remedy for an empty H2 lets in. */
export const REMEDY_SHARE = 0.1;

export interface Admission {
  /** The smallest γ₁ and γ₂, to three digits, at which H2 admits a data row. */
  first: number;
  /** Likewise for `REMEDY_SHARE` of the rows. */
  share: number;
}

/** Null if no γ helps, as every row is outside the range of Σ₀. */
export function admission(context: SetContext): Admission | null {
  const distances = rowDistances(context);
  if (distances.length === 0) return null;
  return {
    first: roundUp(distances[0]),
    share: roundUp(distances[Math.ceil(REMEDY_SHARE * distances.length) - 1]),
  };
}
