import { extent } from './dense.ts';
import { coefficientsIn, type MomentProblem } from './interior-point.ts';
import { upperQuantile } from './quantile.ts';

/** Errors at which all rows are priced, so that a poor working set is abandoned early. */
export const CHECKPOINTS = [3e-2, 1e-3, 1e-5];

/** How many points join the working set at a time. A worst case needs at most one per coefficient, and often under half that. */
const batchSize = (n: number): number => Math.max(60, Math.round(coefficientsIn(n) / 3));

/** Whether a working set would save too little. */
export const fewEnough = (n: number, candidates: number[]): boolean => candidates.length <= 5 * batchSize(n);

/** The positions of the `count` highest scores. */
function highest(scores: Float64Array, count: number): number[] {
  const threshold = upperQuantile(scores, null, count);
  const above: number[] = [];
  const tied: number[] = [];
  for (let i = 0; i < scores.length; i++)
    if (scores[i] >= threshold) (scores[i] > threshold ? above : tied).push(i);
  return above.concat(tied).slice(0, count);
}

export function firstWorkingSet({ n, f }: MomentProblem, candidates: number[], hint: number[]): number[] {
  if (fewEnough(n, candidates)) return candidates;
  if (hint.length > 0) return hint;
  const stride = Math.floor(candidates.length / (2 * batchSize(n)));
  const costly = highest(
    Float64Array.from(candidates, (j) => f[j]),
    batchSize(n),
  ).map((i) => candidates[i]);
  return [...new Set([...candidates.filter((_, i) => i % stride === 0), ...costly])];
}

/** The `count` worst offenders outside the working set, if any of them is over `error`. */
export function missingPoints(
  n: number,
  candidates: number[],
  working: number[],
  violations: Float64Array,
  error: number,
  count = batchSize(n),
): number[] {
  if (working.length >= candidates.length) return [];
  const inside = new Uint8Array(candidates[candidates.length - 1] + 1);
  for (const j of working) inside[j] = 1;
  const outside = violations.slice();
  for (let i = 0; i < outside.length; i++) if (inside[candidates[i]]) outside[i] = -Infinity;
  if (!(extent(outside)[1] > error)) return [];
  return highest(outside, Math.min(count, candidates.length - working.length))
    .sort((a, b) => violations[b] - violations[a])
    .map((i) => candidates[i]);
}

/** The points that were used, and those nearest to mattering: a good working set for a similar problem. */
export function nextWorkingSet(
  n: number,
  candidates: number[],
  used: Iterable<number>,
  violations: Float64Array,
): number[] {
  const near = fewEnough(n, candidates)
    ? []
    : highest(violations, 2 * batchSize(n)).map((i) => candidates[i]);
  return [...new Set([...used, ...near])];
}
