// The moment problem as a conic program: max c·x subject to Ax = b, with the dual min b·y subject to s = Aᵀy − c.
// x = (scaled p, (radius, −mean), I − second moment) and s = (slacks, (t, q), Q).
// y holds the coefficients of the m monomials of (1, z) in r + q·z + zᵀQz, then t ≥ ‖q‖.
import { ball, count, length, lorentz, matrix, n } from './cones';
import { combine, factor, fourthMoments, multiply, pairIndex, SPARE, substitute } from './kernels';
import { allocate, clear, copy, UNSET, Vector } from './vector';

export let b = UNSET;
export let c = UNSET;
/** The length of y. */
export let rows = 0;

let m = 0;
/** Row lengths of `monomials` and of the two square matrices. */
let width = 0;
let side = 0;
let monomials = UNSET;
let moments = UNSET;
let schur = UNSET;
let perPoint = UNSET;
let perRow = UNSET;
let scratch = UNSET;

/** `points` has a row (capacity, f, z₁ … zₙ) for each point. */
export function setUpProgram(points: Vector, radius: f64): void {
  m = ((n + 1) * (n + 2)) / 2;
  rows = m + 1;
  width = count + (count & 1);
  side = rows + SPARE;
  b = allocate(rows);
  c = allocate(length);
  monomials = allocate((m + SPARE) * width);
  moments = allocate(side * side);
  schur = allocate(side * side);
  perPoint = allocate(width);
  perRow = allocate(2 * side);
  scratch = allocate(2 * width);

  b[0] = 1;
  b[m] = radius;
  for (let i = 1; i <= n; i++) b[pairIndex(i, i, n + 1)] = 1;
  for (let column = 0; column < count; column++) {
    const point = points.from(column * (n + 2)),
      capacity = point[0],
      z = point.from(2);
    c[column] = capacity * point[1];
    monomials[column] = capacity;
    for (let i = 0, row = n + 1; i < n; i++) {
      monomials[(i + 1) * width + column] = capacity * z[i];
      for (let j = i; j < n; j++, row++) monomials[row * width + column] = capacity * z[i] * z[j];
    }
  }
}

/** out = Ax */
export function apply(x: Vector, out: Vector): void {
  multiply(monomials.at(0), 8 * width, m, count, x.at(0), perRow.at(0));
  out[0] = perRow[0];
  for (let i = 0, row = n + 1; i < n; i++) {
    out[i + 1] = perRow[i + 1] + x[ball + i + 1];
    for (let j = i; j < n; j++, row++) out[row] = perRow[row] + x[matrix + i * n + j];
  }
  out[m] = x[ball];
}

/** out = Aᵀy */
export function applyTransposed(y: Vector, out: Vector): void {
  copy(perRow, y, m);
  clear(perRow.from(m), SPARE);
  combine(monomials.at(0), 8 * width, m, perRow.at(0), out.at(0));
  out[ball] = y[m];
  for (let i = 0, row = n + 1; i < n; i++) {
    out[ball + i + 1] = y[i + 1];
    for (let j = i; j < n; j++, row++) {
      const entry = i === j ? y[row] : y[row] / 2;
      out[matrix + i * n + j] = entry;
      out[matrix + j * n + i] = entry;
    }
  }
}

/** The entry for monomials (i, j) and (k, l) is the fourth moment with those four indices in order. */
function setPointBlock(x: Vector, w: Vector): void {
  const size = n + 1;
  for (let j = 0; j < count; j++) perPoint[j] = x[j] * w[j];
  fourthMoments(monomials.at(0), 8 * width, size, perPoint.at(0), scratch.at(0), moments.at(0), 8 * side);
  for (let k = 0, row = 0; k < size; k++) {
    for (let l = k; l < size; l++, row++) {
      for (let i = 0, cell = row * side; i <= k; i++) {
        for (let j = i, last = i < k ? n : l; j <= last; j++, cell++) {
          schur[cell] =
            moments[pairIndex(i, min(j, k), size) * side + pairIndex(min(max(j, k), l), max(j, l), size)];
        }
      }
    }
  }
}

function addBallBlock(x: Vector, w: Vector): void {
  const product = lorentz(x, w);
  clear(schur.from(m * side), side);
  for (let i = 1; i <= n; i++) {
    for (let j = 1; j <= i; j++) schur[i * side + j] += x[ball + i] * w[ball + j] + w[ball + i] * x[ball + j];
    schur[i * side + i] += product;
    schur[m * side + i] = x[ball + i] * w[ball] + w[ball + i] * x[ball];
  }
  schur[m * side + m] = 2 * x[ball] * w[ball] - product;
}

function addMatrixBlock(x: Vector, w: Vector): void {
  for (let i = 0, row = n + 1; i < n; i++) {
    for (let j = i; j < n; j++, row++) {
      const xi = x.from(matrix + i * n),
        xj = x.from(matrix + j * n),
        wi = w.from(matrix + i * n),
        wj = w.from(matrix + j * n);
      for (let k = 0, cell = row * side + n + 1; k <= i; k++) {
        const xik = xi[k] / 4,
          xjk = xj[k] / 4,
          wik = wi[k] / 4,
          wjk = wj[k] / 4;
        for (let l = k, last = k < i ? n - 1 : j; l <= last; l++, cell++) {
          schur[cell] += xik * wj[l] + xjk * wi[l] + wjk * xi[l] + wik * xj[l];
        }
      }
    }
  }
}

/** Forms and factors the Schur matrix A H Aᵀ, where H v = {x, v, s⁻¹}. */
export function factorSchur(x: Vector, sInverse: Vector): void {
  setPointBlock(x, sInverse);
  addBallBlock(x, sInverse);
  addMatrixBlock(x, sInverse);
  factor(schur.at(0), 8 * side, rows, perRow.at(0));
}

/** Solves with the Schur matrix, in place. */
export function solveSchur(rhs: Vector): void {
  substitute(schur.at(0), 8 * side, rows, rhs.at(0));
}
