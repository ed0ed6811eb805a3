import { InputError } from '../errors.ts';
import type { Method } from '../methods.ts';
import { infoOf, type Model } from '../models.ts';
import { demandRows, marginalOf } from '../newsvendor/demand.ts';
import { discrete } from '../newsvendor/laws/discrete.ts';
import { buildProblem } from '../newsvendor/problem.ts';
import { type RhoTrap, rhoTrap } from '../newsvendor/rho-trap.ts';
import type { FullScenario } from '../newsvendor/scenario.ts';
import { scarfRule, textbookFor } from '../newsvendor/textbook.ts';
import { linspace } from '../numerics/dense.ts';
import type { LpSolver } from '../numerics/lp.ts';
import type { RiskAttitude } from '../problem/attitudes/attitude.ts';
import { average } from '../problem/attitudes/average.ts';
import { cvar } from '../problem/attitudes/cvar.ts';
import { attitudeOf } from '../problem/attitudes/registry.ts';
import type { Problem } from '../problem/problem.ts';
import { type Fit, fitOrder, settledFit } from './fit.ts';
import type { Outcome } from './outcome.ts';
import { type Resample, type Shift, trainingScenario, unseenRows } from './split.ts';
import { type Unseen, unseenOf } from './unseen.ts';

export interface HoldoutInput {
  scenario: FullScenario;
  models: readonly Model[];
  shift: Shift;
  method?: Method;
  /** Settles each order once all are in. Studies of many samples do without, as they print no order. */
  settle?: boolean;
  /** Trains on a sample of its own; or on the unseen demand itself, which shows the best that any order can do. */
  resample?: Resample | 'hindsight';
  /** Leaves out what only the pictures of the main fit need, as a resample does. */
  brief?: boolean;
}

/** How an order fared on unseen demand. All figures are profits. */
export interface Score extends Fit, Outcome {
  mean: number;
  /** The mean of the worst 5% of rows. */
  worst: number;
  /** The standard errors of the three figures that come from unseen days. */
  errors: Record<'unseen' | 'mean' | 'worst', number>;
  /** At 0%, 1% … 100%, unless the fit is brief. */
  percentiles: number[];
}

export interface Holdout {
  /** `why` says what kept a model from an order. One that is `waiting` has not been fitted yet. */
  fits: { model: Model; score: Score | null; why?: string; waiting?: boolean }[];
  /** What `promised` and `unseen` are, under the scenario's risk attitude. */
  measure: string;
  names: string[];
  /** Differences in profit smaller than this are within the solver's tolerance. */
  noise: number;
  rhoTrap: RhoTrap | null;
  trainingRows: number;
  unseenRows: number;
  /** For one product: the realised certainty equivalent of each order, and the textbook orders. */
  single?: { scarf: number | null; fractile: number | null; curve: [number, number][] };
}

const WORST_DAYS = cvar(0.95);
/** Quantiles that stand for a law. */
const LAW_POINTS = 2000;
export function scoreOrder(
  { loss, distribution: { points, weights }, estimate }: Unseen,
  attitude: RiskAttitude,
  order: number[],
  brief = false,
): Omit<Score, keyof Fit> {
  const [unseen, mean, worst] = [attitude, average, WORST_DAYS].map((one) => estimate(order, one));
  const profits = brief
    ? null
    : discrete(
        loss.at(order, points).map((value) => -value),
        weights,
      );
  return {
    unseen: unseen.profit,
    mean: mean.profit,
    worst: worst.profit,
    errors: { unseen: unseen.error, mean: mean.error, worst: worst.error },
    percentiles: profits ? linspace(0, 1, 101).map(profits.quantile) : [],
  };
}

