import { type Distribution, rowOf } from '../distribution.ts';
import type { Marginal } from './laws/law.ts';

/** How well one product's order serves its demand. The first three are units a day. */
export interface Service {
  sales: number;
  lost: number;
  leftover: number;
  /** The share of demand that is met. */
  fillRate: number;
  /** The share of days on which all of it is. */
  inStock: number;
}

/** A solver that aims at an order of 200 may reach 199.99999999999994. That still covers a demand of 200. */
const withRounding = (order: number): number => order * (1 + 1e-11);

function fromParts(order: number, mean: number, leftover: number, inStock: number): Service {
  const sales = order - leftover;
  return {
    sales,
    lost: Math.max(0, mean - sales),
    leftover,
    fillRate: mean > 0 ? Math.min(1, sales / mean) : 1,
    inStock: Math.min(1, inStock),
  };
}

export const serviceUnder = ({ mean, leftover, cdf }: Marginal, order: number): Service =>
  fromParts(order, mean, leftover(order), cdf(withRounding(order)));

/** Each product's service under a distribution on a support. */
export function serviceOn(distribution: Distribution, support: Float64Array, order: number[]): Service[] {
  const [means, leftovers, inStock] = [0, 1, 2].map(() => order.map(() => 0));
  distribution.weights.forEach((p, e) => {
    const row = rowOf(distribution, e, support, order.length);
    for (let i = 0; i < row.length; i++) {
      means[i] += p * row[i];
      leftovers[i] += p * Math.max(0, order[i] - row[i]);
      if (row[i] <= withRounding(order[i])) inStock[i] += p;
    }
  });
  return order.map((amount, i) => fromParts(amount, means[i], leftovers[i], inStock[i]));
}

export type Target = 'fillRate' | 'inStock';

/** The least order that reaches a share from 0 to 1; infinite if none does. */
export function orderFor(demand: Marginal, measure: Target, share: number): number {
  if (share <= 0 || demand.mean === 0) return 0;
  if (measure === 'inStock' || share >= 1) return Math.max(0, demand.quantile(share));
  const reaches = (order: number): boolean => serviceUnder(demand, order).fillRate >= share;
  let short = 0;
  let enough = demand.mean;
  while (!reaches(enough) && enough < 1e12 * demand.mean) [short, enough] = [enough, 2 * enough];
  if (!reaches(enough)) return Infinity;
  for (let round = 0; round < 50; round++) {
    const middle = (short + enough) / 2;
    if (reaches(middle)) enough = middle;
    else short = middle;
  }
  return Number(enough.toPrecision(12));
}
