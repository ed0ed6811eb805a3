import { sparse, type Transport } from '../distribution.ts';
import { InputError } from '../errors.ts';
import { formatCount } from '../format.ts';
import { extent, sum } from '../numerics/dense.ts';
import { MODEL_INFO } from '../models.ts';
import { type SetContext, squaredDistance } from './context.ts';
import type { PointSet } from './set.ts';

const MOST_ROWS = MODEL_INFO.wasserstein.limits.rows;

/** Moving one row's probability on from one point to a costlier, farther one. */
interface Move {
  from: number;
  to: number;
  distance: number;
  /** The row, and its weight. */
  row: number;
  mass: number;
  /** Gain in f per unit of distance. */
  rate: number;
}

/** The upper concave hull of (distance, f) as one row sees it: where it starts for free, and the moves along it. */
function hullOf(
  distances: Float64Array,
  f: Float64Array,
  costliestFirst: Int32Array,
  row: number,
  mass: number,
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
    row,
    mass,
    rate: rate(hull[i], to),
  }));
  return { start: hull[0], moves };
}

export function checkRows(dataRows: number): void {
  if (dataRows > MOST_ROWS) {
    throw new InputError(
      `The wasserstein model is limited to ${formatCount(MOST_ROWS)} rows, and the demand has ${formatCount(dataRows)}. Use fewer rows or another model.`,
    );
  }
}

/**
 * Distributions on the data rows that the sample reaches by a limited amount of transport. The inner problem is a
 * continuous multiple-choice knapsack, so taking the moves in order of gain per distance is exactly optimal.
 * Of order 2, distances are squared.
 */
export function wasserstein(context: SetContext): PointSet {
  const { dataRows, z, rank, wassersteinRadius, wassersteinOrder = 1, masses: weights } = context;
  checkRows(dataRows);
  const sources = Array.from(sparse(weights).points);
  // A row of weight 0 did not shape Σ₀. If it lies outside its range, no finite transport reaches it.
  const inRange = new Set(context.inRange);
  const targets = new Int32Array(dataRows).map((_, j) => j).filter((j) => weights[j] > 0 || inRange.has(j));
  const distances = sources.map((i) => {
    const centre = z.subarray(i * rank, (i + 1) * rank);
    return new Float64Array(dataRows).map((__, j) =>
      (wassersteinOrder === 1 ? Math.sqrt : Number)(squaredDistance(context, j, centre)),
    );
  });
  const total = sum(weights);

  return {
    maximise(_, { losses, scaleOver }) {
      const f = losses.map(scaleOver(extent(Float64Array.from(targets, (j) => losses[j]))).fromLoss);
      const costliestFirst = targets.toSorted((a, b) => losses[b] - losses[a]);
      const hulls = distances.map((row, e) =>
        hullOf(row, f, costliestFirst, sources[e], weights[sources[e]]),
      );

      // In weights, not probabilities, so that whole moves of equal rows add up exactly.
      const masses = new Float64Array(dataRows);
      hulls.forEach(({ start }, e) => (masses[start] += weights[sources[e]]));
      let budget = wassersteinRadius ** wassersteinOrder * total;
      const reached = new Map<number, Transport[]>();
      for (const { from, to, distance, row, mass, rate } of hulls
        .flatMap(({ moves }) => moves)
        .sort((a, b) => b.rate - a.rate)) {
        if (budget <= 0 || !(rate > 0)) break;
        const share = Math.min(mass, budget / distance);
        masses[from] -= share;
        masses[to] += share;
        budget -= mass * distance;
        const rest = share < mass && reached.has(row) ? [[row, from, (mass - share) / total] as const] : [];
        reached.set(row, [[row, to, share / total], ...rest]);
      }
      return { distribution: { ...sparse(masses), moves: [...reached.values()].flat() } };
    },
  };
}
