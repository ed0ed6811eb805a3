// The moment problem as a conic program: max c·x subject to Ax = b, with the dual min b·y subject to s = Aᵀy − c.
// x = (scaled p, (radius, −mean), I − second moment) and s = (slacks, (t, q), Q).
// y holds the coefficients of the m monomials of (1, z) in r + q·z + zᵀQz, then t ≥ ‖q‖.
import { ball, count, length, matrix, n } from './cones';
import { combine, multiply, pairIndex, PADDING } from './kernels';
import { allocate, clear, copy, UNSET, Vector } from './vector';

export let b = UNSET;
export let c = UNSET;
/** The length of y. */
export let rows = 0;

export let m = 0;
/** One row of `width` entries for each monomial, times each point's capacity. So the first row is the capacities. */
export let monomials = UNSET;
export let width = 0;
let perRow = UNSET;

/** `points` has a row (capacity, f, z₁ … zₙ) for each point. */
export function setUpProgram(points: Vector, radius: f64): void {
  m = ((n + 1) * (n + 2)) / 2;
  rows = m + 1;
  width = count + (count & 1);
  b = allocate(rows);
  c = allocate(length);
  monomials = allocate((m + PADDING) * width);
  perRow = allocate(rows + PADDING);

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
  clear(perRow.from(m), PADDING);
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

/** The y whose Aᵀy has the same ball and matrix as `v`. Its constant is 0. */
export function readCoefficients(v: Vector, y: Vector): void {
  y[0] = 0;
  y[m] = v[ball];
  for (let i = 0, row = n + 1; i < n; i++) {
    y[i + 1] = v[ball + i + 1];
    for (let j = i; j < n; j++, row++) y[row] = (i === j ? 1 : 2) * v[matrix + i * n + j];
  }
}

/** Sets the ball and the matrix of x so that, without the points, Ax = `share`·`target` in all rows but the first. */
export function fillCones(share: f64, target: Vector, x: Vector): void {
  x[ball] = share * target[m];
  for (let i = 0, row = n + 1; i < n; i++) {
    x[ball + i + 1] = share * target[i + 1];
    for (let j = i; j < n; j++, row++) {
      x[matrix + i * n + j] = share * target[row];
      x[matrix + j * n + i] = share * target[row];
    }
  }
}
