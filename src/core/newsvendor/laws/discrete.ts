import { bisectLeft, bisectRight } from 'd3-array';
import { dot, sum } from '../../numerics/dense.ts';
import type { Marginal } from './law.ts';

/** Probabilities that add up to p only by rounding still reach it. */
const ROUNDING = 1e-12;

/** A law on finitely many values, under weights that need not add up to 1. */
export function discrete(demands: ArrayLike<number>, masses: ArrayLike<number>): Marginal {
  const merged = new Map<number, number>();
  for (let j = 0; j < demands.length; j++)
    if (masses[j] > 0) merged.set(demands[j], (merged.get(demands[j]) ?? 0) + masses[j]);
  const values = Float64Array.from(merged.keys()).sort();
  const total = sum(masses);
  const weights = values.map((value) => (merged.get(value) ?? 0) / total);
  let reached = 0;
  const cumulative = weights.map((weight) => (reached += weight));
  const mean =
    values[0] +
    dot(
      weights,
      values.map((value) => value - values[0]),
    );
  return {
    mean,
    sd: Math.sqrt(
      dot(
        weights,
        values.map((value) => (value - mean) ** 2),
      ),
    ),
    atoms: { values, weights },
    quantile: (p) =>
      values[p >= 1 ? values.length - 1 : bisectLeft(cumulative, p * (1 - ROUNDING), 0, values.length - 1)],
    cdf: (x) => cumulative[bisectRight(values, x) - 1] ?? 0,
    leftover: (x) => values.reduce((left, value, j) => left + weights[j] * Math.max(0, x - value), 0),
  };
}

export const certain = (demand: number): Marginal => discrete([demand], [1]);
