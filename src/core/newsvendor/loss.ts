import type { ConvexObjective } from '../algorithm/types.ts';
import type { Distribution } from '../distribution.ts';
import { extent } from '../numerics/dense.ts';
import { certaintyEquivalent, type RiskTolerance } from '../risk.ts';
import type { Product } from './scenario.ts';

export interface NewsvendorObjective extends ConvexObjective<Distribution> {
  /** L(x, ξʲ) at every point. */
  losses(x: number[]): Float64Array;
  /** The least of those: a bound under every distribution. */
  floor(x: number[]): number;
}

/** L(x, ξ) = (c − v)ᵀx + (v − h)ᵀ(x − ξ)₊ over the row-major `support`, and its certainty equivalent. */
export function newsvendorObjective(
  products: Product[],
  support: Float64Array,
  rho: RiskTolerance,
): NewsvendorObjective {
  const n = products.length;
  const margin = products.map(({ cost, price }) => cost - price);
  const waste = Float64Array.from(products, ({ price, salvage }) => price - salvage);

  function lossesAt(x: number[], points?: Int32Array): Float64Array {
    const order = Float64Array.from(x);
    const soldOut = margin.reduce((sum, unit, i) => sum + unit * x[i], 0);
    const losses = new Float64Array(points ? points.length : support.length / n);
    for (let e = 0; e < losses.length; e++) {
      let twiceWasted = 0;
      for (let i = 0, row = (points ? points[e] : e) * n; i < n; i++) {
        const left = order[i] - support[row + i];
        twiceWasted += waste[i] * (left + Math.abs(left)); // (·)₊ without a branch, which random demand would defeat
      }
      losses[e] = soldOut + twiceWasted / 2;
    }
    return losses;
  }

  return {
    losses: (x) => lossesAt(x),
    floor: (x) => extent(lossesAt(x))[0],
    value: (x, { points, weights }) => certaintyEquivalent(lossesAt(x, points), weights, rho),
    slope(x, { points, weights }) {
      const losses = lossesAt(x, points);
      const top = extent(losses)[1];
      const unsold = new Float64Array(n);
      let total = 0;
      points.forEach((j, e) => {
        const tilted = rho === null ? weights[e] : weights[e] * Math.exp((losses[e] - top) / rho);
        total += tilted;
        for (let i = 0; i < n; i++) if (x[i] > support[j * n + i]) unsold[i] += tilted;
      });
      return margin.map((unit, i) => unit + (waste[i] * unsold[i]) / total);
    },
  };
}

/** Row-major copy of a table. */
export function flatten(rows: readonly number[][]): Float64Array {
  const n = rows[0].length;
  const flat = new Float64Array(rows.length * n);
  rows.forEach((row, j) => flat.set(row, j * n));
  return flat;
}

/** S = Σ (vᵢ − hᵢ) μ₀ᵢ, the money at stake, or 1 if that is 0. */
export function moneyScale(products: Product[], mean: number[]): number {
  return products.reduce((sum, { price, salvage }, i) => sum + (price - salvage) * mean[i], 0) || 1;
}
