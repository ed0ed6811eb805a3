import { alternate, silently } from '../algorithm/alternate.ts';
import { AnswerPool } from '../algorithm/convex/answer-pool.ts';
import type { ConvexSetting } from '../algorithm/convex/convex-planner.ts';
import { enclose } from '../algorithm/convex/enclose.ts';
import { pooledPlanner } from '../algorithm/convex/pooled-planner.ts';
import { withShortcut } from '../algorithm/convex/shortcut.ts';
import { type Costs, tilted } from '../algorithm/convex/tilt.ts';
import type { Incumbent } from '../algorithm/types.ts';
import type { Distribution } from '../distribution.ts';
import { Stall } from '../errors.ts';
import { finestPlace } from '../known-digits.ts';
import { clamp, dot } from '../numerics/dense.ts';
import type { LpSolver } from '../numerics/lp.ts';
import type { Problem } from './problem.ts';
import { SET_SLACK } from './run.ts';

/** Gaps, as shares of S. Settling aims at the first, and goes on towards the last while the adversary is exact enough. */
export const GAP = { wanted: 1e-8, usual: 2e-9, finest: 1e-12 };
/** As a share of S, more than a cost loses to rounding. */
const ROUNDING = 1e-14;
const MOST_ITERATIONS = 2000;

/** Equally good orders that stretch this many times as far as a smooth optimum's would, may be a tie. */
const TIE_FROM = 20;
/** A tie is broken by charging for each unit this share of what a unit can cost. GLPK would overlook much less. */
const TILT = 1e-5;
/** The charge has broken a tie, and not just moved a flat optimum, if it narrows some entry's doubt by this factor. */
const TIE_NARROWS = 10;

/** A problem with the costs to minimise in it, which are its own or those with a charge added. */
export interface Refining extends Problem, Costs<Distribution>, Pick<ConvexSetting<Distribution>, 'units'> {
  solveLp: LpSolver;
  /** By `performance.now()`. */
  deadline: number;
}

interface Refined {
  best: Incumbent<Distribution>;
  lower: number;
  isClosed: boolean;
  doubt: number[];
  /** Costs that differ by no more than this cannot be told apart. */
  noise: number;
  /** The entries in which other orders may be just as good. */
  tied: boolean[];
}

/** The size of each entry near x, or of a usual one where that entry is about 0. */
const sizesAt = ({ start, region }: Problem, x: number[]): number[] =>
  x.map(
    (entry, i) =>
      Math.max(Math.abs(entry), Math.abs(start[i]) / 10) || region.upper[i] - region.lower[i] || 1,
  );

