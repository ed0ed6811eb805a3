import type { SetContext, SetSizes } from '../ambiguity/context.ts';
import { massesOf } from '../distribution.ts';
import { estimateMoments, type MeanAndCovariance, type Whitening, whitening } from '../numerics/whitening.ts';
import { SET_SETTINGS } from '../settings/scenario-settings.ts';

/** Ξ, with what the sets need to know of it. */
export interface Sample {
  /** Row-major: the data rows, then any added points. */
  support: Float64Array;
  size: number;
  frame: Whitening;
  context: SetContext;
}

interface Data extends SetSizes {
  rows: readonly number[][];
  weights?: readonly number[];
  /** μ₀ and Σ₀, if they are not to be estimated. */
  moments?: MeanAndCovariance;
  /** Points that the adversary may use too, though they are no data. */
  addPoints?(frame: Whitening): number[][];
  /** How far the sets' centre follows the decision: μ(x) = μ₀ + pull·(x − μ₀). */
  pull?: number;
}

/** Row-major copy of a table. */
export function flatten(rows: readonly number[][]): Float64Array {
  const n = rows[0].length;
  const flat = new Float64Array(rows.length * n);
  rows.forEach((row, j) => flat.set(row, j * n));
  return flat;
}

const SIZE_KEYS = Object.keys(SET_SETTINGS) as (keyof SetSizes)[];

const sizesOf = (data: SetSizes): SetSizes =>
  Object.fromEntries(SIZE_KEYS.map((key) => [key, data[key]])) as SetSizes;

export function sampleOf(data: Data): Sample {
  const { rows, moments, pull = 0 } = data;
  const masses = massesOf(rows.length, data.weights);
  const frame = whitening(moments ?? estimateMoments(rows, masses));
  const points = rows.concat(data.addPoints?.(frame) ?? []);
  const z = new Float64Array(points.length * frame.rank);
  points.forEach((point, j) => z.set(frame.whiten(point), j * frame.rank));
  const origin = new Array<number>(frame.rank).fill(0);
  const shapedCovariance = (j: number): boolean => !moments && masses[j] !== 0;
  return {
    support: flatten(points),
    size: points.length,
    frame,
    context: {
      ...sizesOf(data),
      z,
      masses,
      rank: frame.rank,
      dataRows: rows.length,
      inRange: points.map((_, j) => j).filter((j) => shapedCovariance(j) || frame.inRange(points[j])),
      centre: (x) => (pull === 0 ? origin : frame.whiten(x, pull)),
    },
  };
}
