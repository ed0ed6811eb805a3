import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { massesOf } from '../distribution.ts';
import { dot, sum } from './dense.ts';

export interface MeanAndCovariance {
  mean: number[];
  covariance: number[][];
}

/** The map z = W(ξ − μ₀) with WΣ₀Wᵀ = I, over the directions in which Σ₀ has any spread. */
export interface Whitening extends MeanAndCovariance {
  rank: number;
  whiten(demand: ArrayLike<number>, times?: number): number[];
  /** The demand whose whitened form is z. */
  colour(z: number[]): number[];
  /** Coordinates of a standardised vector along the kept directions. */
  rotate(standardised: number[]): number[];
  /** Whether ξ − μ₀ lies in the range of Σ₀. */
  inRange(demand: ArrayLike<number>): boolean;
}

/** Eigenvalues of the correlation matrix below this are rounding noise, which whitening would blow up. */
const NULL_EIGENVALUE = 1e-10;
/** In standard deviations: a few times the spread of a direction that was dropped. */
const OFF_RANGE = 1e-4;
/** Rows per block, so that a long table is never copied whole. */
const BLOCK = 2048;

/** The weighted mean and 1/N covariance. A constant column gets its exact value and exactly no variance. */
export function estimateMoments(
  rows: readonly number[][],
  masses = massesOf(rows.length),
): MeanAndCovariance {
  const mass = sum(masses);
  const mean = rows[masses.findIndex((entry) => entry > 0)].map(
    (first, i) => first + rows.reduce((total, row, j) => total + masses[j] * (row[i] - first), 0) / mass,
  );
  const total = Matrix.zeros(mean.length, mean.length);
  for (let from = 0; from < rows.length; from += BLOCK) {
    const roots = Array.from(masses.subarray(from, from + BLOCK), Math.sqrt);
    total.add(new Matrix(rows.slice(from, from + BLOCK)).subRowVector(mean).mulColumnVector(roots).gram());
  }
  return { mean, covariance: total.div(mass).to2DArray() };
}

/** Decomposes the correlation matrix, so that the units of each product do not matter. */
export function whitening({ mean, covariance }: MeanAndCovariance): Whitening {
  const sd = mean.map((_, i) => Math.sqrt(covariance[i][i]));
  const inverseSd = sd.map((value) => (value > 0 ? 1 / value : 0));
  const correlation = covariance.map((row, i) => row.map((entry, j) => entry * inverseSd[i] * inverseSd[j]));
  const eigen = new EigenvalueDecomposition(correlation, { assumeSymmetric: true });
  const directions = eigen.realEigenvalues.map((value, k) => ({
    value,
    axis: eigen.eigenvectorMatrix.getColumn(k),
  }));
  const kept = directions.filter(({ value }) => value > NULL_EIGENVALUE);
  const dropped = directions.filter(({ value }) => value <= NULL_EIGENVALUE);
  const standardise = (demand: ArrayLike<number>): number[] =>
    mean.map((mu, i) => (demand[i] - mu) * inverseSd[i]);

  return {
    mean,
    covariance,
    rank: kept.length,
    // In plain loops, as a grid asks for this millions of times.
    whiten(demand, times = 1) {
      const z: number[] = [];
      for (const { value, axis } of kept) {
        let along = 0;
        for (let i = 0; i < mean.length; i++) along += axis[i] * ((demand[i] - mean[i]) * inverseSd[i]);
        z.push(times * (along / Math.sqrt(value)));
      }
      return z;
    },
    colour: (z) =>
      mean.map(
        (mu, i) =>
          mu + sd[i] * kept.reduce((sum, { value, axis }, k) => sum + axis[i] * Math.sqrt(value) * z[k], 0),
      ),
    rotate: (standardised) => kept.map(({ axis }) => dot(axis, standardised)),
    inRange: (demand) =>
      dropped.every(({ axis }) => Math.abs(dot(axis, standardise(demand))) <= OFF_RANGE) &&
      mean.every((mu, i) => sd[i] > 0 || Math.abs(demand[i] - mu) <= 1e-12 * Math.abs(mu)),
  };
}
