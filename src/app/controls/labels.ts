import { DEMAND_SETTINGS } from '../../core/settings/demand-settings.ts';
import { PRODUCT_SETTINGS } from '../../core/settings/product-settings.ts';
import { SCENARIO_SETTINGS } from '../../core/settings/scenario-settings.ts';
import type { Setting } from '../../core/settings/setting.ts';

export type Labelled = Pick<Setting, 'label' | 'group'>;

/** The parts of a scenario that are more than one value, and so are no settings. */
export const PARTS = {
  products: { label: 'Products', group: 'Products' },
  'demand.kind': { label: 'Law of demand', group: 'Demand' },
  'demand.rows': { label: 'The table', group: 'Main' },
  'demand.weights': { label: 'Probabilities', group: 'Demand' },
  'demand.edits': { label: 'Days changed by hand', group: 'Main' },
  moments: { label: 'Given moments', group: 'Demand' },
  'moments.mean': { label: 'The given mean', group: 'Demand' },
  'moments.covariance': { label: 'The given covariance', group: 'Demand' },
  attitude: { label: 'Risk attitude', group: 'Risk' },
  search: { label: 'Search', group: 'Main' },
} satisfies Record<string, Labelled>;

const under = (prefix: string, table: Record<string, Labelled>): [string, Labelled][] =>
  Object.entries(table).map(([key, setting]) => [prefix + key, setting]);

/** Every field by its path, without the numbers of products and rows: `products.cost`, `demand.seed`, `gamma1`. */
export const LABELLED = new Map([
  ...under('', PARTS),
  ...under('', SCENARIO_SETTINGS),
  ...under('demand.', DEMAND_SETTINGS),
  ...under('products.', PRODUCT_SETTINGS),
]);
