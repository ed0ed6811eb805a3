import { silently } from '../algorithm/alternate.ts';
import { uniform } from '../distribution.ts';
import { InputError } from '../errors.ts';
import { classicOrders, type ClassicOrders } from '../newsvendor/classics.ts';
import { newsvendorLoss } from '../newsvendor/loss.ts';
import { buildProblem } from '../newsvendor/problem.ts';
import type { FullScenario } from '../newsvendor/scenario.ts';
import { linspace } from '../numerics/dense.ts';
import type { LpSolver } from '../numerics/lp.ts';
import type { Model } from '../options.ts';
import type { RiskAttitude } from '../problem/attitudes/attitude.ts';
import { type Loss, objectiveOf } from '../problem/objective.ts';
import type { Problem } from '../problem/problem.ts';
import { run } from '../problem/run.ts';
import { flatten } from '../problem/sample.ts';
import { type Resample, type Shift, trainingScenario, unseenRows } from './split.ts';

export interface HoldoutInput {
  scenario: FullScenario;
  models: readonly Model[];
  shift: Shift;
  /** Trains on a sample of its own, and leaves out what only the pictures of the main fit need. */
  resample?: Resample;
}

/** How an order fared on unseen demand. All figures are profits. */
export interface Score {
  order: number[];
  converged: boolean;
  /** Certainty equivalents: the model's own, and on the unseen rows. */
  promised: number;
  realised: number;
  mean: number;
  /** The mean of the worst 5% of rows. */
  worst: number;
  /** At 0%, 1% … 100%. */
  percentiles: number[];
}

export interface Holdout {
  /** `why` says what kept a model from an order. */
  fits: { model: Model; score: Score | null; why?: string }[];
  trainingRows: number;
  unseenRows: number;
  /** For one product: the realised certainty equivalent of each order, and the textbook orders. */
  single?: ClassicOrders & { curve: [number, number][] };
}

const WORST_SHARE = 0.05;

export function scoreOrder(
  unseen: Loss,
  attitude: RiskAttitude,
  order: number[],
): Pick<Score, 'realised' | 'mean' | 'worst' | 'percentiles'> {
  const profits = unseen
    .at(order)
    .map((loss) => -loss)
    .sort();
  const tail = WORST_SHARE * profits.length;
  return {
    realised: -objectiveOf(unseen, attitude).value(order, uniform(profits.length)),
    mean: profits.reduce((sum, profit) => sum + profit, 0) / profits.length,
    // The row that straddles the 5% mark counts in part.
    worst: profits.reduce((sum, profit, j) => sum + Math.max(0, Math.min(1, tail - j)) * profit, 0) / tail,
    percentiles: linspace(0, 1, 101).map(
      (share) => profits[Math.max(0, Math.ceil(share * profits.length) - 1)],
    ),
  };
}

function* fit(
  problem: Problem,
  model: Model,
  unseen: Loss,
  solveLp: LpSolver,
): Generator<undefined, Holdout['fits'][number]> {
  try {
    const { best, status, notes } = yield* silently(run(problem, model, 'accelerated', solveLp));
    if (!best) return { model, score: null, why: notes[0] };
    return {
      model,
      score: {
        order: best.x,
        converged: status === 'optimal',
        promised: -best.upper,
        ...scoreOrder(unseen, problem.attitude, best.x),
      },
    };
  } catch (error) {
    if (error instanceof InputError) return { model, score: null, why: error.message };
    throw error;
  }
}

/** Fits each model on the training rows, and judges its order on rows that it has not seen. */
export function* holdout(
  { scenario, models, shift, resample }: HoldoutInput,
  solveLp: LpSolver,
): Generator<undefined, Holdout> {
  const training = trainingScenario(scenario, resample);
  const problem = buildProblem(training);
  // Each generated sample has unseen draws of its own, so that one lucky batch cannot flatter them all.
  const rows = unseenRows(scenario.demand.kind === 'table' ? scenario : training, shift);
  const unseen = newsvendorLoss(scenario.products, flatten(rows));
  const result: Holdout = { fits: [], trainingRows: problem.context.dataRows, unseenRows: rows.length };
  for (const model of models) result.fits.push(yield* fit(problem, model, unseen, solveLp));
  if (resample || scenario.products.length > 1) return result;

  const classics = classicOrders(problem);
  const { lower, upper } = problem.region;
  const farthest = Math.max(
    problem.frame.mean[0],
    classics.scarf ?? 0,
    classics.fractile ?? 0,
    ...result.fits.map(({ score }) => score?.order[0] ?? 0),
  );
  const everyRow = uniform(rows.length);
  const curve = linspace(lower[0], Math.max(farthest, Math.min(upper[0], 1.5 * farthest)), 61).map(
    (x): [number, number] => [x, -objectiveOf(unseen, problem.attitude).value([x], everyRow)],
  );
  return { ...result, single: { ...classics, curve } };
}
