import { quickselect } from 'd3-array';
import { coefficientsIn, type MomentProblem } from './interior-point.ts';

/** How many points join the working set at a time. A worst case needs at most one per coefficient, and often under half that. */
export const batchSize = (n: number): number => Math.max(60, Math.round(coefficientsIn(n) / 3));

const fewEnough = (n: number, candidates: number[]): boolean => candidates.length <= 5 * batchSize(n);

/** The positions of the `count` highest scores. */
function highest(scores: Float64Array, count: number): number[] {
  const place = scores.length - count;
  const threshold = place > 0 ? quickselect(scores.slice(), place)[place] : -Infinity;
  const above: number[] = [];
  const tied: number[] = [];
  scores.forEach((score, i) => {
    if (score > threshold) above.push(i);
    else if (score === threshold) tied.push(i);
  });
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
  candidates: number[],
  working: number[],
  violations: Float64Array,
  { error, count }: { error: number; count: number },
): number[] {
  if (working.length >= candidates.length) return [];
  const inside = new Set(working);
  if (!violations.some((excess, i) => excess > error && !inside.has(candidates[i]))) return [];
  return highest(violations, count + working.length)
    .filter((i) => !inside.has(candidates[i]))
    .sort((a, b) => violations[b] - violations[a])
    .slice(0, count)
    .map((i) => candidates[i]);
}

/** The points that were used, and those nearest to mattering: a good working set for a similar problem. */
export function nextWorkingSet(
  n: number,
  candidates: number[],
  used: Int32Array,
  violations: Float64Array,
): number[] {
  const near = fewEnough(n, candidates)
    ? []
    : highest(violations, 2 * batchSize(n)).map((i) => candidates[i]);
  return [...new Set([...used, ...near])];
}