function* scoredFit(
  problem: Problem,
  model: Model,
  method: Method,
  score: (fit: Fit) => Score,
  solveLp: LpSolver,
): Generator<undefined, Holdout['fits'][number]> {
  try {
    const { fit, end } = yield* fitOrder(problem, model, method, solveLp);
    return fit ? { model, score: score(fit) } : { model, score: null, why: end.notes[0].text };
  } catch (error) {
    if (error instanceof InputError) return { model, score: null, why: error.message };
    throw error;
  }
}

/** The average does not care how products move together, so for it quantiles stand for a law far better than draws. */
function inHindsight(scenario: FullScenario, shift: Shift): FullScenario {
  const laws =
    attitudeOf(scenario).kind === 'average' &&
    scenario.demand.kind !== 'table' &&
    unseenOf(scenario, shift).laws;
  const table = laws
    ? {
        rows: Array.from({ length: LAW_POINTS }, (_, j) =>
          laws.map(({ quantile }) => quantile((j + 0.5) / LAW_POINTS)),
        ),
      }
    : unseenRows(scenario, shift);
  return {
    ...scenario,
    demand: { ...table, kind: 'table' },
    moments: undefined,
    corePoints: 0,
    support: undefined,
    tolerance: Math.min(scenario.tolerance, 1e-5),
  };
}

/** Fits each model on the training rows, and judges its order on rows that it has not seen. Yields what it has so far. */
export function* holdout(input: HoldoutInput, solveLp: LpSolver): Generator<Holdout | undefined, Holdout> {
  const { scenario, models, shift, resample, method = 'accelerated', brief = resample !== undefined } = input;
  const training =
    resample === 'hindsight' ? inHindsight(scenario, shift) : trainingScenario(scenario, resample);
  const problem = buildProblem(training);
  // Each generated sample has unseen draws of its own, so that one lucky batch cannot flatter them all.
  const unseen = unseenOf(
    scenario.demand.kind === 'table' || resample === 'hindsight' ? scenario : training,
    shift,
  );
  const score = (fit: Fit): Score => ({ ...fit, ...scoreOrder(unseen, problem.attitude, fit.order, brief) });
  const result: Holdout = {
    fits: models.map((model) => ({ model, score: null, why: 'Not solved yet.', waiting: true })),
    names: scenario.products.map(({ name }) => name),
    measure: problem.attitude.measure,
    rhoTrap: rhoTrap(problem),
    trainingRows: problem.context.dataRows,
    unseenRows: unseen.distribution.points.length,
    noise: problem.tolerance * problem.scale,
  };
  for (const model of models.toSorted((a, b) => infoOf(a).turn - infoOf(b).turn)) {
    const scored = yield* scoredFit(problem, model, method, score, solveLp);
    result.fits = result.fits.with(models.indexOf(model), scored);
    if (!brief) yield { ...result };
  }
  for (const [place, { model, score: first }] of result.fits.entries()) {
    const settled = input.settle && (yield* settledFit(problem, model, first, solveLp));
    if (!settled) continue;
    result.fits = result.fits.with(place, { model, score: score(settled) });
    if (!brief) yield { ...result };
  }
  if (brief || scenario.products.length > 1) return result;

  const [product] = scenario.products;
  const sample = marginalOf({ demand: { kind: 'table', rows: demandRows(training) } }, 0);
  const classics = {
    scarf: scarfRule(product, { mean: problem.frame.mean[0], sd: Math.sqrt(problem.frame.covariance[0][0]) })
      .order,
    fractile: textbookFor(product, sample).known.order,
  };
  const { lower, upper } = problem.region;
  const farthest = Math.max(
    problem.frame.mean[0],
    classics.scarf ?? 0,
    classics.fractile ?? 0,
    ...result.fits.map(({ score }) => score?.order[0] ?? 0),
  );
  const curve = linspace(lower[0], Math.max(farthest, Math.min(upper[0], 1.5 * farthest)), 61).map(
    (x): [number, number] => [x, unseen.estimate([x], problem.attitude).profit],
  );
  return { ...result, single: { ...classics, curve } };
}
