import { Stall } from '../../errors.ts';
import { sum } from '../../numerics/dense.ts';
import type { LpSolver } from '../../numerics/lp.ts';
import { pullInside, type Region } from '../region.ts';
import type { ConvexSetting } from './convex-planner.ts';
import { type Cut, heightOf, planeOn } from './cuts.ts';

/** A cut that is slack in this many LPs in a row is left out, to keep the LP small, until a solution violates it. */
const IDLE_LIMIT = 24;
/** GLPK's tolerances are fixed at 1e-7, so the LP is magnified until the gap is about this large in it. */
const GAP_IN_LP = 1e-2;
const MAX_ZOOM = 1e6;
/**
 * The LP measures each entry in sides of the box. In a very wide box the answer would then be lost in GLPK's tolerances,
 * so a side counts as at most this many times the first decision's distance from its lower end.
 */
const WIDEST = 100;

interface Entry {
  cut: Cut;
  /** Its row in the LP. */
  row: number[];
  idle: number;
}

/** A bound with its proof: a mixture of cuts, plus a price on the overspend, which together make one plane. */
export interface Proved {
  x: number[];
  lower: number;
  shares: [Cut, number][];
  budgetPrice: number;
  plane: Cut;
}

/** The highest of a growing set of cuts, minimised over parts of a region by linear programming. */
export class CutModel {
  private readonly cuts: Entry[] = [];
  private readonly width: number[];
  private readonly solveLp: LpSolver;
  /** Stands for this model in the LP solver, which must not keep the model itself alive. */
  private readonly series = {};
  /** The overspend, its largest change along a side of the box, and its row in the LP. */
  private readonly spending: Cut;
  private readonly budgetScale: number;
  private readonly budgetRow: number[];
  private scale: number;

  constructor({ region, start, units, scale, solveLp }: Omit<ConvexSetting<unknown>, 'objective'>) {
    this.width =
      units ??
      region.upper.map((upper, i) =>
        Math.min(
          upper - region.lower[i],
          start[i] > region.lower[i] ? WIDEST * (start[i] - region.lower[i]) : Infinity,
        ),
      );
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

  allCuts(): Cut[] {
    return this.cuts.map(({ cut }) => cut);
  }

  heightAt(x: number[]): number {
    return this.cuts.reduce((highest, { cut }) => Math.max(highest, heightOf(cut, x)), -Infinity);
  }

  /** `centre` (a good decision) and `gap` (the present one) only condition the LP; the minimum is over all cuts. */
  minimise(centre: number[], gap: number, region: Region): Proved {
    const zoom = Math.min(MAX_ZOOM, Math.max(1, (GAP_IN_LP * this.scale) / gap));
    for (;;) {
      const awake = this.cuts.filter(({ idle }) => idle < IDLE_LIMIT);
      const { multipliers, ...proved } = this.solve(awake, centre, zoom, region);
      const { x } = proved;
      const level = awake.reduce((highest, { cut }) => Math.max(highest, heightOf(cut, x)), -Infinity);
      const violated = this.cuts.filter(({ cut, idle }) => idle >= IDLE_LIMIT && heightOf(cut, x) > level);
      for (const entry of violated) entry.idle = 0;
      if (violated.length > 0) continue;
      awake.forEach((entry, row) => (entry.idle = multipliers[row] > 0 ? 0 : entry.idle + 1));
      return proved;
    }
  }

  private solve(
    entries: Entry[],
    centre: number[],
    zoom: number,
    region: Region,
  ): Proved & { multipliers: number[] } {
    const { width, scale, spending, budgetScale } = this;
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
    const least = toLp(region.lower);
    const most = toLp(region.upper);
    const solution = this.solveLp({
      cost: [...centre.map(() => 0), 1],
      rows,
      limits,
      lower: [...least, -Infinity],
      upper: [...most, Infinity],
      series: this.series,
    });
    const total = sum(solution?.multipliers.slice(0, cuts.length) ?? []);
    if (!solution || !(total > 0))
      throw new Stall('The linear program of the outer problem could not be solved.');

    // Weak duality: any mixture of the cuts, plus any multiple of the overspend, lies under the model on X.
    // So the bound holds whatever GLPK's own accuracy was.
    const { multipliers } = solution;
    const weights = multipliers.map(
      (weight, row) => (weight / total) * (row < cuts.length ? 1 : scale / budgetScale),
    );
    const planes = [...cuts, spending];
    const mixed = (read: (cut: Cut) => number): number =>
      weights.reduce(
        (mixture, weight, row) => (weight > 0 ? mixture + weight * read(planes[row]) : mixture),
        0,
      );
    const plane = {
      at: centre,
      value: mixed((cut) => heightOf(cut, centre)),
      slope: centre.map((_, i) => mixed(({ slope }) => slope[i])),
    };
    // A solution on a bound maps back to exactly that bound, not to 2e-16.
    const fromLp = (middle: number, i: number): number =>
      solution.x[i] <= least[i]
        ? region.lower[i]
        : solution.x[i] >= most[i]
          ? region.upper[i]
          : middle + (solution.x[i] * width[i]) / zoom;
    return {
      x: pullInside(region, centre.map(fromLp)),
      lower: planeOn(region, plane).least,
      shares: cuts.flatMap((cut, row) => (weights[row] > 0 ? [[cut, weights[row]] as [Cut, number]] : [])),
      budgetPrice: weights[cuts.length] ?? 0,
      plane,
      multipliers,
    };
  }
}
