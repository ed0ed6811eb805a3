import { formatPercent, formatShort } from '../format.ts';
import { marginalOf } from './demand.ts';
import type { Marginal, MeanAndSd } from './laws/law.ts';
import { mistakeCosts } from './loss.ts';
import type { Product, Scenario } from './scenario.ts';
import { type Service, serviceUnder } from './service.ts';

/** An order and its mean profit; both are null where more is always better. */
export interface Rule {
  order: number | null;
  profit: number | null;
}

export interface ServedRule extends Rule {
  service: Service | null;
}

/** The textbook's answers for one product: risk-neutral, under the true law, and without limits, budget or whole units. */
export interface Textbook {
  name: string;
  fractile: number;
  known: ServedRule;
  atMean: ServedRule;
  /** Its profit is the worst over all demand with this mean and variance. It has none if the variance is infinite. */
  scarf: Rule;
  perfectInformation: number;
  /** Given if the law needs a word. */
  notes?: string[];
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
  if (sd === Infinity) return ENDLESS;
  if (under <= 0 || mean ** 2 * under < sd ** 2 * over)
    return { order: 0, profit: 0 - (product.penalty ?? 0) * mean };
  if (over < 0 || (over === 0 && sd > 0)) return ENDLESS;
  const odds = Math.sqrt(under / over);
  return {
    order: sd > 0 ? mean + (sd / 2) * (odds - 1 / odds) : mean,
    profit: (product.price - product.cost) * mean - sd * Math.sqrt(under * over),
  };
}

export const ruleFor = (product: Product, demand: Marginal, order: number): ServedRule =>
  order < Infinity
    ? { order, profit: meanProfit(product, demand, order), service: serviceUnder(demand, order) }
    : { ...ENDLESS, service: null };

function* aboutLaw(product: Product, demand: Marginal, { order, profit }: Rule): Generator<string> {
  if (demand.sd === Infinity) yield 'This law’s variance is infinite, so Scarf’s rule has no answer.';
  if (!demand.drawn) return;
  const at = order ?? demand.mean;
  const whole = formatShort(profit ?? meanProfit(product, demand, at));
  const raised = formatShort(meanProfit(product, demand.drawn, at));
  // The difference is worth a word only if it reaches a digit that is printed.
  if (raised !== whole)
    yield `The textbook’s formula lets demand be negative (${formatPercent(demand.cdf(0))} of days); with that as 0, its profit of ${whole} becomes ${raised}.`;
}

export function textbookFor(product: Product, demand: Marginal): Textbook {
  const { name, price, cost, penalty = 0 } = product;
  const { under, over } = mistakeCosts(product);
  const fractile = under + over > 0 ? under / (under + over) : 0;
  const known = ruleFor(
    product,
    demand,
    under <= 0 ? 0 : over < 0 ? Infinity : Math.max(0, demand.quantile(fractile)),
  );
  const notes = [...aboutLaw(product, demand, known)];
  return {
    name,
    fractile,
    known,
    atMean: ruleFor(product, demand, demand.mean),
    scarf: scarfRule(product, demand),
    perfectInformation: Math.max(price - cost, 0 - penalty) * demand.mean,
    ...(notes.length > 0 && { notes }),
  };
}

export const textbookOf = (scenario: Pick<Scenario, 'products' | 'demand'>): Textbook[] =>
  scenario.products.map((product, i) => textbookFor(product, marginalOf(scenario, i)));
