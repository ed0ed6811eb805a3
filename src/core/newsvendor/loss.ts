import { dot, sum } from '../numerics/dense.ts';
import type { Loss } from '../problem/objective.ts';
import type { Product } from './scenario.ts';

/** L(x, ξ) = (c − v)ᵀx + (v − h)ᵀ(x − ξ)₊ over the row-major `support`. Everything else asks this for a loss. */
export function newsvendorLoss(products: Product[], support: Float64Array): Loss {
  const n = products.length;
  const margin = products.map(({ cost, price }) => cost - price);
  const waste = Float64Array.from(products, ({ price, salvage }) => price - salvage);
  return {
    at(x, points) {
      const order = Float64Array.from(x);
      const soldOut = dot(margin, x);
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
    },
    slope(x, points, weights) {
      const unsold = new Float64Array(n);
      points.forEach((j, e) => {
        for (let i = 0; i < n; i++) if (x[i] > support[j * n + i]) unsold[i] += weights[e];
      });
      const total = sum(weights);
      return margin.map((unit, i) => unit + (waste[i] * unsold[i]) / total);
    },
  };
}

/** One product's loss for an order, at each of some demands. */
export const productLosses = (product: Product, order: number, demands: ArrayLike<number>): Float64Array =>
  newsvendorLoss([product], Float64Array.from(demands)).at([order]);

/** S = Σ (vᵢ − hᵢ) μ₀ᵢ, the money at stake, or 1 if that is 0. */
export function moneyScale(products: Product[], mean: number[]): number {
  return products.reduce((total, { price, salvage }, i) => total + (price - salvage) * mean[i], 0) || 1;
}
