import { dot, extent } from '../numerics/dense.ts';
import type { LpSolution, LpSolver } from '../numerics/lp.ts';
import { type Cut, heightOf } from './cut-model.ts';
import { nearestAllowed, type Region, withinBudget } from './region.ts';

/** Lifts GLPK's objective, whose range is about 1, clear of 0: it measures its gap as a share of that objective. */
const LIFT = 10;
/** GLPK takes a number this near to a whole one as whole, which can hide a little spending. */
const HIDDEN_SPENDING = 1e-5;

/** Branch and bound can take for ever, so a run has this long for all of it. */
const MOST_SECONDS = 15;
const CUT_SHORT = `The search among whole numbers was cut short after ${MOST_SECONDS} seconds.`;

export interface WholeSolution {
  x: number[];
  lower: number;
  /** Why the search could not reach the accuracy asked for, if it could not. */
  failure?: string;
}

/**
 * Minimises the highest of the cuts over the whole points of a region, to within `accuracy`, by GLPK's branch and bound.
 * `centre` is such a point, and `floor` a known bound; both condition the program. `spent` is the run's seconds of search so far.
 */
export function searchWhole(
  cuts: Cut[],
  region: Region,
  { centre, floor, accuracy, spent }: { centre: number[]; floor: number; accuracy: number; spent: number },
  solveLp: LpSolver,
): WholeSolution {
  const heights = cuts.map((cut) => heightOf(cut, centre));
  const top = extent(heights)[1];
  const unit = top - floor;
  if (unit <= accuracy) return { x: centre, lower: floor };
  if (spent >= MOST_SECONDS) return { x: centre, lower: floor, failure: CUT_SHORT };

  const rows = cuts.map(({ slope }) => [...slope.map((g) => g / unit), -1]);
  const limits = heights.map((height) => (top - height) / unit - LIFT);
  const { budget } = region;
  const dearest = Math.max(...(budget?.cost ?? [0]));
  const solve = (spare: number) =>
    solveLp({
      cost: [...centre.map(() => 0), 1],
      rows: budget && dearest > 0 ? [...rows, [...budget.cost.map((cost) => cost / dearest), 0]] : rows,
      limits:
        budget && dearest > 0
          ? [...limits, Math.max(0, (budget.limit - dot(budget.cost, centre)) / dearest - spare)]
          : limits,
      lower: [...region.lower.map((least, i) => least - centre[i]), -Infinity],
      upper: [...region.upper.map((most, i) => most - centre[i]), Infinity],
      whole: {
        count: centre.length,
        gap: accuracy / 2 / unit / LIFT,
        seconds: Math.ceil(MOST_SECONDS - spent),
      },
    });
  const orderOf = ({ x }: LpSolution): number[] => centre.map((entry, i) => entry + Math.round(x[i]));

  const solution = solve(0);
  if (!solution)
    return {
      x: centre,
      lower: floor,
      failure: 'The integer program of the outer problem could not be solved.',
    };
  let x = orderOf(solution);
  if (solution.cutShort) {
    return { x: nearestAllowed(region, x), lower: floor, failure: CUT_SHORT };
  }
  // An order a hair over the budget still gives a bound, but is no answer.
  if (!withinBudget(region, x)) x = orderOf(solve(HIDDEN_SPENDING * centre.length) ?? solution);
  const level = top + unit * (solution.x[centre.length] - LIFT);
  return { x: nearestAllowed(region, x), lower: Math.max(floor, Math.min(top, level) - accuracy / 2) };
}
