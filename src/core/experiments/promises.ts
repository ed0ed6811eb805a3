import { range } from 'd3-array';
import type { Model } from '../models.ts';
import type { FullScenario } from '../newsvendor/scenario.ts';
import type { Holdout, HoldoutInput } from './holdout.ts';
import { shareKept } from './outcome.ts';
import type { Plan, Results } from './plan.ts';
import { isLaw, type Shift, trainingSize } from './split.ts';

const SIZES = [10, 20, 50, 100, 200, 500];
const FEW_DAYS = 50;

export interface PromiseKey {
  /** How many past days the sample has. */
  size: number;
  sample: number;
}

export interface PromisePlan extends Plan<PromiseKey, HoldoutInput> {
  models: readonly Model[];
  sizes: number[];
  /** The place of the size to speak of: the scenario's own if that is small, or else the least. */
  telling: number;
  replications: number;
}

export function planPromises(
  scenario: FullScenario,
  models: readonly Model[],
  shift: Shift,
  replications: number,
): PromisePlan {
  const own = trainingSize(scenario);
  const available = isLaw(scenario) ? Infinity : own;
  const wanted = isLaw(scenario) && own <= FEW_DAYS ? [...SIZES, own].sort((a, b) => a - b) : SIZES;
  const sizes = [...new Set(wanted.map((size) => Math.min(size, Math.max(1, available))))];
  // Sample by sample, so that every size has a first figure early.
  const runs = range(replications).flatMap((sample) =>
    sizes.map((size) => ({
      key: { size, sample },
      input: { scenario, models, shift, resample: { size, replication: sample } },
    })),
  );
  return {
    models,
    sizes,
    telling: own <= FEW_DAYS ? Math.max(0, sizes.indexOf(own)) : 0,
    replications,
    runs,
  };
}

/** The samples of one size that are in. */
export const samplesOfSize = ({ entries }: Results<PromiseKey, Holdout>, size: number): Holdout[] =>
  entries.filter(({ key }) => key.size === size).map(({ result }) => result);

/** At each size, the share of samples on which a model earned what it promised; null if it never gave an order. */
export function keptShares(
  { sizes }: PromisePlan,
  results: Results<PromiseKey, Holdout>,
  model: Model,
): (number | null)[] {
  return sizes.map((size) => {
    const scores = samplesOfSize(results, size).flatMap(
      ({ fits }) => fits.find((fit) => fit.model === model)?.score ?? [],
    );
    return scores.length > 0 ? shareKept(scores) : null;
  });
}
