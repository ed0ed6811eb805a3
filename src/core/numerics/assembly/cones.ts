// The product of the three cones that x and s live in: `count` entries ≥ 0, then (t, u) with ‖u‖ ≤ t at `ball`,
// then a positive semidefinite n × n matrix at `matrix`. All three are Jordan algebras, so one formula gives the
// search direction in each: the triple product {a, b, c}, which for matrices is (abc + cba)/2 (the HKM direction).
import { allocate, dot, mix, reciprocals, stepToZero, subtractProducts, UNSET, Vector } from './vector';

const BACKTRACK = 0.8;
const BISECTIONS = 4;
const SHORTEST_STEP = 1e-8;

export let n = 0;
export let count = 0;
export let ball = 0;
export let matrix = 0;
/** The length of x and of s. */
export let length = 0;
let work = UNSET;

export function setUpCones(dimension: i32, points: i32): void {
  n = dimension;
  count = ball = points;
  matrix = ball + n + 1;
  length = matrix + n * n;
  work = allocate(n * n);
}

/** x·s on the central path, in units of μ. */
export function degree(): i32 {
  return count + 1 + n;
}

/** Makes a zero vector a multiple of the identity: one for the points, another for the ball and the matrix. */
export function setIdentity(out: Vector, forPoints: f64, forMoments: f64): void {
  for (let j = 0; j < count; j++) out[j] = forPoints;
  out[ball] = forMoments;
  for (let i = 0; i < n; i++) out[matrix + i * n + i] = forMoments;
}

/** t·t′ − u·u′ over the ball's entries. */
export function lorentz(a: Vector, b: Vector): f64 {
  return a[ball] * b[ball] - dot(a.from(ball + 1), b.from(ball + 1), n);
}

/** Leaves the Cholesky factor of the matrix of x + step·dx in `work`; false if it is not positive definite. */
function staysDefinite(x: Vector, dx: Vector, step: f64): bool {
  mix(work, 1, x.from(matrix), step, dx.from(matrix), n * n);
  for (let i = 0; i < n; i++) {
    for (let j = 0; j <= i; j++) {
      let sum = work[i * n + j];
      for (let k = 0; k < j; k++) sum -= work[i * n + k] * work[j * n + k];
      if (j === i && !(sum > 0)) return false;
      work[i * n + j] = j < i ? sum / work[j * n + j] : sqrt(sum);
    }
  }
  return true;
}

/** The inverse of L Lᵀ, from L in `work`. */
function invertFactor(out: Vector): void {
  for (let i = 0; i < n; i++) {
    const pivot = 1 / work[i * n + i];
    for (let j = 0; j < i; j++) {
      let sum: f64 = 0;
      for (let k = j; k < i; k++) sum += work[i * n + k] * work[k * n + j];
      work[i * n + j] = -sum * pivot;
    }
    work[i * n + i] = pivot;
  }
  for (let i = 0; i < n; i++) {
    for (let j = 0; j <= i; j++) {
      let sum: f64 = 0;
      for (let k = i; k < n; k++) sum += work[k * n + i] * work[k * n + j];
      out[i * n + j] = sum;
      out[j * n + i] = sum;
    }
  }
}

/** False if `s` is not strictly inside the cones. */
export function invert(s: Vector, out: Vector): bool {
  const determinant = lorentz(s, s);
  if (!(determinant > 0) || !staysDefinite(s, s, 0)) return false;
  reciprocals(out, s, count);
  out[ball] = s[ball] / determinant;
  for (let i = ball + 1; i < matrix; i++) out[i] = -s[i] / determinant;
  invertFactor(out.from(matrix));
  return true;
}

/** out −= {a, b, c} */
export function subtractTriple(a: Vector, b: Vector, c: Vector, out: Vector): void {
  subtractProducts(out, a, b, c, count);

  const ab = dot(a.from(ball), b.from(ball), n + 1),
    cb = dot(c.from(ball), b.from(ball), n + 1),
    ac = lorentz(a, c);
  out[ball] -= ab * c[ball] + cb * a[ball] - ac * b[ball];
  for (let i = ball + 1; i < matrix; i++) out[i] -= ab * c[i] + cb * a[i] + ac * b[i];

  // The matrices are symmetric, so rows serve as columns.
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < n; j++) work[i * n + j] = dot(a.from(matrix + i * n), b.from(matrix + j * n), n);
  }
  for (let i = 0; i < n; i++) {
    for (let j = 0; j <= i; j++) {
      const both =
        dot(work.from(i * n), c.from(matrix + j * n), n) + dot(work.from(j * n), c.from(matrix + i * n), n);
      const entry = out[matrix + i * n + j] - both / 2;
      out[matrix + i * n + j] = entry;
      out[matrix + j * n + i] = entry;
    }
  }
}

/** About the longest step up to `limit` along `dx` that keeps `x` inside; never too long. */
export function longestStep(x: Vector, dx: Vector, limit: f64): f64 {
  let inside = stepToZero(x, dx, limit, count);

  const b = lorentz(x, dx),
    c = lorentz(x, x);
  const denominator = sqrt(max(0, b * b - lorentz(dx, dx) * c)) - b;
  if (denominator > 0) inside = min(inside, c / denominator);

  let outside = inside;
  while (!staysDefinite(x, dx, inside)) {
    if (!(inside > SHORTEST_STEP)) return 0;
    outside = inside;
    inside *= BACKTRACK;
  }
  for (let round = 0; round < BISECTIONS && inside < outside; round++) {
    const middle = (inside + outside) / 2;
    if (staysDefinite(x, dx, middle)) inside = middle;
    else outside = middle;
  }
  return inside;
}
