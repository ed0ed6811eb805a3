import { LIMITS } from '../limits.ts';
import { NON_NEGATIVE, numberRule, wholeNumber } from './rules.ts';
import { type Magnitudes, type Range, type Setting, twoDigits } from './setting.ts';

/** From 0 to a round number above every mean demand: 10, 30, 100, 300 … */
function demandRange({ meanDemand }: Magnitudes): Range {
  const most = Math.max(3, ...meanDemand);
  const decade = 10 ** Math.floor(Math.log10(most));
  return [0, most < 3 * decade ? 3 * decade : 10 * decade];
}

/** The parameters of the laws of demand. Each law takes some of them, as one number or as one for each product. */
export const LAW_SETTINGS = {
  mean: {
    label: 'Mean demand',
    rule: NON_NEGATIVE,
    default: 2,
    group: 'Demand',
    since: 1,
    slider: { meaning: 'a day', range: demandRange },
  },
  cv: {
    label: 'Spread',
    rule: NON_NEGATIVE,
    default: 0.5,
    group: 'Demand',
    since: 1,
    slider: { meaning: 'standard deviation ÷ mean', range: [0.05, 1.5] },
  },
  sd: {
    label: 'Standard deviation',
    rule: NON_NEGATIVE,
    group: 'Demand',
    since: 2,
    slider: {
      meaning: 'in units',
      range: ({ meanDemand }): Range => [0, twoDigits(Math.max(...meanDemand) / 2) || 1],
    },
  },
  low: {
    label: 'Lowest demand',
    rule: NON_NEGATIVE,
    group: 'Demand',
    since: 2,
    slider: { meaning: 'a day', range: demandRange },
  },
  mode: {
    label: 'Likeliest demand',
    rule: NON_NEGATIVE,
    group: 'Demand',
    since: 3,
    slider: { meaning: 'a day', range: demandRange },
  },
  high: {
    label: 'Highest demand',
    rule: NON_NEGATIVE,
    group: 'Demand',
    since: 2,
    slider: { meaning: 'a day', range: (magnitudes): Range => [0, 2 * demandRange(magnitudes)[1]] },
  },
  scale: {
    label: 'Scale',
    rule: NON_NEGATIVE,
    group: 'Demand',
    since: 3,
    slider: { meaning: 'in units', range: demandRange },
  },
  shape: {
    label: 'Shape',
    rule: NON_NEGATIVE,
    group: 'Demand',
    since: 3,
    slider: { meaning: 'small is long-tailed', range: [1.1, 8] },
  },
} satisfies Record<string, Setting>;

/** The settings of generated demand. */
export const DEMAND_SETTINGS = {
  samples: {
    label: 'Sample size',
    rule: wholeNumber(1, LIMITS.rows),
    default: 200,
    group: 'Main',
    since: 1,
    slider: { meaning: 'past days', range: [10, 1000], integer: true },
  },
  ...LAW_SETTINGS,
  correlation: {
    label: 'Correlation',
    rule: numberRule('a number from −1 to 1', (value) => Math.abs(value) <= 1),
    default: 0.2,
    group: 'Demand',
    since: 1,
    slider: {
      meaning: 'between products',
      // n products cannot all be correlated by less than −1 / (n − 1).
      range: ({ products }): Range => [-Math.floor(90 / Math.max(1, products.length - 1)) / 100, 0.9],
    },
  },
  seed: {
    label: 'Seed',
    rule: wholeNumber(0),
    default: 1,
    group: 'Demand',
    since: 1,
    slider: { meaning: 'picks the sample', range: [0, 100], integer: true },
  },
} satisfies Record<string, Setting>;
