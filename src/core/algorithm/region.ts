import { dot } from '../numerics/dense.ts';

/** X: a box, and perhaps a budget cost·x ≤ limit with costs ≥ 0 that the box's lower corner meets. */
export interface Region {
  lower: number[];
  upper: number[];
  budget: { cost: number[]; limit: number } | null;
}

/** Clips x to the box, then draws it towards the lower corner until it is within the budget. */
export function pullInside({ lower, upper, budget }: Region, x: number[]): number[] {
  const clipped = x.map((entry, i) => Math.min(upper[i], Math.max(lower[i], entry)));
  if (!budget) return clipped;
  const [least, spent] = [dot(budget.cost, lower), dot(budget.cost, clipped)];
  if (spent <= Math.max(least, budget.limit)) return clipped;
  const share = Math.max(0, budget.limit - least) / (spent - least);
  return clipped.map((entry, i) => lower[i] + share * (entry - lower[i]));
}

/** Allows for rounding in the sum, which would otherwise shut out an order that spends the budget exactly. */
export function withinBudget({ budget }: Pick<Region, 'budget'>, x: number[]): boolean {
  return !budget || dot(budget.cost, x) <= budget.limit * (1 + 1e-12);
}
