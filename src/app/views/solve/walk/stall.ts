import { DEFAULTS, type FullScenario } from '../../../../core/newsvendor/scenario.ts';
import { tightAxis } from '../../../charts/axes.ts';

/** The walk's problem: one product at a real scale, for its plain average profit. Its seed gives a sample without a stray day, and with a mean near the true one. */
export const STALL = {
  version: 1,
  products: [{ name: 'Soup', cost: 4, price: 7, salvage: 0, maxOrder: 90 }],
  demand: { kind: 'lognormal', samples: 30, mean: 60, cv: 0.3, correlation: 0, seed: 28 },
  ...DEFAULTS,
  riskTolerance: null,
} satisfies FullScenario;

export const CURRENCY = '€';

export const [SOUP] = STALL.products;

/** Well above the best order, so that the first answer has something to teach. */
export const FIRST_ORDER = 80;

/** The gap at which an order counts as proved nearly best. It is about 1% of the best promise. */
export const NEAR_ENOUGH = 1;

/** The planner and the bounds share this axis, so that a height can be followed from one into the other. */
export const COST_AXIS = tightAxis('Worst-case cost', [-170, 20]);

/** What the largest order earns on the slowest day and on the busiest. The axis of a day's profit holds still between them. */
export const PROFIT_REACH = [-150, 270];
