import { range } from 'd3-array';
import type { Model } from '../models.ts';
import { weightsOf } from '../newsvendor/demand.ts';
import { type FullScenario, rowCount } from '../newsvendor/scenario.ts';
import { extent } from '../numerics/dense.ts';
import type { RiskAttitude } from '../problem/attitudes/attitude.ts';
import { attitudeOf } from '../problem/attitudes/registry.ts';
import type { Radius } from '../settings/scenario-settings.ts';
import { meanOf, meanWithError, pairedDifference } from './curve.ts';
import type { Fold, FoldAnswer, FoldInput } from './fold.ts';
import { judgeDays, keptPromise, type Outcome, shareKept } from './outcome.ts';
import type { Plan, Results } from './plan.ts';
import { tuningNotes } from './tuning-notes.ts';

/** Choosing a radius by cross-validation; docs/mathematics.md defines the terms. */

export const USUAL_FOLDS = 5;

export interface TuningKey {
  /** The radius that is tried. */
  value: number;
  fold: number;
}

export interface TuningPlan extends Plan<TuningKey, FoldInput> {
  scenario: FullScenario;
  model: Model;
  field: Radius;
  values: number[];
  folds: number;
}

/** Why a scenario has no days to hold out, if it has none. */
export function whyNoFolds(scenario: FullScenario): string | undefined {
  if (weightsOf(scenario))
    return 'A table of probabilities has no days to hold out. Use a table with one row for each day, or a law.';
  if (scenario.stockEffect !== 0)
    return 'With a stock effect, past days do not say what another order would have earned. Set stockEffect to 0.';
  return rowCount(scenario) < 2 ? 'One day is too few to hold any out. Use at least two.' : undefined;
}

export function planTuning(setting: Omit<TuningPlan, 'runs'>): TuningPlan {
  const { scenario, model, field, values, folds } = setting;
  const runs = values.flatMap((value) =>
    range(folds).map((fold) => ({
      key: { value, fold },
      input: { scenario: { ...scenario, [field]: value }, model, fold, folds },
    })),
  );
  return { ...setting, runs };
}

/** Its figures are null unless every fold gave an order. `status` is the first that is not optimal, if any. */
export type Candidate = { value: number; status: Fold['status'] | 'waiting' } & Record<
  'promised' | 'unseen' | 'standardError' | 'kept',
  number | null
>;

export interface Tuning {
  field: Radius;
  folds: number;
  candidates: Candidate[];
  best: number | null;
  safe: number | null;
  reliable: number | null;
  notes: string[];
}

/** What a value's orders did on the days that they had not seen. */
interface PooledOutcome extends Outcome {
  value: number;
  /** Each day's part in `unseen`, as a loss. */
  influences: number[];
  kept: number;
  /** Differences in profit up to this size can come from the solver alone. */
  noise: number;
  isReliable: boolean;
}

/**
 * A short history often lacks its rare bad days, and then its standard error is small too, so no multiple of that error
 * is a safe margin. The margin therefore supposes one more day, this share of the way from the worst day seen to an
 * extreme one, and then takes off so many standard errors. With these two, promises held on about 90% of simulated
 * samples of 20 and 100 days or more, for each attitude and model.
 */
const MARGIN = { towardsExtreme: 0.25, errors: 1 };

function cautiousProfit(attitude: RiskAttitude, losses: number[], answers: FoldAnswer[]): number {
  const worst = extent(losses)[1];
  const extreme = Math.max(worst, meanOf(answers.map(({ extremeLoss }) => extremeLoss)));
  const supposed = worst + MARGIN.towardsExtreme * (extreme - worst);
  const { profit, influences } = judgeDays(attitude, Float64Array.from([...losses, supposed]));
  return profit - MARGIN.errors * meanWithError([...influences]).error;
}

function pooledOutcome(attitude: RiskAttitude, value: number, answers: FoldAnswer[]): PooledOutcome {
  const losses = answers.flatMap((answer) => [...answer.losses]);
  const promised = meanOf(answers.map((answer) => answer.promised));
  const { profit, influences } = judgeDays(attitude, Float64Array.from(losses));
  return {
    value,
    promised,
    unseen: profit,
    influences: [...influences],
    kept: shareKept(answers),
    noise: extent(answers.map(({ noise }) => noise))[1],
    isReliable: keptPromise({ promised, unseen: cautiousProfit(attitude, losses, answers) }),
  };
}

export function gatherTuning(plan: TuningPlan, results: Results<TuningKey, Fold>): Tuning {
  const { scenario, field, values, folds } = plan;
  const attitude = attitudeOf(scenario);
  const tried = values.map((value) => {
    const own = range(folds).map((fold) => results.get({ value, fold }));
    const answers = own.flatMap((one) => one?.answer ?? []);
    const statuses = own.map((one) => one?.status ?? ('waiting' as const));
    return {
      value,
      status: statuses.find((status) => status !== 'optimal') ?? ('optimal' as const),
      outcome: answers.length === folds ? pooledOutcome(attitude, value, answers) : null,
    };
  });

  // In rising order, so that each rule finds the least value that meets it.
  const outcomes = tried.flatMap(({ outcome }) => outcome ?? []).sort((a, b) => a.value - b.value);
  const best = outcomes.find((one) =>
    outcomes.every((other) => other.unseen - one.unseen <= one.noise + other.noise),
  );
  const safe = outcomes.find(keptPromise);
  const reliable = outcomes.find(({ isReliable }) => isReliable);

  const candidates = tried.map(({ value, status, outcome }): Candidate => {
    if (!best || !outcome)
      return { value, promised: null, unseen: null, standardError: null, kept: null, status };
    const { promised, unseen, kept, influences } = outcome;
    return {
      value,
      promised,
      unseen,
      standardError: pairedDifference(best.influences, influences).error,
      kept,
      status,
    };
  });
  const rivals = outcomes.filter(
    (one) =>
      best &&
      one !== best &&
      best.unseen - one.unseen <=
        Math.max(2 * pairedDifference(best.influences, one.influences).error, best.noise + one.noise),
  );
  const chosen = { best: best?.value ?? null, safe: safe?.value ?? null, reliable: reliable?.value ?? null };
  const notes = tuningNotes({
    ...plan,
    ...chosen,
    candidates,
    rivals: rivals.map(({ value }) => value),
    keptToDays: results.values.some((result) => result.keptToDays),
  });
  return { field, folds, candidates, ...chosen, notes };
}
