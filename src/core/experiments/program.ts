import type { Region } from '../algorithm/region.ts';
import type { Space } from '../ambiguity/any/space.ts';
import { squaredDistance } from '../ambiguity/context.ts';
import { admissionLimit } from '../ambiguity/h2.ts';
import { infoOf, type Model } from '../models.ts';
import { buildProblem } from '../newsvendor/problem.ts';
import type { FullScenario, NewsvendorProblem } from '../newsvendor/scenario.ts';
import type { Whitening } from '../numerics/whitening.ts';

/** Rows leave out bounds on single variables, and cones. */
export interface ProgramSize {
  variables: number;
  rows: number;
}

/** A model as one program, with the inner problem replaced by its dual. With any demand its size is infinite. */
export interface Program extends ProgramSize {
  /** The set that is written. One of size 0 is a simpler one. */
  set: Model;
  /** What kind of program the whole is, in words. */
  kind: string;
  /** The size of the adversary's part alone, which is all that is left when the order is fixed. */
  adversary: ProgramSize;
  /** The scenario, but for its demand, which can be large. */
  settings: Omit<FullScenario, 'demand'>;
  region: Region;
  /** With any demand, the box that it lies in. */
  box?: Pick<Space, 'lower' | 'upper'>;
  scale: number;
  /** The risk tolerance, or the share of days that count for CVaR, if the attitude matters to this set. */
  rho: number | null;
  tail?: number;
  /** The days that the set can use: their demand, row by row, and their weights, of which the largest is 1. */
  demand: Float64Array;
  masses: Float64Array;
  hasCorePoints: boolean;
  /** A day in standard deviations is z = whiten · (demand − mean). */
  mean: number[];
  whiten: number[][];
}

function daysOf({ context }: NewsvendorProblem, set: Model): number[] {
  const { dataRows, masses, inRange, gamma1, gamma2, rank } = context;
  const { ellipsoid, dual } = infoOf(set);
  if (ellipsoid === 'mean') return inRange;
  if (ellipsoid === 'days') {
    const centre = new Float64Array(rank);
    return inRange.filter((j) => squaredDistance(context, j, centre) <= admissionLimit(gamma1, gamma2));
  }
  const reachable = new Set(inRange);
  const isUsed = (j: number): boolean =>
    masses[j] > 0 || dual.weightlessRows === 'all' || (dual.weightlessRows === 'inRange' && reachable.has(j));
  return Array.from({ length: dataRows }, (_, j) => j).filter(isUsed);
}

/** Whitening is linear, so a step along each product gives one column of its matrix. */
function matrixOf({ mean, covariance, rank, whiten }: Whitening): number[][] {
  const columns = mean.map((mu, i) => {
    const sd = Math.sqrt(covariance[i][i]) || 1;
    return whiten(mean.with(i, mu + sd)).map((entry) => entry / sd);
  });
  return Array.from({ length: rank }, (_, a) => columns.map((column) => column[a]));
}

export function programOf(problem: NewsvendorProblem, model: Model): Program {
  const { scenario, context, attitude, region, frame, support } = problem;
  const n = scenario.products.length;
  const set = infoOf(model).dual.reducesTo?.(scenario, context.rank) ?? model;
  const { dual, ellipsoid, anyDemand } = infoOf(set);
  const days = daysOf(problem, set);
  const masses = Float64Array.from(days, (j) => context.masses[j] ?? 0);
  const demand = new Float64Array(days.length * n);
  days.forEach((j, place) => demand.set(support.subarray(j * n, (j + 1) * n), place * n));

  // The worst day is the worst under every attitude.
  const { rho, tail } = ellipsoid === 'days' ? { rho: null, tail: undefined } : attitude;
  const weighted = masses.filter((mass) => mass > 0).length;
  const duals = dual.size({ days: days.length, weighted, rank: context.rank });
  // CVaR adds its threshold, and for each day a variable and a row for the loss beyond it.
  const beyond =
    tail === undefined ? { variables: 0, rows: 0 } : { variables: 1 + days.length, rows: days.length };
  // Each product has an order, and on each day a loss that lies over two lines.
  const variables = n + demand.length + duals.variables + beyond.variables;
  const rows = 2 * demand.length + duals.rows + beyond.rows + (region.budget ? 1 : 0);

  const settings = { ...scenario, demand: undefined };
  const wide = problem.widened?.(model);
  const box = anyDemand && wide && { lower: wide.space.lower, upper: wide.space.upper };
  const finiteKind = rho === null ? dual.kind : 'convex';
  return {
    set,
    kind: `${scenario.wholeUnits ? 'mixed-integer ' : ''}${box ? 'semi-infinite' : finiteKind}`,
    variables: box ? Infinity : variables,
    rows: box ? Infinity : rows,
    adversary: { variables: duals.variables + beyond.variables, rows: duals.rows },
    settings,
    region: wide?.region ?? region,
    box,
    scale: problem.scale,
    rho,
    tail,
    demand,
    masses,
    hasCorePoints: days.some((j) => j >= context.dataRows),
    mean: frame.mean,
    whiten: matrixOf(frame),
  };
}

export function* program({
  scenario,
  model,
}: {
  scenario: FullScenario;
  model: Model;
}): Generator<undefined, Program> {
  const problem = buildProblem(scenario, false);
  yield;
  return programOf(problem, model);
}
