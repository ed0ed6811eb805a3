import { InputError } from '../errors.ts';
import { lognormalRows } from '../newsvendor/demand.ts';
import type { FullScenario } from '../newsvendor/scenario.ts';
import { randomStream } from '../numerics/random.ts';

const HELD_OUT_SHARE = 0.25;
export const FRESH_DRAWS = 5000;

/** How unseen generated demand differs from the training data, as shares of its mean and its spread. */
export interface Shift {
  mean: number;
  spread: number;
}

/** How many rows there are to train on. */
export function trainingSize({ demand }: FullScenario): number {
  return demand.kind === 'table'
    ? demand.rows.length - Math.ceil(HELD_OUT_SHARE * demand.rows.length)
    : demand.samples;
}

/** One of many training samples of a given size. */
export interface Resample {
  size: number;
  replication: number;
}

/** The scenario that models are fitted on. Nothing in it depends on the held-out rows. */
export function trainingScenario(scenario: FullScenario, resample?: Resample): FullScenario {
  const { demand } = scenario;
  if (demand.kind === 'lognormal') {
    return resample
      ? {
          ...scenario,
          demand: { ...demand, samples: resample.size, seed: demand.seed + resample.replication },
        }
      : scenario;
  }
  const rows = demand.rows.slice(0, trainingSize(scenario));
  if (rows.length === 0) throw new InputError('One row is too few to train on some and test on the rest.');
  if (!resample) return { ...scenario, demand: { kind: 'table', rows } };
  const { uniform } = randomStream(0, 'holdOut', resample.replication);
  return {
    ...scenario,
    demand: {
      kind: 'table',
      rows: Array.from({ length: resample.size }, () => rows[Math.floor(uniform() * rows.length)]),
    },
  };
}

/** Rows that no model has seen: fresh draws, or the last quarter of a table. */
export function unseenRows(scenario: FullScenario, shift: Shift): number[][] {
  const { demand, products } = scenario;
  if (demand.kind === 'table') return demand.rows.slice(trainingSize(scenario));
  const shifted = (value: number | number[], share: number): number | number[] =>
    Array.isArray(value) ? value.map((entry) => entry * (1 + share)) : value * (1 + share);
  return lognormalRows(
    {
      ...demand,
      samples: FRESH_DRAWS,
      mean: shifted(demand.mean, shift.mean),
      cv: shifted(demand.cv, shift.spread),
    },
    products.length,
    'holdOut',
  );
}
