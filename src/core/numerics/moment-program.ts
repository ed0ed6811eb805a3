import { orthant, secondOrderCone, semidefiniteCone } from './cones.ts';
import type { ConicProgram } from './interior-point.ts';
import { allocate, kernels } from './kernels.ts';

/** max Σ pⱼfⱼ over distributions p with ‖Σ pⱼzʲ‖ ≤ radius and Σ pⱼzʲzʲᵀ ⪯ I. */
export interface MomentProblem {
  n: number;
  /** The points, row-major. */
  z: Float64Array;
  radius: number;
  /** min(1, n/‖z‖²), a bound on the probability of each point. Columns are scaled by it, so that far points do no harm. */
  capacity: Float64Array;
  /** At least 0, with capacityⱼ·fⱼ at most 1. */
  f: Float64Array;
}

/** The kernels read rows four at a time. */
const SPARE = 4;

const pairIndex = (i: number, j: number, size: number): number => i * size - (i * (i - 1)) / 2 + j - i;

const momentMaps = new Map<number, Int32Array>();

/** For each entry of the Schur matrix's lower triangle, where `fourthMoments` leaves its value. */
function momentMap(size: number, stride: number): Int32Array {
  let map = momentMaps.get(size);
  if (!map) {
    const pairs: [number, number][] = [];
    for (let i = 0; i < size; i++) for (let j = i; j < size; j++) pairs.push([i, j]);
    map = new Int32Array((pairs.length * (pairs.length + 1)) / 2);
    for (let a = 0, next = 0; a < pairs.length; a++) {
      const [k, l] = pairs[a];
      for (let b = 0; b <= a; b++) {
        const [i, j] = pairs[b]; // i ≤ k, so i is the least of the four
        const third = Math.min(Math.max(j, k), l);
        map[next++] = pairIndex(i, Math.min(j, k), size) * stride + pairIndex(third, Math.max(j, l), size);
      }
    }
    momentMaps.set(size, map);
  }
  return map;
}

/**
 * The moment problem on the chosen points, as a conic program.
 * x = (scaled p, (radius, −mean), I − second moment) and s = (slacks, (t, q), Q).
 * y holds the coefficients of the monomials of (1, z) in r + q·z + zᵀQz, then t ≥ ‖q‖.
 */
export function momentProgram({ n, z, radius, capacity, f }: MomentProblem, points: number[]): ConicProgram {
  const count = points.length;
  const m = ((n + 1) * (n + 2)) / 2;
  const [ball, matrix] = [count, count + n + 1];
  const width = count + (count % 2);
  const side = m + 1 + SPARE;
  const wasm = kernels();
  const { monomials, long, scratch, short, moments, schur } = allocate({
    monomials: (m + SPARE) * width,
    long: width,
    scratch: 2 * width,
    short: side,
    moments: side * side,
    schur: side * side,
  });

  const b = new Float64Array(m + 1);
  const c = new Float64Array(matrix + n * n);
  b[0] = 1;
  b[m] = radius;
  for (let i = 1; i <= n; i++) b[pairIndex(i, i, n + 1)] = 1;
  points.forEach((point, column) => {
    c[column] = capacity[point] * f[point];
    monomials[column] = capacity[point];
    for (let i = 0, row = n + 1; i < n; i++) {
      const scaled = capacity[point] * z[point * n + i];
      monomials[(i + 1) * width + column] = scaled;
      for (let j = i; j < n; j++) monomials[row++ * width + column] = scaled * z[point * n + j];
    }
  });

  function addSecondOrderBlock(x: Float64Array, w: Float64Array): void {
    let lorentz = x[ball] * w[ball];
    for (let i = 1; i <= n; i++) lorentz -= x[ball + i] * w[ball + i];
    for (let i = 1; i <= n; i++) {
      for (let j = 1; j <= i; j++)
        schur[i * side + j] += x[ball + i] * w[ball + j] + w[ball + i] * x[ball + j];
      schur[i * side + i] += lorentz;
      schur[m * side + i] = x[ball + i] * w[ball] + w[ball + i] * x[ball];
    }
    schur[m * side + m] = 2 * x[ball] * w[ball] - lorentz;
  }

  function addSemidefiniteBlock(x: Float64Array, w: Float64Array): void {
    for (let i = 0, row = n + 1; i < n; i++) {
      for (let j = i; j < n; j++, row++) {
        const [ri, rj] = [matrix + i * n, matrix + j * n];
        for (let k = 0, cell = row * side + n + 1; k <= i; k++) {
          const xik = x[ri + k],
            xjk = x[rj + k],
            wik = w[ri + k],
            wjk = w[rj + k];
          for (let l = k, last = k < i ? n - 1 : j; l <= last; l++) {
            schur[cell++] += (xik * w[rj + l] + xjk * w[ri + l] + wjk * x[ri + l] + wik * x[rj + l]) / 4;
          }
        }
      }
    }
  }

  return {
    b,
    c,
    cones: [orthant(count), secondOrderCone(ball, n), semidefiniteCone(matrix, n)],
    start: { scales: [1 / count, 0.3, 0.3], mu: 1 / count },
    apply(x, out) {
      for (let j = 0; j < count; j++) long[j] = x[j];
      wasm.multiply(monomials.byteOffset, 8 * width, m, count, long.byteOffset, short.byteOffset);
      out[0] = short[0];
      for (let i = 0, row = n + 1; i < n; i++) {
        out[i + 1] = short[i + 1] + x[ball + i + 1];
        for (let j = i; j < n; j++, row++) out[row] = short[row] + x[matrix + i * n + j];
      }
      out[m] = x[ball];
    },
    applyTransposed(y, out) {
      short.fill(0, m).set(y);
      wasm.combine(monomials.byteOffset, 8 * width, m, short.byteOffset, long.byteOffset);
      for (let j = 0; j < count; j++) out[j] = long[j];
      out[ball] = y[m];
      for (let i = 0, row = n + 1; i < n; i++) {
        out[ball + i + 1] = y[i + 1];
        out[matrix + i * n + i] = y[row++];
        for (let j = i + 1; j < n; j++) out[matrix + i * n + j] = out[matrix + j * n + i] = y[row++] / 2;
      }
    },
    factor(x, sInverse) {
      for (let j = 0; j < count; j++) long[j] = x[j] * sInverse[j];
      wasm.fourthMoments(
        monomials.byteOffset,
        8 * width,
        n + 1,
        long.byteOffset,
        scratch.byteOffset,
        moments.byteOffset,
        8 * side,
      );
      const map = momentMap(n + 1, side);
      for (let i = 0, next = 0; i < m; i++)
        for (let j = 0; j <= i; j++) schur[i * side + j] = moments[map[next++]];
      schur.fill(0, m * side);
      addSecondOrderBlock(x, sInverse);
      addSemidefiniteBlock(x, sInverse);
      wasm.factor(schur.byteOffset, 8 * side, m + 1, short.byteOffset);
    },
    solve(rhs) {
      short.set(rhs);
      wasm.substitute(schur.byteOffset, 8 * side, m + 1, short.byteOffset);
      for (let i = 0; i <= m; i++) rhs[i] = short[i];
    },
  };
}
