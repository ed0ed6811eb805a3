import type { BoxSetting } from '../algorithm/dependent/box-planner.ts';
import { middleOf } from '../algorithm/boxes.ts';
import type { Region } from '../algorithm/region.ts';
import type { SetContext, SetSizes } from '../ambiguity/context.ts';
import { SETS } from '../ambiguity/registry.ts';
import type { Stakes } from '../ambiguity/set.ts';
import type { Distribution } from '../distribution.ts';
import { Stall } from '../errors.ts';
import { dot, extent, sum } from '../numerics/dense.ts';
import { infoOf, type Model } from '../models.ts';
import { adversaryOf, judge } from './adversary.ts';
import { objectiveOf } from './objective.ts';
import type { Problem } from './problem.ts';

/** Bounds that hold for H1 or H2 throughout a box of decisions. "Over all orders" in docs/solver.md derives them. */

type Gammas = Pick<SetSizes, 'gamma1' | 'gamma2'>;

/**
 * The limits of the set whose mean may lie `change` further from the centre, or null if a negative change leaves no
 * set. Moving the centre by δ changes the mean's distance d by at most δ, and the second moment by at most 2dδ + δ² =
 * (d + δ)² − d². So γ₂ changes by as much as the squared radius does.
 */
export function widened({ gamma1, gamma2 }: Gammas, change: number): Gammas | null {
  // γ₂ limits the mean too, since E z E zᵀ ⪯ E zzᵀ ⪯ γ₂I gives ‖E z‖² ≤ γ₂.
  const limit = Math.min(gamma1, gamma2);
  const radius = Math.sqrt(limit) + change;
  if (change === 0) return { gamma1, gamma2 };
  return radius > 0 ? { gamma1: radius ** 2, gamma2: gamma2 - limit + radius ** 2 } : null;
}

/** How the whitened centre moves with each entry of the decision, as the matrix of their products. */
function pullOf({ centre }: SetContext, origin: number[], sizes: number[]): number[][] {
  const from = centre(origin);
  const columns = sizes.map((size, i) =>
    centre(origin.with(i, origin[i] + size)).map((entry, a) => (entry - from[a]) / size),
  );
  return columns.map((row) => columns.map((column) => dot(row, column)));
}

/** δ: how far the whitened centre can be, within a box, from where it is at the box's middle. */
export function reachIn({ context, frame }: Problem): (box: Region) => number {
  const pull = pullOf(
    context,
    frame.mean,
    frame.covariance.map((row, i) => Math.sqrt(row[i])),
  );
  return ({ lower, upper }) => {
    const half = lower.map((least, i) => (upper[i] - least) / 2);
    return Math.sqrt(sum(pull.map((row, i) => half[i] * dot(row.map(Math.abs), half))));
  };
}

/** Negates the losses and mirrors their scale, so that a set which maximises an average finds the best case. */
const reversed = (losses: Float64Array, scaleOver: Stakes['scaleOver']): Stakes => ({
  losses: losses.map((loss) => -loss),
  scaleOver([least, most]) {
    const { fromLoss, toLoss } = scaleOver([-most, -least]);
    return { fromLoss: (gain) => 1 - fromLoss(-gain), toLoss: (average) => -toLoss(1 - average) };
  },
});

/** With more points than this, an iteration does less in proportion, so that it still reports often. */
const MANY_POINTS = 5000;

/** The best case caps each loss at this many ρ above the bound that is needed. */
const CAP_IN_RHOS = 12;

export function boxSetting(problem: Problem, model: Model): BoxSetting<Distribution> {
  const { context, loss, attitude, region, frame } = problem;
  const { leastOn } = loss;
  if (!leastOn) throw new Error('This loss cannot be bounded on a box.');
  const reach = reachIn(problem);
  const answer = judge(problem, model);
  const { followsOrder, ellipsoid } = infoOf(model);
  if (!followsOrder) throw new Error(`The set ${model} cannot follow the decision.`);
  // An inner problem costs about the square of the number of entries.
  const square = region.lower.length ** 2;
  let solves = 0;

  const bestCase = (box: Region, enough: number): number => {
    // Capping the losses can only lower the bound, so it stays valid. Without the cap, the exponentials of the
    // highest losses would be so large that the differences between the others were lost to rounding.
    const cap = enough + CAP_IN_RHOS * (attitude.rho ?? Infinity);
    const losses = leastOn(box).map((least) => Math.min(least, cap));
    const set = SETS[model]({ ...context, ...widened(context, reach(box)) });
    const [lowest] = extent(losses);
    solves++;
    try {
      const best = set.maximise(middleOf(box), reversed(losses, attitude.scaleOver));
      if (!best) return Infinity;
      // Without a certificate the answer is exact, and a single point.
      return Math.max(lowest, best.upper === undefined ? losses[best.distribution.points[0]] : -best.upper);
    } catch (error) {
      if (error instanceof Stall) return lowest;
      throw error;
    }
  };

  return {
    objective: objectiveOf(loss, attitude),
    region,
    start: problem.start,
    floor: problem.lossRange[0],
    units: frame.covariance.map((row, i) => Math.sqrt(row[i]) / 2),
    costOf(x) {
      solves++;
      const judged = answer(x);
      return judged === undefined ? NaN : (judged?.upper ?? Infinity);
    },
    common(box) {
      const smaller = widened(context, -reach(box));
      if (!smaller) return null;
      solves++;
      return judge(problem, adversaryOf(problem, model, smaller))(middleOf(box))?.distribution ?? null;
    },
    bestCase,
    innerSolves: () => solves,
    batch: Math.ceil((followsOrder.batch / square) * Math.min(1, MANY_POINTS / problem.size)),
    pace: Math.ceil(followsOrder.pace / (square * problem.size)),
    tryMiddles: ellipsoid === 'days',
    hopeless:
      Math.min(context.gamma1, context.gamma2) === 0 && !region.whole
        ? `With ${context.gamma1 === 0 ? 'γ₁' : 'γ₂'} = 0 no distribution counts at two orders, so the gap over all orders cannot close. Raise it, or use a grid by setting gridPoints.`
        : undefined,
  };
}
