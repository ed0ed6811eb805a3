import { extent } from './numerics/dense.ts';

/** A distribution on a finite support, holding only the points that carry probability. */
export interface Distribution {
  points: Int32Array;
  weights: Float64Array;
}

/** Normalises masses; mass i belongs to `points[i]`, or to point i if there is no such list. */
export function sparse(masses: ArrayLike<number>, points?: ArrayLike<number>): Distribution {
  const kept: number[] = [];
  let total = 0;
  for (let i = 0; i < masses.length; i++) {
    if (masses[i] > 0) {
      kept.push(i);
      total += masses[i];
    }
  }
  return {
    points: Int32Array.from(points ? kept.map((i) => points[i]) : kept),
    weights: Float64Array.from(kept.map((i) => masses[i] / total)),
  };
}

/** The weights of `count` rows, equal unless given, scaled so that the largest is 1. */
export function massesOf(count: number, weights?: readonly number[]): Float64Array {
  if (!weights) return new Float64Array(count).fill(1);
  const largest = extent(weights)[1];
  return Float64Array.from(weights, (weight) => weight / largest);
}

/** `share` of the first and the rest of the second. */
export function mixture(first: Distribution, second: Distribution, share: number): Distribution {
  const masses = new Map<number, number>();
  first.points.forEach((j, e) => masses.set(j, share * first.weights[e]));
  second.points.forEach((j, e) => masses.set(j, (masses.get(j) ?? 0) + (1 - share) * second.weights[e]));
  return sparse([...masses.values()], [...masses.keys()]);
}

/** Equal probability on points 0 … count−1. */
export function uniform(count: number): Distribution {
  return sparse(massesOf(count));
}

export function dense({ points, weights }: Distribution, count: number): number[] {
  const probabilities = new Array<number>(count).fill(0);
  points.forEach((point, i) => (probabilities[point] = weights[i]));
  return probabilities;
}
