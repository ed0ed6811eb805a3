import { fingerprint } from '../../core/fingerprint.ts';
import { formatShort } from '../../core/format.ts';
import { LAWS } from '../../core/newsvendor/laws/registry.ts';
import { editsOf, type FullScenario } from '../../core/newsvendor/scenario.ts';
import { attitudeOf } from '../../core/problem/attitudes/registry.ts';
import { PARAMETERS } from './parameters.ts';

const PRODUCT_FIELDS = {
  cost: 'cost',
  price: 'price',
  salvage: 'salvage',
  penalty: 'penalty',
  minOrder: 'least order',
  maxOrder: 'largest order',
  minDemand: 'least demand',
  maxDemand: 'largest demand',
} as const;

export interface Difference {
  field: string;
  label: string;
  /** Both are empty for what is too large to show. */
  from: string;
  to: string;
}

const text = (value: unknown): string =>
  typeof value === 'number' ? formatShort(value, 6) : String(value ?? 'none');

export const lawInWords = ({ demand }: FullScenario): string =>
  demand.kind === 'table'
    ? 'a table'
    : [...new Set([demand.kind].flat())].map((kind) => LAWS[kind].label).join(' and ');

const ATTITUDES = { average: 'average', exponential: 'utility', cvar: 'worst days' };

/** How one scenario differs from another. */
export function differences(before: FullScenario, after: FullScenario): Difference[] {
  const found: Difference[] = [];
  function compare(field: string, label: string, get: (scenario: FullScenario) => unknown): void {
    const from = get(before);
    const to = get(after);
    if (typeof from === 'object' || typeof to === 'object') {
      if (fingerprint(from) !== fingerprint(to)) found.push({ field, label, from: '', to: '' });
    } else if (from !== to) found.push({ field, label, from: text(from), to: text(to) });
  }
  compare('products', 'Products', ({ products }) => products.length);
  compare('demand.kind', 'Demand', lawInWords);
  compare('wholeUnits', 'Whole units', ({ wholeUnits }) => (wholeUnits ? 'yes' : 'no'));
  compare('support', 'Adversary on', ({ support }) => (support === 'any' ? 'any demand' : 'past days'));
  compare('wassersteinOrder', 'Wasserstein’s order', ({ wassersteinOrder = 1 }) => wassersteinOrder);
  compare('attitude', 'Risk attitude', (scenario) => ATTITUDES[attitudeOf(scenario).kind]);
  for (const { field, label, get } of Object.values(PARAMETERS)) {
    // A number that no longer applies has gone with its law or attitude, which is named instead.
    if (get(after) !== undefined || field === 'budget') compare(field, label, get);
  }
  if (before.gridPoints !== null && after.gridPoints === null)
    found.push({ field: 'search', label: 'Search', from: 'a grid', to: 'all orders' });
  for (const [i, { name }] of after.products.slice(0, before.products.length).entries()) {
    for (const [key, label] of Object.entries(PRODUCT_FIELDS))
      compare(
        `products.${key}`,
        `${name} ${label}`,
        ({ products }) => products[i][key as keyof typeof PRODUCT_FIELDS],
      );
  }
  compare('demand.edits', 'Days changed by hand', ({ demand }) =>
    demand.kind === 'table' ? 0 : editsOf(demand).length,
  );
  if (lawInWords(before) === lawInWords(after) && found.at(-1)?.field !== 'demand.edits')
    compare('demand.rows', 'Other demand data', ({ demand }) => Object.values(demand).filter(Array.isArray));
  compare('moments', 'Given moments', ({ moments }) => moments);
  return found;
}

/** As “γ₁ 0.3, Seed 2”. */
export const settingsOf = (found: Difference[]): string =>
  found.map(({ label, to }) => `${label} ${to}`.trim()).join(', ');
