import { MODELS } from '../../core/models.ts';
import { DEMAND_SETTINGS } from '../../core/settings/demand-settings.ts';
import { SCENARIO_SETTINGS, SOLVER_SETTINGS } from '../../core/settings/scenario-settings.ts';
import { keysWith } from '../../core/settings/setting.ts';

/** The names that expressions can reach, beside the fields of `scenario` and `textbook`. */

export const MODEL_FACTS = {
  order: 'The order, one amount per product: order[0] is the first',
  profit: 'The promised profit',
  value: 'The paper’s E U, or the loss without a utility',
  gap: 'How much more any order could promise; on a grid, any of its orders',
  iterations: 'How many the run took; it can differ between browsers',
  empty: 'Whether the set is empty',
  days: 'How many days the worst case uses',
  invented: 'How many of them are no past days, with any demand',
  tried: 'The order of each iteration: tried[0][0] is the first',
  levels: 'At how many levels of the first product’s demand those days lie',
  v: 'vₖ, the cost of the order tried, for each iteration',
  t: 'tₖ, the floor: no order costs less. For each iteration from t[1]',
  bound: 'The same floor, in the measure of value',
  found: 'The promised profit of the order tried, for each iteration',
  hoped: 'The most that any order could still promise, for each iteration from hoped[1]',
  quadratic:
    'With H1, one product and no attitude to risk: no day’s profit is below height + slope × z − bend × z², where z is demand minus its past mean',
  setbacks: 'How often vₖ clearly rose',
  retreats: 'How often tₖ fell, which is never',
  unseen: 'The profit on unseen days',
  unseenMean: 'The mean profit on unseen days',
  unseenWorst: 'The mean of the worst 5% of unseen days',
  service:
    'Under law, sample or worstCase, for each product: service.law[0].fillRate, and likewise inStock, sales, lost and leftover',
  kept: 'The share of 40 samples of this size on which the promise is kept',
  curve:
    'Over 20 samples, along its radius: best (the radius that earns most), gain (over SAA), safe (the least to keep 90% of promises) and cost (of that, against SAA)',
  covered: 'With a stock effect: at how many orders of the grid the first answer counts',
  naive: 'With a stock effect: order, promised and profit of a planner who ignores it',
};

export const SAMPLE_FACTS = {
  days: 'How many past days there are',
  mean: 'Their mean demand, per product',
  sd: 'Its standard deviation, per product',
  least: 'The lowest demand among them, per product',
  inside: 'How many of them H2 admits',
  nearest: 'The least γ at which it admits one',
  largest: 'The largest order considered, per product',
  orders: 'How many orders the grid has',
  tolerance: 'The solver’s tolerance, in money',
};

export const ROOTS = ['scenario', 'textbook', 'sample', 'then', ...MODELS];

/** The fields that `controls` and `sweep` take, besides a product's prices. */
export const KNOB_FIELDS = [
  ...keysWith(SCENARIO_SETTINGS, 'slider').filter((key) => !(key in SOLVER_SETTINGS)),
  ...keysWith(DEMAND_SETTINGS, 'slider').map((key) => `demand.${key}`),
];
