import { type Distribution, sparse } from '../distribution.ts';
import { Stall } from '../errors.ts';
import { extent } from './dense.ts';
import {
  arePointsFew,
  type InteriorPoint,
  interiorPoint,
  type Iterate,
  type MomentProblem,
  TARGET_ERROR,
} from './interior-point.ts';
import {
  dualQuadratic,
  gainPerMiss,
  isSensitive,
  largestAverage,
  meetsLimits,
  type Quadratic,
  raise,
  violationsOf,
} from './moment-certificate.ts';
import { type Midway, MIDWAY_ERROR, midwayOf, startFrom } from './warm-start.ts';
import { CHECKPOINTS, firstWorkingSet, missingPoints, nextWorkingSet } from './working-set.ts';

/** What one solve leaves for the next, which it only makes quicker. */
export interface Hint {
  working: number[];
  midway?: Midway;
}

export const NO_HINT: Hint = { working: [] };

export interface MomentSolution {
  /** Null if the set is empty, which `certificate` then proves: it is ≥ 0 on every point, yet averages below 0. */
  distribution: Distribution | null;
  /** A quadratic over fⱼ at every candidate point, in the working set or not. */
  certificate: Quadratic;
  /** The bound on max E f that the certificate proves. */
  upper: number;
  /** An estimate of what the distribution may have gained by missing a limit. Only a set without interior has one. */
  overshoot?: number;
  hint: Hint;
}

/** A worst case that breaks a moment limit by more than this would spoil the lower bound, and is not used. */
const FEASIBILITY = 1e-7;
/**
 * In a set without an interior, even a miss below `FEASIBILITY` can gain a noticeable amount. So the miss is measured
 * there, as the least of these that covers it.
 */
const MISSES = Array.from({ length: 24 }, (_, rung) => FEASIBILITY / 2 ** (24 - rung));
/**
 * Smaller masses are dropped. They are rounding error, but on a huge exponential loss they could outweigh all the
 * rest.
 */
const NEGLIGIBLE_MASS = 1e-10;
/**
 * At the optimum, each point has either no mass or no slack. So a mass below this share of its slack is tending to 0.
 */
const DUST = 1e-3;
const MAX_STEPS = 120;
/** After this many steps without a better iterate, the solve ends, as rounding error is preventing further progress. */
const PATIENCE = 4;
/**
 * Warm starts and the Newton system on the points' side are used from this many dimensions on. With fewer, a solve is
 * quick anyway, and a cold start makes its answer independent of the solves before it.
 */
const SHORTCUTS_FROM = 6;

/** Checks a dual iterate against every candidate. */
function price(problem: MomentProblem, iterate: Iterate, candidates: number[]) {
  const quadratic = dualQuadratic(iterate, problem.n);
  const violations = violationsOf(problem, quadratic, candidates);
  const certificate = raise(quadratic, extent(violations)[1]);
  return { violations, certificate, upper: largestAverage(certificate, problem.radius) };
}

/** The worst case of a converged iterate, with the interior-point dust removed where feasibility allows. */
function extractDistribution(
  problem: MomentProblem,
  solver: InteriorPoint,
  working: number[],
): Distribution | null {
  const { capacity, f } = problem;
  const { x, s } = solver.iterate;
  function read(slack?: number): { distribution: Distribution; value: number } | null {
    const masses = new Float64Array(working.length);
    let value = 0;
    for (let i = 0; i < working.length; i++) {
      if (x[i] > NEGLIGIBLE_MASS) masses[i] = x[i] * capacity[working[i]];
      value += masses[i] * f[working[i]];
    }
    const distribution = sparse(masses, working);
    return distribution.points.length > 0 && meetsLimits(problem, distribution, slack)
      ? { distribution, value }
      : null;
  }

  for (let i = 0; i < working.length; i++) if (x[i] < DUST * s[i]) x[i] = 0;
  const cleaned = solver.project() ? read() : null;
  solver.restore();
  if (cleaned && cleaned.value >= solver.dualObjective() - 10 * TARGET_ERROR) return cleaned.distribution;
  return (read(FEASIBILITY) ?? cleaned)?.distribution ?? null;
}

