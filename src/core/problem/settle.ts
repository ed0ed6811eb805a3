import { withinBudget } from '../algorithm/region.ts';
import type { Incumbent } from '../algorithm/types.ts';
import type { CertifiedWorstCase } from '../ambiguity/set.ts';
import type { Distribution } from '../distribution.ts';
import { formatShort, roundUp } from '../format.ts';
import { briefPlace } from '../known-digits.ts';
import type { Model } from '../models.ts';
import type { LpSolver } from '../numerics/lp.ts';
import { adversaryOf, judge, type Judged } from './adversary.ts';
import { objectiveOf } from './objective.ts';
import type { Problem } from './problem.ts';
import { breakTie, GAP, refine } from './refine.ts';

/** An order that has been refined until its digits are known, with its worst case. */
export interface Settled extends Incumbent<Distribution>, Pick<CertifiedWorstCase, 'envelope'> {
  lower: number;
  /** For each entry, how far the optimal order can be from it. */
  doubt: number[];
}

const SETTLING_SECONDS = 10;

/**
 * Finds a model's order to as many digits as can be known. It starts afresh, so that the order is the same to the last
 * bit whichever method ran before. Of orders that tie, it takes the one with the least stock.
 * Null if the set follows the order, or is empty, or if time ran out before the problem's own tolerance was met.
 */
export function* settle(
  given: Problem,
  model: Model,
  solveLp: LpSolver,
): Generator<undefined, Settled | null> {
  if (given.grid || given.follows) return null;
  const deadline = performance.now() + 1000 * SETTLING_SECONDS;
  const problem = {
    ...given,
    ...given.widened?.(model),
    tolerance: GAP.finest,
    context: { ...given.context, targetError: GAP.finest },
  };
  // Putting an order on a kink can cost more than the gap that is wanted here, so that waits until the end.
  const adversary = adversaryOf({ ...problem, snap: undefined }, model);
  const objective = objectiveOf(problem.loss, problem.attitude);
  const refining = { ...problem, objective, set: adversary, solveLp, deadline };
  const refined = yield* refine(refining);
  if (!refined || refined.best.upper - refined.lower > given.tolerance * given.scale) return null;
  const { best, doubt } = (yield* breakTie(refining, refined)) ?? refined;

  // The search may have answered this order only roughly, so it gets a full answer. An optimum often lies on a kink
  // of the loss, which the search only approaches. The order on that kink is tried first, and kept if it costs no
  // more.
  const answer = judge(problem, adversary);
  const isAsGood = ({ upper }: Judged): boolean => upper <= best.upper + GAP.usual * problem.scale;
  const snapped = problem.snap?.(best.x, problem.region) ?? best.x;
  for (const x of [snapped, best.x]) {
    const judged = withinBudget(problem.region, x) && answer(x);
    if (!judged || !isAsGood(judged)) continue;
    const { upper, distribution, envelope } = judged;
    return { x, upper, distribution, envelope, doubt, lower: Math.min(refined.lower, upper) };
  }
  // The search keeps no quadratic, and an adversary that has answered many nearly equal orders can give a loose one.
  // Where there is one dimension to draw it in, a fresh adversary is asked for it.
  const fresh = best.x.length === 1 ? judge(problem, model)(best.x) : null;
  const proof = fresh?.envelope && isAsGood(fresh) ? { envelope: fresh.envelope } : {};
  return { ...best, ...proof, doubt, lower: Math.min(refined.lower, best.upper) };
}

/** Why an order that was to be settled has few known digits, if it has. */
export function aboutSettling({ follows }: Problem, settled: Settled | null): string[] {
  if (follows)
    return ['With a stock effect the order cannot be settled, so only its first digits are a guide.'];
  if (!settled)
    return [
      `The order could not be settled in ${SETTLING_SECONDS} seconds, so only its first digits are a guide.`,
    ];
  const vague = settled.doubt.filter((doubt, i) => doubt > 10 ** (briefPlace(settled.x[i]) + 1));
  if (vague.length === 0) return [];
  return [
    `The order is settled only to within ${formatShort(roundUp(Math.max(...vague)), 3)} of the optimal one.`,
  ];
}
