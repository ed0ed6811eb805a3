import { arePointsFew, type MomentLimits, setUpConicProgram } from './interior-point.ts';
import { loadAssembly } from './load-assembly.ts';
import { dualQuadratic, type Quadratic, violationsOf } from './moment-certificate.ts';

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

/** A copy of the solver's state. */
export interface Estimate {
  error: number;
  decision: number[];
  masses: Float64Array;
  emphasis: Float64Array;
  limitPrices: Float64Array;
  quadratic: Quadratic;
}

/** Writes the table that assembly/planning.ts reads, and returns a function that takes one step. */
export function stepperFor(limits: MomentLimits, planning: Planning, points: number[]): () => Estimate {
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
export function violationsAt(
  limits: MomentLimits,
  { excessAt, tail, rho, depth }: Planning,
  { decision, quadratic }: Estimate,
  candidates: number[],
): Float64Array {
  const f = excessAt(decision).map((excess) => Math.max(0, depth + rho * Math.expm1(excess / (tail * rho))));
  return violationsOf({ ...limits, f }, quadratic, candidates);
}