/** Closes the gap as far as the adversary's accuracy allows, and then boxes in the optimal orders. */
export function* refine(problem: Refining): Generator<undefined, Refined | null> {
  const { scale, region, objective, solveLp, deadline } = problem;
  const { saddle } = problem.set;
  const isLate = (): boolean => performance.now() > deadline;
  const set: Refining['set'] = {
    saddle: saddle && ((part) => (isLate() ? null : saddle(part))),
    worstCase(x, suffices) {
      if (isLate()) throw new Stall('Time is up.');
      return problem.set.worstCase(x, suffices);
    },
  };
  // One move of the planner can take many LPs, so those heed the time too. A failed LP ends the loop with its bounds.
  const setting: ConvexSetting<Distribution> = {
    ...problem,
    solveLp: (program) => (isLate() ? null : solveLp(program)),
    searchSeconds: (deadline - performance.now()) / 1000,
  };
  const pool = new AnswerPool(setting);
  const inexactness = ({ x, upper, distribution }: Incumbent<Distribution>): number =>
    upper - objective.value(x, distribution);
  const loop = alternate({
    objective,
    set,
    planner: withShortcut(pooledPlanner(setting, 'accelerated', pool), setting, set.saddle),
    tolerance: GAP.wanted * scale,
    finerTolerance: (found) => clamp(3 * inexactness(found), GAP.finest * scale, GAP.usual * scale),
    slack: SET_SLACK * scale,
    maxIterations: MOST_ITERATIONS,
  });
  const { best, lower, overshoot = 0, status } = yield* silently(loop);
  if (!best || status === 'bounds-crossed') return null;

  const isClosed = status === 'optimal';
  const sizes = sizesAt(problem, best.x);
  const noise = inexactness(best) + overshoot + ROUNDING * (scale + Math.abs(best.upper));
  // Near a smooth optimum the cost grows with the square of the distance. Each of n products has about S/n at stake,
  // so changing one order by a share b of its size costs about b²S/n. An unresolved cost of εS therefore leaves b ≈
  // √(nε), which is `blur`. Where that is under half a unit, the search has told each whole order from its
  // neighbours.
  const blur = Math.sqrt((sizes.length * (noise + Math.max(0, best.upper - lower))) / scale);
  const isExact = sizes.map((size) => Boolean(region.whole) && isClosed && blur * size < 0.5);
  const wanted = sizes.map((size, i) => {
    if (isExact[i]) return Infinity;
    return region.whole ? 0.9 : 10 ** (finestPlace(size) - 1);
  });
  const found = yield* enclose({ ...problem, set, pool, wanted, noise }, best);
  const { x } = found.best;
  const doubt = x.map((entry, i) => Math.max(entry - found.box.lower[i], found.box.upper[i] - entry));
  return {
    best: found.best,
    lower,
    isClosed,
    noise,
    doubt: doubt.map((amount, i) => (isExact[i] ? 0 : region.whole ? Math.floor(amount) : amount)),
    tied: sizes.map((size, i) => isExact[i] || doubt[i] > Math.max(wanted[i], TIE_FROM * blur * size)),
  };
}

/** How steeply the cost can change with each entry: for the newsvendor, about what a unit too few or too many costs. */
function steepnessOf(problem: Refining, best: Incumbent<Distribution>): number[] {
  const { lower, upper } = problem.region;
  const [first, last] = [lower, upper].map((corner) => problem.objective.slope(corner, best.distribution));
  const sizes = sizesAt(problem, best.x);
  return first.map((slope, i) => Math.max(Math.abs(slope), Math.abs(last[i])) || problem.scale / sizes[i]);
}

/** The least of the orders that tie, found by a small charge on each unit of the tied entries. Null if there was no tie. */
export function* breakTie(
  problem: Refining,
  first: Refined,
): Generator<undefined, Pick<Refined, 'best' | 'doubt'> | null> {
  const { best, tied } = first;
  if (!tied.includes(true)) return null;
  const steepness = steepnessOf(problem, best);
  // The charges are in irrational ratios. Otherwise a tie that trades one entry for another could leave the total
  // charge unchanged, and would remain a tie.
  const rates = steepness.map((slope, i) =>
    tied[i] ? TILT * slope * Math.sqrt(1 + (i * Math.PI) / tied.length) : 0,
  );
  const units = steepness.map((slope) => problem.scale / slope);
  const second = yield* refine({ ...problem, ...tilted(problem, rates), units });
  if (!second?.isClosed) return null;

  const upper = second.best.upper - dot(rates, second.best.x);
  const sacrifice = Math.max(0, upper - best.upper);
  const hasNarrowed = second.doubt.some((amount, i) => tied[i] && TIE_NARROWS * amount <= first.doubt[i]);
  if (!hasNarrowed || sacrifice > GAP.usual * problem.scale) return null;
  // In entries where the cost is smooth, the charge has also moved the optimum, so the doubt must grow by that move.
  // Distance goes with the square root of cost there, and the second doubt is the distance that costs `noise`. The
  // move costs at most `noise` + `sacrifice`, so it is at most √(1 + sacrifice/noise) times that doubt.
  const widening = 1 + Math.sqrt(1 + sacrifice / second.noise);
  return { best: { ...second.best, upper }, doubt: second.doubt.map((amount) => widening * amount) };
}
