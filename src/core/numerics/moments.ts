import type { Distribution } from '../distribution.ts';
import { cholesky } from './dense.ts';

export interface Moments {
  mean: Float64Array;
  /** About the origin; the lower triangle of a row-major matrix. */
  second: Float64Array;
}

export function momentsOf({ points, weights }: Distribution, z: Float64Array, n: number): Moments {
  const mean = new Float64Array(n);
  const second = new Float64Array(n * n);
  for (let e = 0; e < points.length; e++) {
    for (let a = 0, row = points[e] * n; a < n; a++) {
      const weighted = weights[e] * z[row + a];
      mean[a] += weighted;
      for (let b = 0; b <= a; b++) second[a * n + b] += weighted * z[row + b];
    }
  }
  return { mean, second };
}

/** Whether ‖E(z − centre)‖ ≤ radius and E (z − centre)(z − centre)ᵀ ⪯ spread · I. */
export function meetsMomentLimits(
  { mean, second }: Moments,
  centre: ArrayLike<number>,
  radius: number,
  spread: number,
): boolean {
  const n = mean.length;
  let distance = 0;
  for (let a = 0; a < n; a++) distance += (mean[a] - centre[a]) ** 2;
  if (!(distance <= radius * radius)) return false;
  const room = new Float64Array(n * n);
  for (let a = 0; a < n; a++) {
    for (let b = 0; b <= a; b++) {
      room[a * n + b] = mean[a] * centre[b] + centre[a] * mean[b] - centre[a] * centre[b] - second[a * n + b];
    }
    room[a * n + a] += spread;
  }
  return cholesky(room, n);
}
