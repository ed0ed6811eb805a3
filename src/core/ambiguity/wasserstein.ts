import type { AmbiguitySet } from '../algorithm/types.ts';
import { type Distribution, sparse } from '../distribution.ts';
import { InputError } from '../errors.ts';
import { formatCount } from '../format.ts';
import { extent } from '../numerics/dense.ts';
import { LIMITS } from '../options.ts';
import { unitScale } from '../risk.ts';
import { type SetContext, squaredDistance } from './context.ts';

/** Moving one row's probability on from one point to a costlier, farther one. */
interface Move {
  from: number;
  to: number;
  distance: number;
  /** Gain in f per unit of distance. */
  rate: number;
}

/** The upper concave hull of (distance, f) as one row sees it: where it starts for free, and the moves along it. */
function hullOf(
  distances: Float64Array,
  f: Float64Array,
  costliestFirst: Int32Array,
): { start: number; moves: Move[] } {
  const rate = (near: number, far: number): number => (f[far] - f[near]) / (distances[far] - distances[near]);
  const hull: number[] = [];
  let nearest = Infinity;
  for (let e = 0; e < costliestFirst.length && nearest > 0; e++) {
    const j = costliestFirst[e];
    if (distances[j] >= nearest) continue;
    nearest = distances[j];
    while (
      hull.length > 1 &&
      rate(j, hull[hull.length - 1]) <= rate(hull[hull.length - 1], hull[hull.length - 2])
    )
      hull.pop();
    hull.push(j);
  }
  hull.reverse();
  const moves = hull.slice(1).map((to, i) => ({
    from: hull[i],
    to,
    distance: distances[to] - distances[hull[i]],
    rate: rate(hull[i], to),
  }));
  return { start: hull[0], moves };
}

/**
 * Distributions on the data rows that the sample reaches by a limited amount of transport. The inner problem is a
 * continuous multiple-choice knapsack, so taking the moves in order of gain per distance is exactly optimal.
 */
export function wasserstein(context: SetContext): AmbiguitySet<Distribution> {
  const { dataRows, z, rank, wassersteinRadius, riskTolerance } = context;
  if (dataRows > LIMITS.wassersteinRows) {
    throw new InputError(
      `The wasserstein model is limited to ${formatCount(LIMITS.wassersteinRows)} rows, and the demand has ${formatCount(dataRows)}. Use fewer rows or another model.`,
    );
  }
  const distances = Array.from({ length: dataRows }, (_, i) => {
    const centre = z.subarray(i * rank, (i + 1) * rank);
    return new Float64Array(dataRows).map((__, j) => Math.sqrt(squaredDistance(context, j, centre)));
  });

  return {
    worstCase(x) {
      const losses = context.losses(x).subarray(0, dataRows);
      const f = losses.map(unitScale(extent(losses), riskTolerance).fromLoss);
      const costliestFirst = new Int32Array(dataRows).map((_, j) => j).sort((a, b) => losses[b] - losses[a]);
      const hulls = distances.map((row) => hullOf(row, f, costliestFirst));

      // In rows, not probabilities, so that whole moves add up exactly.
      const masses = new Float64Array(dataRows);
      for (const { start } of hulls) masses[start]++;
      let budget = wassersteinRadius * dataRows;
      for (const { from, to, distance, rate } of hulls
        .flatMap(({ moves }) => moves)
        .sort((a, b) => b.rate - a.rate)) {
        if (budget <= 0 || !(rate > 0)) break;
        const share = Math.min(1, budget / distance);
        masses[from] -= share;
        masses[to] += share;
        budget -= distance;
      }
      return { distribution: sparse(masses) };
    },
  };
}
