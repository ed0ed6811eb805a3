import { clamp, columnOf, dot, risingOrder, sum } from '../numerics/dense.ts';
import type { Loss } from '../problem/loss.ts';
import type { Product } from './scenario.ts';

/**
 * L(x, ξ) = (c − v)ᵀx + (v − h)ᵀ(x − ξ)₊ + bᵀ(ξ − x)₊ over the row-major `support`. Everything else asks this for a loss.
 *
 * With whole units only whole orders count, and between them the loss is taken to run straight. That is the highest convex
 * function through the same values, so its cuts leave the integer solver almost nothing to do.
 */
export function newsvendorLoss(products: Product[], support: Float64Array, wholeUnits = false): Loss {
  const n = products.length;
  const size = support.length / n;
  const margin = products.map(({ cost, price }) => cost - price);
  const waste = Float64Array.from(products, ({ price, salvage }) => price - salvage);
  const shortage = Float64Array.from(products, ({ penalty = 0 }) => penalty);

  function lossesAt(x: number[], points?: Int32Array): Float64Array {
    const order = new Float64Array(x);
    const soldOut = dot(margin, x);
    const losses = new Float64Array(points ? points.length : size);
    for (let e = 0; e < losses.length; e++) {
      let twice = 0;
      for (let i = 0, row = (points ? points[e] : e) * n; i < n; i++) {
        const left = order[i] - support[row + i];
        const distance = Math.abs(left); // (·)₊ without a branch, which random demand would defeat
        twice += waste[i] * (distance + left) + shortage[i] * (distance - left);
      }
      losses[e] = soldOut + twice / 2;
    }
    return losses;
  }

  /** A straight line lies above the loss only where a demand falls between the same two whole orders. */
  function straightened(x: number[], points?: Int32Array): Float64Array {
    const losses = lossesAt(x, points);
    x.forEach((amount, i) => {
      const below = Math.floor(amount);
      const part = amount % 1;
      if (part === 0) return;
      for (let e = 0; e < losses.length; e++) {
        const kink = support[(points ? points[e] : e) * n + i] - below;
        if (kink > 0 && kink < 1)
          losses[e] += (waste[i] + shortage[i]) * (Math.min(kink, part) - kink * part);
      }
    });
    return losses;
  }

  const parts: Loss[] = [];
  const part = (i: number): Loss =>
    (parts[i] ??= newsvendorLoss([products[i]], columnOf(support, n, i), wholeUnits));

  const ranked: Int32Array[] = [];
  /** Each product's critical fractile. */
  const minimiser: Loss['minimiser'] = (probabilities, prices, { lower, upper }) =>
    prices.map((price, i) => {
      const fractile = (shortage[i] - margin[i] - price) / (waste[i] + shortage[i]);
      if (!(fractile > 0)) return lower[i];
      const rising = (ranked[i] ??= risingOrder(columnOf(support, n, i)));
      for (let e = 0, below = 0; e < size; e++) {
        below += probabilities[rising[e]];
        if (below < fractile) continue;
        const best = clamp(support[rising[e] * n + i], lower[i], upper[i]);
        if (!wholeUnits || best % 1 === 0) return best;
        const [down, up] = [Math.floor(best), Math.ceil(best)].map((x) =>
          dot(probabilities, part(i).at([x])),
        );
        return up + price < down ? Math.ceil(best) : Math.floor(best);
      }
      return upper[i];
    });

  return {
    part,
    minimiser,
    hinges: wholeUnits
      ? undefined
      : {
          rates: margin.map((rate, i) => rate - shortage[i]),
          bends: products.map(stakePerUnit),
          kinks: support,
        },
    over: (rows) => newsvendorLoss(products, rows, wholeUnits),
    at: wholeUnits ? straightened : lossesAt,
    leastOn({ lower, upper }) {
      const losses = new Float64Array(size);
      support.forEach((demand, cell) => {
        const i = cell % n;
        const at = (x: number): number => productLoss(products[i], x, demand);
        losses[(cell - i) / n] += Math.min(at(lower[i]), at(clamp(demand, lower[i], upper[i])), at(upper[i]));
      });
      return losses;
    },
    slope(x, points, weights) {
      const total = sum(weights);
      return x.map((amount, i) => {
        // How much of the last unit ordered goes unsold.
        const top = Math.ceil(amount);
        let unsold = 0;
        for (let e = 0; e < points.length; e++) {
          const demand = support[points[e] * n + i];
          if (wholeUnits) unsold += weights[e] * clamp(top - demand, 0, 1);
          else if (amount > demand) unsold += weights[e];
        }
        return margin[i] + (waste[i] * unsold - shortage[i] * (total - unsold)) / total;
      });
    },
  };
}

/** One product's loss on one day. */
export const productLoss = (
  { cost, price, salvage, penalty = 0 }: Product,
  order: number,
  demand: number,
): number => (cost - price) * order + (order > demand ? price - salvage : -penalty) * (order - demand);

/** What a unit too few and a unit too many cost. */
export const mistakeCosts = ({
  cost,
  price,
  salvage,
  penalty = 0,
}: Product): { under: number; over: number } => ({
  under: price - cost + penalty,
  over: cost - salvage,
});

/** The money that rides on one unit of a product's demand. */
export const stakePerUnit = ({ price, salvage, penalty = 0 }: Product): number => price - salvage + penalty;

/** S = Σ (vᵢ − hᵢ + bᵢ) μ₀ᵢ, the money at stake, or 1 if that is 0. */
export const moneyScale = (products: Product[], mean: number[]): number =>
  dot(products.map(stakePerUnit), mean) || 1;
