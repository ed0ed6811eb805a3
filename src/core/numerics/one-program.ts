import { type Distribution, sparse } from '../distribution.ts';
import { arePointsFew, type MomentLimits, setUpConicProgram, TARGET_ERROR } from './interior-point.ts';
import { loadAssembly } from './load-assembly.ts';
import {
  dualQuadratic,
  isSensitive,
  meetsLimits,
  type Quadratic,
  violationsOf,
} from './moment-certificate.ts';
import { CHECKPOINTS, fewEnough, missingPoints, nextWorkingSet } from './working-set.ts';

/**
 * The planner's side of a moment problem. The decision d is the orders and then the threshold τ, all measured from a
 * first guess, in units in which the losses have a range of about 1. Point j has the loss
 * margins·x + Σᵢ (xᵢ − kink(j, i))₊ plus a constant, and the planner minimises costs·d + E disutility(loss − τ).
 */
export interface Planning {
  costs: number[];
  margins: number[];
  kink(point: number, product: number): number;
  /** Each point's loss less τ. */
  excessAt(decision: number[]): Float64Array;
  /** row·d ≤ bound */
  limits: { row: number[]; bound: number }[];
  /** The disutility of an excess e is depth + ρ(exp(e/(tail·ρ)) − 1), or 0 if that is more. */
  tail: number;
  rho: number;
  depth: number;
}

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
/** A point that lies less far than this under the quadratic may carry probability in a slightly different program. */
const NEARLY_TOUCHING = 1e-3;

/** At the optimum, a point has either no mass or no slack. So a mass below this share of its slack is tending to 0. */
const IDLE = 0.01;

/** A copy of the solver's state. */
interface Estimate {
  error: number;
  decision: number[];
  masses: Float64Array;
  emphasis: Float64Array;
  limitPrices: Float64Array;
  quadratic: Quadratic;
}

/** Writes the table that assembly/planning.ts reads, and returns a function that takes one step. */
function setUp(limits: MomentLimits, planning: Planning, points: number[]): () => Estimate {
  const { beginPlanning, startOneProgram, stepOneProgram, pricesAt, view } = loadAssembly();
  const { costs, margins, kink } = planning;
  const viewIterate = setUpConicProgram(limits, points, arePointsFew(limits.n, points));

  const origin = costs.map(() => 0);
  const excess = planning.excessAt(origin);
  const bases = points.map((j) => excess[j]);
  const kinks = new Float64Array(margins.length * points.length);
  for (let i = 0, cell = 0; i < margins.length; i++) {
    for (let e = 0; e < points.length; e++, cell++) {
      kinks[cell] = kink(points[e], i);
      bases[e] -= Math.max(0, -kinks[cell]);
    }
  }
  const limitRows = planning.limits.map(({ row, bound }) => [...row, bound]);
  const address = beginPlanning(margins.length, limitRows.length);
  let next = address;
  for (const part of [origin, costs, margins, bases, kinks, ...limitRows]) {
    view(next, part.length).set(part);
    next += Float64Array.BYTES_PER_ELEMENT * part.length;
  }
  startOneProgram(planning.tail, planning.rho, planning.depth);

  const iterate = viewIterate();
  const decision = view(address, origin.length);
  const prices = view(pricesAt(), 2 * points.length + limitRows.length);
  return () => ({
    error: stepOneProgram(),
    decision: [...decision],
    masses: iterate.x.slice(0, points.length),
    emphasis: prices.slice(0, points.length),
    limitPrices: prices.slice(2 * points.length),
    quadratic: dualQuadratic(iterate, limits.n),
  });
}

/** How far each candidate's disutility lies above an estimate's quadratic. */
function violationsAt(
  limits: MomentLimits,
  { excessAt, tail, rho, depth }: Planning,
  { decision, quadratic }: Estimate,
  candidates: number[],
): Float64Array {
  const f = excessAt(decision).map((excess) => Math.max(0, depth + rho * Math.expm1(excess / (tail * rho))));
  return violationsOf({ ...limits, f }, quadratic, candidates);
}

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
  const step = setUp(limits, planning, working);
  // Every mass is positive, so the distribution has the working set's points, in their order.
  const distributionOf = ({ masses }: Estimate): Distribution =>
    sparse(
      masses.map((mass, e) => mass * capacity[working[e]]),
      working,
    );
  // A distribution gains by missing a limit. Where orders tie, a gain above the error would rule some of them out.
  let best: Estimate | undefined;
  let checkpoint = working.length < candidates.length ? 0 : checkpoints.length;
  for (let steps = 0, idle = 0; steps < MAX_STEPS && idle < PATIENCE; steps++) {
    const estimate = step();
    const { error } = estimate;
    if (Number.isNaN(error)) break;
    if (
      error < (best?.error ?? USEFUL_ERROR) &&
      meetsLimits(limits, distributionOf(estimate), targetError / 10)
    ) {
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
  const touching = candidates.filter((_, e) => violations[e] > -NEARLY_TOUCHING);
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
  // Early iterates would call for more points than the few that matter, so a good start is priced only at its end.
  let outcome = hint.touching
    ? attempt(limits, planning, candidates, hint.touching, [])
    : fewEnough(limits.n, candidates)
      ? candidates
      : hint.working;
  while (Array.isArray(outcome)) outcome = attempt(limits, planning, candidates, outcome, CHECKPOINTS);
  return outcome;
}
