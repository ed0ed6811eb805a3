import { type Distribution, sparse } from '../distribution.ts';
import { Stall } from '../errors.ts';
import { extent } from './dense.ts';
import { type InteriorPoint, interiorPoint, type Iterate, type MomentProblem } from './interior-point.ts';
import { dualQuadratic, largestAverage, type Quadratic, raise, violation } from './moment-certificate.ts';
import { meetsMomentLimits, momentsOf } from './moments.ts';

export interface MomentSolution {
  /** Null if the set is empty, which `certificate` then proves: it is ≥ 0 on every point, yet averages below 0. */
  distribution: Distribution | null;
  /** A quadratic over fⱼ at every candidate point, in the working set or not. */
  certificate: Quadratic;
  /** The bound on max E f that the certificate proves. */
  upper: number;
  /** The points nearest to mattering: a good working set for a similar problem. */
  nearlyActive: number[];
}

/** Residuals and gap at which a solve ends; f is of size 1. */
const TARGET_ERROR = 1e-9;
/** A worst case that breaks a moment limit by more than this would spoil the lower bound, and is not used. */
const FEASIBILITY = 1e-7;
/** Left in, such dust on a huge exponential loss would outweigh the whole distribution. */
const NEGLIGIBLE_MASS = 1e-10;
/** A mass below this share of its slack is on its way to zero. */
const DUST = 1e-3;
/** Errors at which all rows are priced, so that a poor working set is abandoned early. */
const CHECKPOINTS = [3e-2, 1e-3, 1e-5];
const MAX_STEPS = 120;
/** Steps without a better iterate after which rounding is taken to have won. */
const PATIENCE = 4;

/** How many points join the working set at a time: a worst case needs about one per monomial. */
const batchSize = (n: number): number => Math.max(60, ((n + 1) * (n + 2)) / 2);

/** The positions of the `count` highest scores. */
function highest(scores: Float64Array, count: number): number[] {
  const threshold = scores.length > count ? scores.toSorted()[scores.length - count] : -Infinity;
  const above: number[] = [];
  const tied: number[] = [];
  scores.forEach((score, i) => {
    if (score > threshold) above.push(i);
    else if (score === threshold) tied.push(i);
  });
  return above.concat(tied).slice(0, count);
}

function firstWorkingSet(problem: MomentProblem, candidates: number[], hint: number[]): number[] {
  const batch = batchSize(problem.n);
  if (candidates.length <= 5 * batch) return candidates;
  if (hint.length > 0) return hint;
  const stride = Math.floor(candidates.length / (2 * batch));
  const costly = highest(
    Float64Array.from(candidates, (j) => problem.f[j]),
    batch,
  ).map((i) => candidates[i]);
  return [...new Set([...candidates.filter((_, i) => i % stride === 0), ...costly])];
}

/** Checks a dual iterate against every candidate. */
function price(problem: MomentProblem, iterate: Iterate, candidates: number[]) {
  const quadratic = dualQuadratic(iterate, problem.n);
  const violations = new Float64Array(candidates.length);
  for (let i = 0; i < candidates.length; i++) violations[i] = violation(problem, quadratic, candidates[i]);
  const certificate = raise(quadratic, extent(violations)[1]);
  return { violations, certificate, upper: largestAverage(certificate, problem.radius) };
}

/** The worst case of a converged iterate, with the interior-point dust removed where feasibility allows. */
function extractDistribution(problem: MomentProblem, solver: InteriorPoint, working: number[]): Distribution {
  const { n, z, radius, capacity, f } = problem;
  const { x, s } = solver.iterate;
  function read(slack: number): { distribution: Distribution; value: number } | null {
    const masses = new Float64Array(working.length);
    let value = 0;
    for (let i = 0; i < working.length; i++) {
      if (x[i] > NEGLIGIBLE_MASS) masses[i] = x[i] * capacity[working[i]];
      value += masses[i] * f[working[i]];
    }
    const distribution = sparse(masses, working);
    const inside = meetsMomentLimits(
      momentsOf(distribution, z, n),
      new Float64Array(n),
      radius + slack,
      1 + slack,
    );
    return inside && distribution.points.length > 0 ? { distribution, value } : null;
  }

  for (let i = 0; i < working.length; i++) if (x[i] < DUST * s[i]) x[i] = 0;
  const cleaned = solver.project() ? read(TARGET_ERROR) : null;
  solver.restore();
  if (cleaned && cleaned.value >= solver.dualObjective() - 10 * TARGET_ERROR) return cleaned.distribution;
  const dusty = read(FEASIBILITY) ?? cleaned;
  if (!dusty)
    throw new Stall(
      'The semidefinite solver could neither find a distribution in the set nor prove it empty.',
    );
  return dusty.distribution;
}

/** Solves on the working set, unless pricing shows that it lacks points: then returns those. */
function attempt(problem: MomentProblem, candidates: number[], working: number[]): MomentSolution | number[] {
  const solver = interiorPoint(problem, working);
  const partial = working.length < candidates.length;
  const inside = new Set(partial ? working : []);
  const batch = batchSize(problem.n);
  function missing(violations: Float64Array, error: number, count = batch): number[] {
    if (!partial || !violations.some((excess, i) => excess > error && !inside.has(candidates[i]))) return [];
    const ranked = highest(violations, count + working.length).filter((i) => !inside.has(candidates[i]));
    return ranked
      .sort((a, b) => violations[b] - violations[a])
      .slice(0, count)
      .map((i) => candidates[i]);
  }

  let least = Infinity;
  let checkpoint = partial ? 0 : CHECKPOINTS.length;
  for (let steps = 0, idle = 0; steps < MAX_STEPS && least > TARGET_ERROR && idle < PATIENCE; steps++) {
    const error = solver.step();
    if (Number.isNaN(error)) break;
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
    if (upper < 0) return { distribution: null, certificate, upper, nearlyActive: [] };
    const more = missing(violations, looksEmpty ? 0 : error);
    if (more.length > 0) return more;
  }

  solver.restore();
  const { violations, certificate, upper } = price(problem, solver.iterate, candidates);
  // A working set that barely holds a distribution defeats the solver; twice as many points usually do not.
  const more =
    least < FEASIBILITY ? missing(violations, least) : missing(violations, -Infinity, working.length);
  if (more.length > 0) return more;
  const distribution = extractDistribution(problem, solver, working);
  const near = candidates.length > 5 * batch ? highest(violations, 2 * batch).map((i) => candidates[i]) : [];
  return { distribution, certificate, upper, nearlyActive: [...new Set([...distribution.points, ...near])] };
}

/** Solves the moment problem over `candidates`, on a working set that grows until the certificate covers them all. */
export function solveMomentProblem(
  problem: MomentProblem,
  candidates: number[],
  hint: number[],
): MomentSolution {
  let working = firstWorkingSet(problem, candidates, hint);
  for (;;) {
    const outcome = attempt(problem, candidates, working);
    if (!Array.isArray(outcome)) return outcome;
    working = working.concat(outcome);
  }
}
