import type { Summary } from '../../../core/experiments/summary.ts';
import { formatNumber } from '../../../core/format.ts';
import type { FullScenario } from '../../../core/newsvendor/scenario.ts';
import { sum } from '../../../core/numerics/dense.ts';
import { attitudeOf } from '../../../core/problem/attitudes/registry.ts';
import { legibleUtility } from '../../../core/problem/utility.ts';
import type { MEASURE_NAMES } from '../../state/options.ts';
import { knownAmounts } from '../orders.ts';
import { PROFIT, unitsFor } from '../units.ts';

export type Measure = (typeof MEASURE_NAMES)[number];

/** What a sweep or a map can show. `judged` needs unseen days, and `ofProduct` a product. */
export const MEASURES: Record<Measure, { name: string; judged?: boolean; ofProduct?: boolean }> = {
  promise: { name: 'Promise' },
  order: { name: 'Order', ofProduct: true },
  unseen: { name: 'Unseen profit', judged: true },
  fillRate: { name: 'Fill rate', judged: true, ofProduct: true },
  inStock: { name: 'Chance in stock', judged: true, ofProduct: true },
  lost: { name: 'Lost sales', judged: true, ofProduct: true },
  leftover: { name: 'Leftovers', judged: true, ofProduct: true },
};

export interface Shown {
  measure: Measure;
  product: number;
  /** Whether a promise is a profit, and not in the paper's units. */
  profit: boolean;
}

export interface Reading {
  name: string;
  title: string;
  of(result: Summary): number | null;
  /** Given if not every digit of a value is known. */
  doubtOf?(result: Summary): number | undefined;
}

/** `fields` are those that vary. Values of E U for different attitudes are on different scales, so those show profit. */
export function readingOf(
  { measure, product, profit }: Shown,
  scenario: FullScenario,
  results: readonly Summary[],
  fields: string[],
): Reading {
  const { name } = MEASURES[measure];
  if (measure === 'order')
    return {
      name,
      title: `Order of ${scenario.products[product].name}`,
      of: ({ order }) => order?.[product] ?? null,
      doubtOf: ({ doubt }) => doubt?.[product],
    };
  if (measure === 'unseen')
    return { name, title: 'Profit on unseen days', of: ({ unseen }) => unseen ?? null };
  if (measure !== 'promise')
    return {
      name,
      title: `${name} of ${scenario.products[product].name}`,
      of: ({ service }) => service?.[product][measure] ?? null,
    };
  const attitude = attitudeOf(scenario);
  const units =
    profit || fields.includes('riskTolerance') || fields.includes('cvar')
      ? PROFIT
      : unitsFor(
          attitude,
          legibleUtility(
            results.flatMap(({ promised }) => (promised === null ? [] : [0 - promised])),
            attitude.rho,
          ),
        );
  return {
    name: units.profit ? name : 'Value',
    title: units.title,
    of: ({ promised }) => (promised === null ? null : units.of(0 - promised)),
  };
}

/** A value that was read from these results, or is their difference, for a sentence. */
export function inWords(
  { doubtOf }: Reading,
  value: number,
  sources: readonly (Summary | undefined)[],
): string {
  if (!doubtOf) return formatNumber(value, 3);
  const doubt = sum(sources.map((result) => (result && doubtOf(result)) ?? NaN));
  const [amount] = knownAmounts([value], Number.isNaN(doubt) ? undefined : [doubt]);
  return amount.replace('≈', 'about ');
}

export const isUnconverged = (result: Summary | undefined): boolean =>
  result !== undefined && result.status !== 'optimal' && result.status !== 'empty-ambiguity-set';
