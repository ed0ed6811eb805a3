import { paperProduct } from './paper.ts';
import type { FullScenario } from './scenario.ts';

export function withProduct(
  scenario: FullScenario,
  index: number,
  change: Partial<FullScenario['products'][number]>,
): FullScenario {
  return {
    ...scenario,
    products: scenario.products.map((product, i) => (i === index ? { ...product, ...change } : product)),
  };
}

/** Keeps the first products, and prices new ones by the paper's rule. Only for generated demand. */
export function withProductCount(scenario: FullScenario, count: number): FullScenario {
  const { demand, products } = scenario;
  if (demand.kind !== 'lognormal') return scenario;
  const resize = (value: number | number[]): number | number[] =>
    Array.isArray(value)
      ? Array.from({ length: count }, (_, i) => value[Math.min(i, value.length - 1)])
      : value;
  return {
    ...scenario,
    products: Array.from({ length: count }, (_, i) => products[i] ?? paperProduct(i)),
    demand: { ...demand, mean: resize(demand.mean), cv: resize(demand.cv) },
  };
}
