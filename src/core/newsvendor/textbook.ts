import { marginalOf } from './demand.ts';
import type { Marginal, MeanAndSd } from './laws/law.ts';
import { mistakeCosts } from './loss.ts';
import type { Product, Scenario } from './scenario.ts';

/** An order and its mean profit; both are null where more is always better. */
export interface Rule {
  order: number | null;
  profit: number | null;
}

/** The textbook's answers for one product: risk-neutral, under the true law, and without limits, budget or whole units. */
export interface Textbook {
  name: string;
  fractile: number;
  known: Rule;
  atMean: Rule;
  /** Its profit is the worst over all demand with this mean and variance. */
  scarf: Rule;
  perfectInformation: number;
}

const ENDLESS: Rule = { order: null, profit: null };

/** The loss is linear on each side of order = demand, so its mean follows from the mean leftover. */
export function meanProfit(product: Product, { mean, leftover }: Marginal, order: number): number {
  const { under, over } = mistakeCosts(product);
  const left = leftover(order);
  return (product.price - product.cost) * mean - over * left - under * (left + mean - order);
}

/** Scarf (1958), with Gallego and Moon's (1993) test for ordering nothing. */
export function scarfRule(product: Product, { mean, sd }: MeanAndSd): Rule {
  const { under, over } = mistakeCosts(product);
  if (under <= 0 || mean ** 2 * under < sd ** 2 * over)
    return { order: 0, profit: 0 - (product.penalty ?? 0) * mean };
  if (over < 0 || (over === 0 && sd > 0)) return ENDLESS;
  const odds = Math.sqrt(under / over);
  return {
    order: sd > 0 ? mean + (sd / 2) * (odds - 1 / odds) : mean,
    profit: (product.price - product.cost) * mean - sd * Math.sqrt(under * over),
  };
}

export function textbookFor(product: Product, demand: Marginal): Textbook {
  const { name, price, cost, penalty = 0 } = product;
  const { under, over } = mistakeCosts(product);
  const fractile = under + over > 0 ? under / (under + over) : 0;
  const rule = (order: number): Rule =>
    order < Infinity ? { order, profit: meanProfit(product, demand, order) } : ENDLESS;
  return {
    name,
    fractile,
    known: rule(under <= 0 ? 0 : over < 0 ? Infinity : Math.max(0, demand.quantile(fractile))),
    atMean: rule(demand.mean),
    scarf: scarfRule(product, demand),
    perfectInformation: Math.max(price - cost, 0 - penalty) * demand.mean,
  };
}

export const textbookOf = (scenario: Pick<Scenario, 'products' | 'demand'>): Textbook[] =>
  scenario.products.map((product, i) => textbookFor(product, marginalOf(scenario, i)));
