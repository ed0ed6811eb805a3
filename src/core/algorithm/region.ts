import { dot } from '../numerics/dense.ts';

/** X: a box, and perhaps a budget cost·x ≤ limit that the box's cheapest corner meets. */
export interface Region {
  lower: number[];
  upper: number[];
  /** Whether decisions are whole numbers. Then the box's corners are whole, and no cost is negative. */
  whole?: boolean;
  budget: { cost: number[]; limit: number } | null;
}

export const cheapestCorner = ({ lower, upper, budget }: Region): number[] =>
  lower.map((least, i) => (budget && budget.cost[i] < 0 ? upper[i] : least));

/** Clips x to the box, then draws it towards the cheapest corner until it is within the budget. */
export function pullInside(region: Region, x: number[]): number[] {
  const { lower, upper, budget } = region;
  const clipped = x.map((entry, i) => Math.min(upper[i], Math.max(lower[i], entry)));
  if (!budget) return clipped;
  const corner = cheapestCorner(region);
  const least = dot(budget.cost, corner);
  const spent = dot(budget.cost, clipped);
  if (spent <= Math.max(least, budget.limit)) return clipped;
  const share = Math.max(0, budget.limit - least) / (spent - least);
  return clipped.map((entry, i) => corner[i] + share * (entry - corner[i]));
}

/** Allows for rounding in the sum, which would otherwise shut out a decision that spends the budget exactly. */
export function withinBudget({ budget }: Pick<Region, 'budget'>, x: number[]): boolean {
  return !budget || dot(budget.cost, x) <= budget.limit + 1e-12 * Math.abs(budget.limit);
}

/** A decision near x that is in the region, and whole if it must be. */
export function nearestAllowed(region: Region, x: number[]): number[] {
  const inside = pullInside(region, x);
  if (!region.whole) return inside;
  const rounded = inside.map((entry) => Math.round(entry));
  // What was rounded up most is given back first. Rounding all down is within the budget.
  for (const i of [...x.keys()].sort((a, b) => rounded[b] - inside[b] - (rounded[a] - inside[a])))
    if (!withinBudget(region, rounded) && region.budget?.cost[i]) rounded[i] = Math.floor(inside[i]);
  return rounded;
}
