import { dot, sum } from '../../numerics/dense.ts';
import type { LpSolver } from '../../numerics/lp.ts';
import { pullInside, type Region } from '../region.ts';
import { type Cut, heightOf, planeOn } from './cuts.ts';

/** One way out from a decision: entry `axis` going up (+1) or down (−1). */
export interface Direction {
  axis: number;
  sign: 1 | -1;
}

/**
 * The decisions of a box at which no cut exceeds a ceiling. The cuts lie under the cost, so if the ceiling is the cost
 * of some decision, every optimal one in the box is in this set.
 */
export interface LevelSet {
  cuts: Cut[];
  ceiling: number;
  box: Region;
  /** A decision in the set. */
  centre: number[];
}

/** No decision in the set lies beyond `bound` in the direction asked. `x` lies about that far. */
export interface Extreme {
  x: number[];
  bound: number;
}

/** row·step ≤ room, for a step from the centre in the LP's units. The row's largest entry is 1. */
interface Limit {
  row: number[];
  /** The same for GLPK. */
  tidyRow: number[];
  room: number;
}

/**
 * GLPK can take a set as small as its tolerance for an empty one, so it gets each limit looser by the first of
 * these, and by the next if that fails. The proof uses the true limits.
 */
const ELBOW_ROOM = [1e-5, 1e-3, 1e-1];
/** In the LP's units, the most that a side of the box may measure. GLPK's tolerances are absolute. */
const WIDEST = 1e4;
/** A smaller entry of a row is a slope of 0 with rounding error. It would only mislead GLPK, and the proof counts it in. */
const NEGLIGIBLE = 1e-10;

function limitsOf({ cuts, ceiling, box: { budget }, centre }: LevelSet, units: number[]): Limit[] {
  const planes = cuts.map((cut) => ({
    slope: cut.slope,
    room: Math.max(0, ceiling - heightOf(cut, centre)),
  }));
  if (budget) planes.push({ slope: budget.cost, room: Math.max(0, budget.limit - dot(budget.cost, centre)) });
  return planes.flatMap(({ slope, room }) => {
    const scaled = slope.map((rate, i) => rate * units[i]);
    // One that holds all over the box is left out.
    if (!(room < WIDEST * sum(scaled.map(Math.abs)))) return [];
    const norm = Math.max(...scaled.map(Math.abs));
    const row = scaled.map((entry) => entry / norm);
    const tidyRow = row.map((entry) => (Math.abs(entry) < NEGLIGIBLE ? 0 : entry));
    return { row, tidyRow, room: room / norm };
  });
}

function solveWithRoom(
  set: LevelSet,
  { axis, sign }: Direction,
  finest: number[],
  solveLp: LpSolver,
  elbowRoom: number,
): Extreme | null {
  const { box, centre } = set;
  const units = finest.map((least, i) => Math.max(least, (box.upper[i] - box.lower[i]) / WIDEST));
  const toLp = (x: number[]): number[] => x.map((entry, i) => (entry - centre[i]) / units[i]);
  const steps = { lower: toLp(box.lower), upper: toLp(box.upper), budget: null };
  const cost = units.map((_, i) => (i === axis ? -sign : 0));
  const roomy = {
    lower: steps.lower.map((end) => end - elbowRoom),
    upper: steps.upper.map((end) => end + elbowRoom),
  };
  const series = {};

  // Of the hundreds of cuts, few bind. So the LP starts with the nearest, and takes in the most violated as it goes.
  const waiting = limitsOf(set, units).sort((a, b) => a.room - b.room);
  const batch = 2 * units.length;
  const limits = waiting.splice(0, batch);
  for (;;) {
    const rows = limits.map(({ tidyRow }) => tidyRow);
    const solution = solveLp({
      ...roomy,
      cost,
      rows,
      limits: limits.map(({ room }) => room + elbowRoom),
      series,
    });
    if (!solution) return null;
    const violated = waiting
      .map((limit) => ({ limit, excess: dot(limit.row, solution.x) - limit.room }))
      .filter(({ limit, excess }) => excess > 2 * elbowRoom && !limits.includes(limit))
      .sort((a, b) => a.limit.room / a.excess - b.limit.room / b.excess);
    limits.push(...violated.slice(0, batch).map(({ limit }) => limit));
    if (violated.length > 0) continue;

    // Weak duality: in the set, cost·step is at least itself plus any multiples of row·step − room. That sum is a plane,
    // whose least on the box is known. So the bound holds whatever GLPK's accuracy was.
    const plane = { at: units.map(() => 0), value: 0, slope: cost.slice() };
    solution.multipliers.forEach((weight, e) => {
      plane.value -= weight * limits[e].room;
      limits[e].row.forEach((entry, i) => (plane.slope[i] += weight * entry));
    });
    const x = centre.map((middle, i) => middle + solution.x[i] * units[i]);
    return { x: pullInside(box, x), bound: centre[axis] - sign * planeOn(steps, plane).least * units[axis] };
  }
}

/** How far a level set reaches in one direction; null if the LP fails. Less than `finest` is of no interest in any entry. */
export function extremeOf(
  set: LevelSet,
  direction: Direction,
  finest: number[],
  solveLp: LpSolver,
): Extreme | null {
  for (const elbowRoom of ELBOW_ROOM) {
    const extreme = solveWithRoom(set, direction, finest, solveLp, elbowRoom);
    if (extreme) return extreme;
  }
  return null;
}
