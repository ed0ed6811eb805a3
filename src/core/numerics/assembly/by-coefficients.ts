// The Newton system reduced to Δy, with the Schur matrix A H Aᵀ, where H v = {x, v, s⁻¹}. Its size does not grow with the points.
import { ball, count, length, lorentz, matrix, n, subtractTriple } from './cones';
import { combine, factor, fourthMoments, multiply, pairIndex, PADDING, substitute } from './kernels';
import { apply, applyTransposed, m, monomials, rows, width } from './program';
import { addScaled, allocate, clear, copy, scale, UNSET, Vector } from './vector';

/** The row length of the two square matrices. */
let side = 0;
let moments = UNSET;
let schur = UNSET;
let perPoint = UNSET;
let scratch = UNSET;
let work = UNSET;

export function setUpByCoefficients(): void {
  side = rows + PADDING;
  moments = allocate(side * side);
  schur = allocate(side * side);
  perPoint = allocate(width);
  scratch = allocate(2 * max(width, side));
  work = allocate(length);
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

export function factorByCoefficients(x: Vector, sInverse: Vector): void {
  setPointBlock(x, sInverse);
  addBallBlock(x, sInverse);
  addMatrixBlock(x, sInverse);
  factor(schur.at(0), 8 * side, rows, scratch.at(0));
}

/** Solves AΔx = η·primal, AᵀΔy − Δs = η·dual, Δx + HΔs = centring, for out = (Δx, Δs, Δy). */
export function solveByCoefficients(
  x: Vector,
  sInverse: Vector,
  eta: f64,
  primal: Vector,
  dual: Vector,
  centring: Vector,
  out: Vector,
): void {
  const dx = out,
    ds = out.from(length),
    dy = out.from(2 * length);
  scale(ds, -eta, dual, length);
  copy(dx, centring, length);
  subtractTriple(x, ds, sInverse, dx);
  apply(dx, dy);
  addScaled(dy, -eta, primal, rows);
  substitute(schur.at(0), 8 * side, rows, dy.at(0));
  applyTransposed(dy, work);
  addScaled(ds, 1, work, length);
  subtractTriple(x, work, sInverse, dx);
}

/** The same with no dual residual or centring: the move that takes `excess` off Ax. */
export function undoByCoefficients(x: Vector, sInverse: Vector, excess: Vector, out: Vector): void {
  const ds = out.from(length),
    dy = out.from(2 * length);
  copy(dy, excess, rows);
  substitute(schur.at(0), 8 * side, rows, dy.at(0));
  applyTransposed(dy, ds);
  clear(out, length);
  subtractTriple(x, ds, sInverse, out);
}

export function respondByCoefficients(rise: Vector, out: Vector): void {
  const dy = scratch;
  for (let j = 0; j < count; j++) out[j] = perPoint[j] * rise[j];
  multiply(monomials.at(0), 8 * width, m, count, out.at(0), dy.at(0));
  dy[m] = 0;
  substitute(schur.at(0), 8 * side, rows, dy.at(0));
  clear(dy.from(m), PADDING);
  combine(monomials.at(0), 8 * width, m, dy.at(0), work.at(0));
  for (let j = 0; j < count; j++) out[j] -= perPoint[j] * work[j];
}
