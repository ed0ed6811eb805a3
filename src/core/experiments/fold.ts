import type { Status } from '../algorithm/types.ts';
import { isCollinear } from '../ambiguity/any/space.ts';
import type { Model } from '../models.ts';
import { demandRows } from '../newsvendor/demand.ts';
import { newsvendorLoss, productLoss, stakePerUnit } from '../newsvendor/loss.ts';
import { buildProblem } from '../newsvendor/problem.ts';
import { type FullScenario, type NewsvendorProblem, seedOfCorePoints } from '../newsvendor/scenario.ts';
import { dot, extent, sum } from '../numerics/dense.ts';
import type { LpSolver } from '../numerics/lp.ts';
import { flatten } from '../problem/sample.ts';
import { type Fit, fitOrder, settledFit } from './fit.ts';
import { judgeDays, type Outcome } from './outcome.ts';

/** As a share of S, more than a loss can be off by rounding. */
const ROUNDING = 1e-10;

export interface FoldInput {
  scenario: FullScenario;
  model: Model;
  /** From 0. */
  fold: number;
  folds: number;
}

export interface Fold {
  status: Status;
  /** Whether the days left were too alike for any demand, so that this fold's adversary kept to them. */
  keptToDays: boolean;
  answer: FoldAnswer | null;
}

export interface FoldAnswer extends Fit, Outcome {
  /** The order's loss on each day that was held out. */
  losses: Float64Array;
  /** The most by which the doubt that is left in the order can change a day's loss. */
  noise: number;
  /** The order's loss on a day without any demand, or on one with twice the largest, whichever is more. */
  extremeLoss: number;
}

/** Any demand needs a covariance that is not singular, and the days that a fold leaves can have one though the file does not. */
const suitsAnyDemand = (problem: NewsvendorProblem, model: Model): boolean =>
  !problem.widened?.(model) || !isCollinear(problem.frame);

/** Solves without one block of days, and judges the order on it. Nothing that the solver sees comes from that block. */
export function* fold(
  { scenario, model, fold: f, folds }: FoldInput,
  solveLp: LpSolver,
): Generator<undefined, Fold> {
  const { products } = scenario;
  const rows = demandRows(scenario);
  const from = Math.floor((f * rows.length) / folds);
  const to = Math.floor(((f + 1) * rows.length) / folds);
  const on = (days: readonly number[][], support = scenario.support): NewsvendorProblem =>
    buildProblem({
      ...scenario,
      support,
      demand: { kind: 'table', rows: [...days] },
      moments: undefined,
      coreSeed: seedOfCorePoints(scenario),
    });
  const training = rows.toSpliced(from, to - from);
  const asked = on(training);
  const keptToDays = !suitsAnyDemand(asked, model) && suitsAnyDemand(on(rows), model);
  const problem = keptToDays ? on(training, 'rows') : asked;

  const { fit: found, end } = yield* fitOrder(problem, model, 'accelerated', solveLp);
  const { status } = end;
  if (!found) return { status, keptToDays, answer: null };
  const settled = yield* settledFit(problem, model, found, solveLp);
  const fit = settled ?? found;
  const losses = newsvendorLoss(products, flatten(rows.slice(from, to))).at(fit.order);
  const extremes = products.map((product, i) =>
    Math.max(
      ...[0, 2 * extent(training.map((row) => row[i]))[1]].map((demand) =>
        productLoss(product, fit.order[i], demand),
      ),
    ),
  );
  return {
    status,
    keptToDays,
    answer: {
      ...fit,
      unseen: judgeDays(problem.attitude, losses).profit,
      losses,
      noise: settled
        ? dot(products.map(stakePerUnit), settled.doubt) + ROUNDING * problem.scale
        : problem.tolerance * problem.scale,
      extremeLoss: sum(extremes),
    },
  };
}
