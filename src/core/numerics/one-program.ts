import { type Distribution, sparse } from '../distribution.ts';
import { type MomentLimits, TARGET_ERROR } from './interior-point.ts';
import { isSensitive, meetsLimits } from './moment-certificate.ts';
import { type Estimate, type Planning, stepperFor, violationsAt } from './planning.ts';
import { CHECKPOINTS, fewEnough, missingPoints, nextWorkingSet } from './working-set.ts';

/** Nothing here is proved, except that the distribution is in the set. */
export interface OneProgramSolution {
  decision: number[];
  distribution: Distribution;
  /** For each of the distribution's points, the weight that its loss has in the planner's best reply. */
  emphasis: Float64Array;
  /** The multiplier of each limit. */
  limitPrices: Float64Array;
  /** The points to start on: for the inner problem at this decision, and for a program much like this one. */
  working: number[];
  touching: number[];
}

/** The program ends at an error this many times below the inner problem's, so that it adds little to the gap. */
const FINER = 30;
/** An iterate that is further off than this is not worth a move of the planner. */
const USEFUL_ERROR = 1e-6;
/** Twice what a solve usually takes. */
const MAX_STEPS = 60;
/** After this many steps without a better iterate, rounding error is preventing further progress. */
const PATIENCE = 2;
/** A working set that is still growing after this many attempts would soon be too large to solve. */
const MOST_ATTEMPTS = 30;
/** A point that lies less far than this under the quadratic may carry probability in a slightly different program. */
const NEARLY_TOUCHING = 1e-3;

/** At the optimum, a point has either no mass or no slack. So a mass below this share of its slack is tending to 0. */
const IDLE = 0.01;

/** Takes in more points, and lets idle ones go. Fewer go than come, so the exchanges have an end. */
function exchanged(
  working: number[],
  more: number[],
  masses: Float64Array,
  violations: Float64Array,
): number[] {
  const idle = working.filter((_, e) => masses[e] < IDLE * -violations[e]);
  const leaving = new Set(idle.slice(0, more.length - 1));
  return [...working.filter((j) => !leaving.has(j)), ...more];
}

/** Solves on the working set, unless pricing shows that it lacks points: then returns a wider one. */
function attempt(
  limits: MomentLimits,
  planning: Planning,
  candidates: number[],
  working: number[],
  checkpoints: number[],
): OneProgramSolution | number[] | null {
  const { n, capacity } = limits;
  const targetError = (limits.targetError ?? TARGET_ERROR) / FINER;
  const step = stepperFor(limits, planning, working);
  // Every mass is positive, so the distribution has the working set's points, in their order.
  const distributionOf = ({ masses }: Estimate): Distribution =>
    sparse(
      masses.map((mass, e) => mass * capacity[working[e]]),
      working,
    );
  // A distribution gains by missing a limit. Where orders tie, a gain above the error would rule some of them out.
  const isInSet = (estimate: Estimate): boolean =>
    meetsLimits(limits, distributionOf(estimate), targetError / 10);
  let best: Estimate | undefined;
  let checkpoint = working.length < candidates.length ? 0 : checkpoints.length;
  for (let steps = 0, idle = 0; steps < MAX_STEPS && idle < PATIENCE; steps++) {
    const estimate = step();
    const { error } = estimate;
    if (Number.isNaN(error)) break;
    if (error < (best?.error ?? USEFUL_ERROR) && isInSet(estimate)) {
      best = estimate;
      idle = 0;
    } else if (best) idle++;
    if (best && best.error <= targetError) break;

    if (!(error < checkpoints[checkpoint])) continue;
    while (error < checkpoints[checkpoint]) checkpoint++;
    const violations = violationsAt(limits, planning, estimate, candidates);
    const more = missingPoints(n, candidates, working, violations, error);
    if (more.length > 0)
      return exchanged(working, more, estimate.masses, violationsAt(limits, planning, estimate, working));
  }
  if (!best) return null;

  const violations = violationsAt(limits, planning, best, candidates);
  const more = missingPoints(n, candidates, working, violations, best.error);
  if (more.length > 0) return working.concat(more);

  // In a set without an interior, even the least miss of a limit could make the lower bound false.
  if (isSensitive(best.quadratic, planning.tail)) return null;
  // Only of the working set, since at an order of 0 every row touches.
  const within = violationsAt(limits, planning, best, working);
  const touching = working.filter((_, e) => within[e] > -NEARLY_TOUCHING);
  return {
    ...best,
    distribution: distributionOf(best),
    touching,
    working: nextWorkingSet(n, candidates, touching, violations),
  };
}

/**
 * The best decision and its worst case together, on a working set that grows as needed. Null if the method fails.
 * It starts on the `touching` points of a program much like this one, or else on the inner problem's `working` set.
 */
export function solveOneProgram(
  limits: MomentLimits,
  planning: Planning,
  candidates: number[],
  hint: { working: number[]; touching?: number[] },
): OneProgramSolution | null {
  let working = hint.touching ?? (fewEnough(limits.n, candidates) ? candidates : hint.working);
  for (let attempts = 0; attempts < MOST_ATTEMPTS; attempts++) {
    // Early iterates would call for more points than the few that matter, so a good start is priced only at its end.
    const checkpoints = working === hint.touching ? [] : CHECKPOINTS;
    const outcome = attempt(limits, planning, candidates, working, checkpoints);
    if (!Array.isArray(outcome)) return outcome;
    working = outcome;
  }
  return null;
}
