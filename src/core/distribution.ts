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

/** Equal probability on points 0 … count−1. */
export function uniform(count: number): Distribution {
  return sparse(new Float64Array(count).fill(1));
}

export function dense({ points, weights }: Distribution, count: number): number[] {
  const probabilities = new Array<number>(count).fill(0);
  points.forEach((point, i) => (probabilities[point] = weights[i]));
  return probabilities;
}
