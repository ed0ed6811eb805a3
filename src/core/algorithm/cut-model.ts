import { Stall } from '../errors.ts';
import type { LpSolver } from '../numerics/lp.ts';
import { nearestAllowed, pullInside, type Region } from './region.ts';
import { searchWhole, type WholeSolution } from './whole-search.ts';

/** The plane value + slope·(x − at), which lies under the cost everywhere. */
export interface Cut {
  at: number[];
  value: number;
  slope: number[];
}

export function heightOf({ at, value, slope }: Cut, x: number[]): number {
  let height = value;
  for (let i = 0; i < x.length; i++) height += slope[i] * (x[i] - at[i]);
  return height;
}

/** LPs in a row that a cut may be slack in before it rests. It is woken as soon as a solution violates it. */
const IDLE_LIMIT = 24;
/** GLPK's tolerances are fixed at 1e-7, so the LP is magnified until the gap is about this large in it. */
const GAP_IN_LP = 1e-2;
const MAX_ZOOM = 1e6;

interface Entry {
  cut: Cut;
  /** Its row in the LP. */
  row: number[];
  idle: number;
}

/** The highest of a growing set of cuts, minimised over a region by linear programming. */
export class CutModel {
  private readonly cuts: Entry[] = [];
  private readonly region: Region;
  private readonly width: number[];
  private readonly solveLp: LpSolver;
  /** Stands for this model in the LP solver, which must not keep the model itself alive. */
  private readonly series = {};
  /** The overspend, its largest change along a side of the box, and its row in the LP. */
  private readonly spending: Cut;
  private readonly budgetScale: number;
  private readonly budgetRow: number[];
  private scale: number;
  private secondsSearched = 0;
  /** The proof of the latest bound: a mixture of cuts, and a price on the budget. */
  proof: { shares: [Cut, number][]; budgetPrice: number } = { shares: [], budgetPrice: 0 };

  /** `scale` is a typical size of the cost. */
  constructor(region: Region, scale: number, solveLp: LpSolver) {
    this.region = region;
    this.width = region.upper.map((upper, i) => upper - region.lower[i]);
    this.scale = scale;
    this.solveLp = solveLp;
    const zeros = this.width.map(() => 0);
    this.spending = { at: zeros, value: -(region.budget?.limit ?? 0), slope: region.budget?.cost ?? zeros };
    const sides = this.spending.slope.map((cost, i) => cost * this.width[i]);
    this.budgetScale = Math.max(...sides.map(Math.abs));
    this.budgetRow = [...sides.map((side) => side / this.budgetScale), 0];
  }

  add(cut: Cut): void {
    if (this.cuts.length === 0)
      this.scale = Math.max(this.scale, ...cut.slope.map((g, i) => Math.abs(g) * this.width[i]));
    const row = [...cut.slope.map((g, i) => (g * this.width[i]) / this.scale), -1];
    this.cuts.push({ cut, row, idle: 0 });
  }

  heightAt(x: number[]): number {
    return this.cuts.reduce((highest, { cut }) => Math.max(highest, heightOf(cut, x)), -Infinity);
  }

  /** `centre` (a good decision) and `gap` (the present one) only condition the LP; the minimum is over all cuts. */
  minimise(centre: number[], gap: number): { x: number[]; lower: number } {
    const zoom = Math.min(MAX_ZOOM, Math.max(1, (GAP_IN_LP * this.scale) / gap));
    for (;;) {
      const awake = this.cuts.filter(({ idle }) => idle < IDLE_LIMIT);
      const { x, lower, multipliers } = this.solve(awake, centre, zoom);
      const level = awake.reduce((highest, { cut }) => Math.max(highest, heightOf(cut, x)), -Infinity);
      const violated = this.cuts.filter(({ cut, idle }) => idle >= IDLE_LIMIT && heightOf(cut, x) > level);
      for (const entry of violated) entry.idle = 0;
      if (violated.length > 0) continue;
      awake.forEach((entry, row) => (entry.idle = multipliers[row] > 0 ? 0 : entry.idle + 1));
      return { x, lower };
    }
  }

  /** The same over whole points, to within `accuracy`. `relaxed` is the answer of `minimise`, or as good. */
  minimiseWhole(centre: number[], relaxed: { x: number[]; lower: number }, accuracy: number): WholeSolution {
    const rounded = nearestAllowed(this.region, relaxed.x);
    const start = this.heightAt(rounded) < this.heightAt(centre) ? rounded : centre;
    const cuts = this.cuts.map(({ cut }) => cut);
    const started = performance.now();
    const task = { centre: start, floor: relaxed.lower, accuracy, spent: this.secondsSearched };
    const solution = searchWhole(cuts, this.region, task, this.solveLp);
    this.secondsSearched += (performance.now() - started) / 1000;
    return solution;
  }

  private solve(
    entries: Entry[],
    centre: number[],
    zoom: number,
  ): { x: number[]; lower: number; multipliers: number[] } {
    const { region, width, scale, spending, budgetScale } = this;
    const cuts = entries.map(({ cut }) => cut);
    const heights = cuts.map((cut) => heightOf(cut, centre));
    const top = Math.max(...heights);
    const toLp = (x: number[]): number[] =>
      x.map((entry, i) => (width[i] > 0 ? (zoom * (entry - centre[i])) / width[i] : 0));

    const rows = entries.map(({ row }) => row);
    const limits = heights.map((height) => (zoom * (top - height)) / scale);
    if (budgetScale > 0) {
      rows.push(this.budgetRow);
      limits.push((zoom * Math.max(0, -heightOf(spending, centre))) / budgetScale);
    }
    const [least, most] = [toLp(region.lower), toLp(region.upper)];
    const solution = this.solveLp({
      cost: [...centre.map(() => 0), 1],
      rows,
      limits,
      lower: [...least, -Infinity],
      upper: [...most, Infinity],
      series: this.series,
    });
    if (!solution) throw new Stall('The linear program of the outer problem could not be solved.');

    // Weak duality: any mixture of the cuts, plus any multiple of the overspend, lies under the model on X.
    // So the bound holds whatever GLPK's own accuracy was.
    const { multipliers } = solution;
    const total = cuts.reduce((sum, _, row) => sum + multipliers[row], 0);
    const weights = multipliers.map(
      (weight, row) => (weight / total) * (row < cuts.length ? 1 : scale / budgetScale),
    );
    this.proof = {
      shares: cuts.flatMap((cut, row) => (weights[row] > 0 ? [[cut, weights[row]] as [Cut, number]] : [])),
      budgetPrice: weights[cuts.length] ?? 0,
    };
    const planes = [...cuts, spending];
    let lower = weights.reduce((sum, weight, row) => sum + weight * heightOf(planes[row], centre), 0);
    centre.forEach((middle, i) => {
      const slope = weights.reduce((sum, weight, row) => sum + weight * planes[row].slope[i], 0);
      lower += slope * ((slope > 0 ? region.lower[i] : region.upper[i]) - middle);
    });
    // A solution on a bound maps back to exactly that bound, not to 2e-16.
    const fromLp = (middle: number, i: number): number =>
      solution.x[i] <= least[i]
        ? region.lower[i]
        : solution.x[i] >= most[i]
          ? region.upper[i]
          : middle + (solution.x[i] * width[i]) / zoom;
    const x = pullInside(region, centre.map(fromLp));
    return { x, lower: total > 0 ? lower : -Infinity, multipliers };
  }
}
