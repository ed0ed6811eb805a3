import { LIMITS } from '../limits.ts';
import { ANY_NUMBER, NON_NEGATIVE, numberRule, oneOf, orNull, POSITIVE, wholeNumber } from './rules.ts';
import { type KeysWith, type Magnitudes, type Range, type Setting, twoDigits } from './setting.ts';

/** The settings at the top level of a scenario. docs/scenario.md explains each to users. */

/** How large each model's set is. The page shows each with the model that names it. `solveConvex` takes these too. */
export const SET_SETTINGS = {
  gamma1: {
    label: 'γ₁',
    rule: NON_NEGATIVE,
    default: 0.1,
    group: 'Main',
    since: 1,
    slider: { meaning: 'how far the mean may be off', range: [0, 1] },
  },
  gamma2: {
    label: 'γ₂',
    rule: NON_NEGATIVE,
    default: 1.1,
    group: 'Main',
    since: 1,
    slider: { meaning: 'how far the spread may grow', range: [0, 3] },
  },
  klRadius: {
    label: 'KL radius',
    rule: NON_NEGATIVE,
    default: 0.1,
    group: 'Models',
    since: 1,
    slider: { meaning: 'how far days may be reweighted', range: [0, 1] },
  },
  wassersteinRadius: {
    label: 'Wasserstein radius',
    rule: NON_NEGATIVE,
    default: 0.1,
    group: 'Models',
    since: 1,
    slider: { meaning: 'how far demand may be moved', range: [0, 1] },
  },
  wassersteinOrder: {
    label: 'Wasserstein’s order',
    rule: oneOf(1, 2),
    group: 'Models',
    since: 3,
    choices: [
      [1, 'Order 1'],
      [2, 'Order 2'],
    ],
  },
  chi2Radius: {
    label: 'χ² radius',
    rule: NON_NEGATIVE,
    default: 0.1,
    group: 'Models',
    since: 3,
    slider: { meaning: 'how far days may be reweighted', range: [0, 1] },
  },
  tvRadius: {
    label: 'TV radius',
    rule: numberRule('a share from 0 to 1', (value) => value >= 0 && value <= 1),
    default: 0.1,
    group: 'Models',
    since: 3,
    slider: { meaning: 'the share of days that may be swapped', range: [0, 1] },
  },
} satisfies Record<string, Setting>;

export type Radius = KeysWith<typeof SET_SETTINGS, 'slider'>;

/** When a run ends. `solveConvex` takes these too. Each gets a slider in the page, but none in a lesson. */
export const SOLVER_SETTINGS = {
  tolerance: {
    label: 'Tolerance',
    rule: POSITIVE,
    default: 1e-4,
    group: 'Models',
    since: 1,
    slider: { meaning: 'gap at which to stop, ÷ S', range: [1e-7, 0.1], log: true },
  },
  maxIterations: {
    label: 'Iteration limit',
    rule: wholeNumber(1),
    default: 2000,
    group: 'Models',
    since: 1,
    slider: { meaning: 'when to give up', range: [1, 2000], integer: true },
  },
} satisfies Record<string, Setting>;

/** The attitude to risk. `solveConvex` takes these too, but is risk-neutral by default. */
export const RISK_SETTINGS = {
  riskTolerance: {
    label: 'Risk tolerance',
    rule: orNull(numberRule('a number above 0 (or null, for risk-neutral)', (value) => value > 0)),
    default: 10,
    group: 'Risk',
    since: 1,
    ownControl: true,
    slider: {
      meaning: 'ρ, small is cautious',
      range: ({ moneyAtStake }): Range => [twoDigits(moneyAtStake / 50), twoDigits(moneyAtStake * 50)],
      log: true,
    },
  },
  cvar: {
    label: 'CVaR level',
    rule: orNull(
      numberRule(
        'a level from 0 to below 1, such as 0.95 for the worst 5%',
        (value) => value >= 0 && value < 1,
      ),
    ),
    group: 'Risk',
    since: 2,
    ownControl: true,
    slider: { meaning: '0.9 is the worst tenth of days', range: [0, 0.99] },
  },
} satisfies Record<string, Setting>;

/** From the cost of the least orders to a little more than that of ordering mean demand as well. */
function budgetRange({ products, meanDemand }: Magnitudes): Range {
  const least = products.reduce((sum, { cost, minOrder = 0 }) => sum + cost * minOrder, 0);
  const usual = products.reduce((sum, { cost }, i) => sum + cost * meanDemand[i], 0);
  return [least, twoDigits(1.1 * least + 1.2 * usual) || 1];
}

/** In the order in which files and links hold them. */
export const SCENARIO_SETTINGS = {
  support: {
    label: 'The adversary may use',
    rule: oneOf('rows', 'any'),
    group: 'Models',
    since: 3,
    ownControl: true,
    choices: [
      ['rows', 'Past days'],
      ['any', 'Any demand'],
    ],
  },
  ...SET_SETTINGS,
  ...SOLVER_SETTINGS,
  ...RISK_SETTINGS,
  budget: {
    label: 'Budget',
    rule: orNull(NON_NEGATIVE),
    group: 'Products',
    since: 1,
    slider: { meaning: 'cap on the cost of the order', range: budgetRange },
  },
  wholeUnits: {
    label: 'Whole units',
    rule: oneOf(true, false),
    group: 'Products',
    since: 2,
    ownControl: true,
    choices: [
      [false, 'No'],
      [true, 'Yes'],
    ],
  },
  coreSeed: { label: 'Seed of the core points', rule: wholeNumber(0), group: 'Models', since: 2 },
  corePoints: {
    label: 'Core points',
    rule: wholeNumber(0, LIMITS.rows),
    default: 0,
    group: 'Models',
    since: 1,
    ownControl: true,
    slider: { meaning: 'made-up days near the mean', range: [0, 200], integer: true },
  },
  stockEffect: {
    label: 'α',
    rule: ANY_NUMBER,
    default: 0,
    group: 'Main',
    since: 1,
    ownControl: true,
    slider: { meaning: 'how strongly stock draws demand', range: [0, 1] },
  },
  gridPoints: {
    label: 'Grid points',
    rule: orNull(wholeNumber(2)),
    default: 31,
    group: 'Models',
    since: 1,
    ownControl: true,
    slider: {
      meaning: 'orders per product',
      range: ({ products }): Range => [2, [201, 41, 13][products.length - 1] ?? 5],
      integer: true,
    },
  },
} satisfies Record<string, Setting>;

/** The settings that belong to no one model, and whose controls the page makes from their descriptions alone. */
export const PLAIN_SETTINGS = Object.entries<Setting>(SCENARIO_SETTINGS).filter(
  ([name, { ownControl }]) => !ownControl && !(name in SET_SETTINGS),
);
