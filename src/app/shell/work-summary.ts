import { capitalised, formatShort, plural } from '../../core/format.ts';
import { LIMITS } from '../../core/limits.ts';
import { LAW_NAMES, LAWS } from '../../core/newsvendor/laws/registry.ts';
import { paperProducts } from '../../core/newsvendor/paper.ts';
import type { Product } from '../../core/newsvendor/scenario.ts';
import { PARAMETERS } from '../controls/parameters.ts';
import { workspaceNameOf, OPENING } from '../state/store.ts';
import type { Stored } from '../state/stored-links.ts';

/** What a kept scenario is, from the text of its link alone: its table may be large, or out of reach just now. */
export function summarise({ view, links }: Stored): { products: string; details: string } {
  const given = new URLSearchParams(links[0].slice(links[0].indexOf('?') + 1));
  function read<Value>(name: string): Value | undefined {
    try {
      return (JSON.parse(given.get(name) ?? '') as Value | null) ?? undefined;
    } catch {
      return undefined;
    }
  }
  const opening = OPENING[workspaceNameOf(view)].scenario.products;
  const products = given.has('products')
    ? (read<Product[]>('products') ?? [])
    : paperProducts(Math.min(LIMITS.products, read<number>('n') ?? opening.length));
  const rows = read<unknown[]>('rows');
  const law = LAW_NAMES.find((name) => name === (given.get('kind') ?? 'lognormal'));
  const demand = given.has('rows')
    ? rows
      ? `a table of ${plural(rows.length, 'row')}`
      : 'a large table'
    : `${law ? LAWS[law].label : 'mixed'} demand`;
  const settings = Object.values(PARAMETERS).flatMap(({ field, label }) => {
    const value = read<unknown>(field.replace('demand.', ''));
    return typeof value === 'number' ? [`${label} ${formatShort(value)}`] : [];
  });
  const prices = products
    .slice(0, 2)
    .map(({ cost, price }) => `${formatShort(cost)} → ${formatShort(price)}`);
  return {
    products: products.map(({ name }) => name).join(', ') || 'Products with long names',
    details: capitalised(
      [demand, ...(prices.length > 0 ? [`bought and sold at ${prices.join(', ')}`] : []), ...settings].join(
        '; ',
      ),
    ),
  };
}
