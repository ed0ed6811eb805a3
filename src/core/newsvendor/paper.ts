import { DEFAULT_DEMAND, DEFAULTS, type FullScenario, type Product } from './scenario.ts';

/** The paper's price rule, for the product at `index` (from 0). */
export function paperProduct(index: number): Product {
  const base = 5 + index;
  return { name: `Product ${index + 1}`, cost: base / 10, price: (15 * base) / 100, salvage: base / 20 };
}

export const paperProducts = (count: number): Product[] =>
  Array.from({ length: count }, (_, i) => paperProduct(i));

/** The paper's prices and γ, with our demand and core points. Links are written relative to this. */
export function paperScenario(count = 2): FullScenario {
  return { version: 1, products: paperProducts(count), demand: DEFAULT_DEMAND, ...DEFAULTS, corePoints: 50 };
}