/**
 * Solves on the working set, unless pricing shows that it lacks points: then returns a hint with them.
 * With `shortcuts` it starts warm and takes the smaller Newton system, and returns null unless that reaches full accuracy.
 */
function attempt(
  problem: MomentProblem,
  candidates: number[],
  hint: Hint,
  shortcuts: boolean,
): MomentSolution | Hint | null {
  const { n, targetError = TARGET_ERROR } = problem;
  const { working } = hint;
  const byPoints = shortcuts && arePointsFew(n, working);
  const earlier = shortcuts ? hint.midway : undefined;
  const solver = interiorPoint(problem, working, byPoints);
  if (earlier) startFrom(earlier, solver, problem, working);
  let midway: Midway | undefined;
  function widened(violations: Float64Array, error: number, count?: number): Hint | null {
    const more = missingPoints(n, candidates, working, violations, error, count);
    return more.length > 0 ? { working: working.concat(more), midway: midway ?? earlier } : null;
  }

  let least = Infinity;
  let checkpoint = working.length < candidates.length ? 0 : CHECKPOINTS.length;
  for (let steps = 0, idle = 0; steps < MAX_STEPS && least > targetError && idle < PATIENCE; steps++) {
    const error = solver.step();
    if (Number.isNaN(error)) break;
    if (shortcuts && error < MIDWAY_ERROR) midway ??= midwayOf(solver.iterate, working);
    if (error < least) {
      solver.save();
      least = error;
      idle = 0;
    } else if (least < FEASIBILITY) idle++;

    // As f ≥ 0, a negative bound means that no distribution exists, but only if it holds for every row.
    const looksEmpty = solver.dualObjective() < -1;
    if (!looksEmpty && !(error < CHECKPOINTS[checkpoint])) continue;
    while (error < CHECKPOINTS[checkpoint]) checkpoint++;
    const { violations, certificate, upper } = price(problem, solver.iterate, candidates);
    if (upper < 0) return { distribution: null, certificate, upper, hint: NO_HINT };
    const wider = widened(violations, looksEmpty ? 0 : error);
    if (wider) return wider;
  }

  solver.restore();
  const { violations, certificate, upper } = price(problem, solver.iterate, candidates);
  // A working set that barely holds a distribution defeats the solver; twice as many points usually do not.
  const wider =
    least < FEASIBILITY ? widened(violations, least) : widened(violations, -Infinity, working.length);
  if (wider) return wider;
  const hasty = byPoints || earlier !== undefined;
  if (hasty && least > TARGET_ERROR) return null;
  const distribution = extractDistribution(problem, solver, working);
  if (!distribution) return null;
  const next = nextWorkingSet(n, candidates, distribution.points, violations);
  const solution = { distribution, certificate, upper, hint: { working: next, midway } };
  if (!isSensitive(certificate)) return solution;
  // Without an interior the gain is about c·√miss, whose rate is c/(2√miss). So it is twice the rate times the miss.
  const miss = MISSES.find((slack) => meetsLimits(problem, distribution, slack)) ?? FEASIBILITY;
  const overshoot = Math.min(
    Math.sqrt(miss),
    2 * gainPerMiss(certificate) * Math.sqrt(miss * Math.max(miss, least)),
  );
  return { ...solution, overshoot };
}

/** Solves the moment problem over `candidates`, on a working set that grows until the certificate covers them all. */
export function solveMomentProblem(
  problem: MomentProblem,
  candidates: number[],
  given: Hint,
): MomentSolution {
  let hint: Hint = { ...given, working: firstWorkingSet(problem, candidates, given.working) };
  for (let shortcuts = problem.n >= SHORTCUTS_FROM; ;) {
    const outcome = attempt(problem, candidates, hint, shortcuts);
    if (outcome && 'certificate' in outcome) return outcome;
    if (outcome) hint = outcome;
    else if (shortcuts) shortcuts = false;
    else
      throw new Stall(
        'The semidefinite solver could neither find a distribution in the set nor prove it empty.',
      );
  }
}
