import type { Distribution } from '../distribution.ts';
import { dot, largestMagnitude } from './dense.ts';
import type { Iterate, MomentLimits, MomentProblem } from './interior-point.ts';
import { meetsMomentLimits, momentsOf } from './moments.ts';

/** r + q·z + zᵀQz with Q ⪰ 0, row-major. */
export interface Quadratic {
  r: number;
  q: Float64Array;
  Q: Float64Array;
}

/** Per unit of coefficient size, more than evaluating the quadratic can lose to rounding. */
const ROUNDING = 1e-14;

/** By how much a distribution may miss a moment limit, and count as in the set. */
const ALLOWED_MISS = 1e-9;
/** A multiplier of the second-moment limit above this size suggests a set without an interior. */
const SENSITIVE = 100;

export const meetsLimits = (
  { n, z, radius }: MomentLimits,
  distribution: Distribution,
  miss = ALLOWED_MISS,
): boolean => meetsMomentLimits(momentsOf(distribution, z, n), new Float64Array(n), radius + miss, 1 + miss);

/** Q is the multiplier of the second-moment limit, so it bounds the rate at which missing that limit gains. */
export const gainPerMiss = ({ q, Q }: Quadratic): number => q.length * largestMagnitude(Q);

/** Whether even a tiny miss can gain a noticeable amount, if the quadratic times `factor` is of the size of the stakes. */
export const isSensitive = (quadratic: Quadratic, factor = 1): boolean =>
  factor * gainPerMiss(quadratic) > SENSITIVE;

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

export function violationsOf(problem: MomentProblem, quadratic: Quadratic, points: number[]): Float64Array {
  const violations = new Float64Array(points.length);
  for (let i = 0; i < points.length; i++) violations[i] = violation(problem, quadratic, points[i]);
  return violations;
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
