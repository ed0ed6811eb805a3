import { dot, largestMagnitude } from './dense.ts';
import type { Iterate, MomentProblem } from './interior-point.ts';

/** r + q·z + zᵀQz with Q ⪰ 0, row-major. */
export interface Quadratic {
  r: number;
  q: Float64Array;
  Q: Float64Array;
}

/** Per unit of coefficient size, more than evaluating the quadratic can lose to rounding. */
const ROUNDING = 1e-14;

/** The dual quadratic of an iterate. Q comes from the slack, which is positive definite by construction. */
export function dualQuadratic({ y, s }: Iterate, n: number): Quadratic {
  return { r: y[0], q: y.slice(1, n + 1), Q: s.slice(s.length - n * n) };
}

/** How far fⱼ lies above the quadratic, times the most probability that point j could carry. */
export function violation({ n, z, f, capacity }: MomentProblem, { r, q, Q }: Quadratic, j: number): number {
  let height = r;
  for (let a = 0, row = j * n; a < n; a++) {
    let half = 0;
    for (let b = 0; b < a; b++) half += Q[a * n + b] * z[row + b];
    height += z[row + a] * (q[a] + 2 * half + Q[a * n + a] * z[row + a]);
  }
  return capacity[j] * (f[j] - height);
}

/**
 * Raises the quadratic by δ(1 + ‖z‖²/n). A violation of δ means that fⱼ is above it by δ/capacityⱼ = δ·max(1,
 * ‖zʲ‖²/n), so this covers every violation up to δ. As E ‖z‖² ≤ n in the set, the bound grows by only 2δ.
 */
export function raise({ r, q, Q }: Quadratic, worstViolation: number): Quadratic {
  const n = q.length;
  const size = 1 + Math.abs(r) + n * largestMagnitude(q) + n * n * largestMagnitude(Q);
  const delta = Math.max(0, worstViolation) + ROUNDING * size;
  return { r: r + delta, q, Q: Q.map((entry, i) => (i % (n + 1) === 0 ? entry + delta / n : entry)) };
}

/**
 * The most that the quadratic can average over the set. By Cauchy–Schwarz q·E z ≤ radius·‖q‖, and since Q ⪰ 0 and E
 * zzᵀ ⪯ spread·I, E zᵀQz ≤ spread·tr Q. If the quadratic lies above every fⱼ, this bounds E f.
 */
export function largestAverage({ r, q, Q }: Quadratic, radius: number, spread = 1): number {
  let trace = 0;
  for (let i = 0; i < q.length; i++) trace += Q[i * q.length + i];
  return r + radius * Math.sqrt(dot(q, q)) + spread * trace;
}

/** The same function, written in z − shift. */
export function recentre({ r, q, Q }: Quadratic, shift: number[]): Quadratic {
  const n = q.length;
  const pull = q.map((_, i) => dot(Q.subarray(i * n, (i + 1) * n), shift));
  return { r: r + dot(q, shift) + dot(pull, shift), q: q.map((entry, i) => entry + 2 * pull[i]), Q };
}
