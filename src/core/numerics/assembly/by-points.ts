// The Newton system reduced to the points' masses, which is far smaller when they are fewer than the coefficients.
// A move Δp of the masses fixes that of the ball and the matrix, Δx = ZΔp. What is left is ZᵀKZ, where K v = {s, v, x⁻¹},
// bordered by the row that keeps the total mass. So x and s have swapped the parts that they have in by-coefficients.ts.
import { ball, count, length, lorentz, matrix, n, subtractTriple } from './cones';
import { block, factor, multiply, PADDING, substitute } from './kernels';
import { apply, applyTransposed, fillCones, monomials, readCoefficients, rows } from './program';
import { addScaled, allocate, clear, copy, dot, mix, UNSET, Vector } from './vector';

/** Row lengths of `z` and of the two square matrices. */
let pitch = 0;
let side = 0;
/** The points, each times the root of its capacity. */
let z = UNSET;
let roots = UNSET;
let gram = UNSET;
let schur = UNSET;
/** The Schur matrix's inverse times the capacities. */
let border = UNSET;
let alongS = UNSET;
let alongW = UNSET;
let images = UNSET;
let scratch = UNSET;
let longWork = UNSET;
let shortWork = UNSET;

/** `points` is the table of `setUpProgram`. */
export function setUpByPoints(points: Vector): void {
  pitch = n + (n & 1);
  side = count + PADDING;
  z = allocate(side * pitch);
  roots = allocate(count);
  gram = allocate(side * side);
  schur = allocate(side * side);
  border = allocate(count);
  alongS = allocate(side);
  alongW = allocate(side);
  images = allocate(2 * pitch + PADDING);
  scratch = allocate(2 * side);
  longWork = allocate(length);
  shortWork = allocate(rows);
  for (let j = 0; j < count; j++) {
    const point = points.from(j * (n + 2)),
      row = gram.from(j * side);
    roots[j] = sqrt(point[0]);
    for (let i = 0; i < n; i++) z[j * pitch + i] = roots[j] * point[2 + i];
    multiply(z.at(0), 8 * pitch, j + 1, n, z.at(j * pitch), row.at(0));
    for (let k = 0; k <= j; k++) row[k] *= roots[j] * roots[k];
  }
}

/** out[j] = capacityⱼ zʲ·u, for the u in the ball of `v`. */
function alongBall(v: Vector, out: Vector): void {
  multiply(z.at(0), 8 * pitch, count, n, v.at(ball + 1), out.at(0));
  for (let j = 0; j < count; j++) out[j] *= roots[j];
}

/** The matrix of `v` times point j, as a row like those of `z`. */
function imageOf(j: i32, v: Vector, out: Vector): void {
  multiply(v.at(matrix), 8 * n, n, n, z.at(j * pitch), out.at(0));
  clear(out.from(n), pitch - n);
}

/** The matrix gives entry (j, k) the term (zʲᵀ S zᵏ)(zʲᵀ W zᵏ), with W = X⁻¹. */
export function factorByPoints(s: Vector, w: Vector): void {
  const product = lorentz(s, w),
    viaS = scratch,
    viaW = scratch.from(side);
  alongBall(s, alongS);
  alongBall(w, alongW);
  for (let j = 0; j < count; j++) {
    imageOf(j, s, images);
    imageOf(j, w, images.from(pitch));
    for (let k = 0; k <= j; k += 4)
      block(images.at(0), z.at(k * pitch), 8 * pitch, 8 * pitch, viaS.at(k), viaW.at(k));
    const row = schur.from(j * side),
      products = gram.from(j * side),
      sj = alongS[j],
      wj = alongW[j];
    for (let k = 0; k <= j; k++)
      row[k] = viaS[k] * viaW[k] + sj * alongW[k] + wj * alongS[k] + product * products[k];
    row[j] += s[j] * w[j];
  }
  factor(schur.at(0), 8 * side, count, scratch.at(0));
  copy(border, monomials, count);
  substitute(schur.at(0), 8 * side, count, border.at(0));
}

/** Solves the bordered system in place, for masses that grow by `total` in all. Returns the border's multiplier. */
function solveForMasses(masses: Vector, total: f64): f64 {
  substitute(schur.at(0), 8 * side, count, masses.at(0));
  const constant = (dot(monomials, masses, count) - total) / dot(monomials, border, count);
  addScaled(masses, -constant, border, count);
  return constant;
}

export function respondByPoints(rise: Vector, out: Vector): void {
  copy(out, rise, count);
  solveForMasses(out, 0);
}

/** Solves AΔx = η·primal, AᵀΔy − Δs = η·dual, Δs + KΔx = centring, for out = (Δx, Δs, Δy). */
export function solveByPoints(
  s: Vector,
  xInverse: Vector,
  eta: f64,
  primal: Vector,
  dual: Vector,
  centring: Vector,
  out: Vector,
): void {
  const dx = out,
    ds = out.from(length),
    dy = out.from(2 * length);

  // What AᵀΔy would have to be if the masses stood still, and by how much no Δy can match that at the points
  clear(dx, count);
  fillCones(eta, primal, dx);
  mix(ds, 1, centring, eta, dual, length);
  subtractTriple(s, dx, xInverse, ds);
  readCoefficients(ds, dy);
  applyTransposed(dy, longWork);
  mix(dx, 1, ds, -1, longWork, count);

  // The masses, and with them all else
  const constant = solveForMasses(dx, eta * primal[0]);
  clear(dx.from(ball), length - ball);
  apply(dx, shortWork);
  mix(shortWork, eta, primal, -1, shortWork, rows);
  fillCones(1, shortWork, dx);
  copy(ds, centring, length);
  subtractTriple(s, dx, xInverse, ds);
  mix(longWork, 1, ds, eta, dual, length);
  readCoefficients(longWork, dy);
  dy[0] = constant;
}
