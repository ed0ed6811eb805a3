import { cholesky, invertFromFactor } from './dense.ts';

/**
 * One block of the interior-point method's vectors. All three cones are Jordan algebras, so one formula gives the
 * search direction in each: the triple product {a, b, c}, which for matrices is (abc + cba)/2 (the HKM direction).
 */
export interface Cone {
  /** The block's share of x·s on the central path, in units of μ. */
  degree: number;
  setIdentity(out: Float64Array, scale: number): void;
  /** False if `s` is not strictly inside the cone. */
  invert(s: Float64Array, out: Float64Array): boolean;
  /** out −= {a, b, c} */
  subtractTriple(a: Float64Array, b: Float64Array, c: Float64Array, out: Float64Array): void;
  /** About the longest step up to `limit` along `dx` that keeps `x` inside; never too long. */
  longestStep(x: Float64Array, dx: Float64Array, limit: number): number;
}

/** Entries 0 … count−1, each ≥ 0. */
export function orthant(count: number): Cone {
  return {
    degree: count,
    setIdentity: (out, scale) => void out.fill(scale, 0, count),
    invert(s, out) {
      for (let j = 0; j < count; j++) out[j] = 1 / s[j];
      return true;
    },
    subtractTriple(a, b, c, out) {
      for (let j = 0; j < count; j++) out[j] -= a[j] * b[j] * c[j];
    },
    longestStep(x, dx, limit) {
      let step = limit;
      for (let j = 0; j < count; j++) if (x[j] + step * dx[j] < 0) step = -x[j] / dx[j];
      return step;
    },
  };
}

/** (t, u) with ‖u‖ ≤ t, t being at `start` and u the n entries after it. */
export function secondOrderCone(start: number, n: number): Cone {
  const tail = (a: Float64Array, b: Float64Array): number => {
    let sum = 0;
    for (let i = start + 1; i <= start + n; i++) sum += a[i] * b[i];
    return sum;
  };
  const lorentz = (a: Float64Array, b: Float64Array): number => a[start] * b[start] - tail(a, b);
  return {
    degree: 1,
    setIdentity: (out, scale) => void (out[start] = scale),
    invert(s, out) {
      const determinant = lorentz(s, s);
      out[start] = s[start] / determinant;
      for (let i = start + 1; i <= start + n; i++) out[i] = -s[i] / determinant;
      return determinant > 0;
    },
    subtractTriple(a, b, c, out) {
      const ab = a[start] * b[start] + tail(a, b);
      const cb = c[start] * b[start] + tail(c, b);
      const ac = lorentz(a, c);
      out[start] -= ab * c[start] + cb * a[start] - ac * b[start];
      for (let i = start + 1; i <= start + n; i++) out[i] -= ab * c[i] + cb * a[i] + ac * b[i];
    },
    longestStep(x, dx, limit) {
      const b = lorentz(x, dx);
      const c = lorentz(x, x);
      const denominator = Math.sqrt(Math.max(0, b * b - lorentz(dx, dx) * c)) - b;
      return denominator > 0 ? Math.min(limit, c / denominator) : limit;
    },
  };
}

const BACKTRACK = 0.8;
const BISECTIONS = 4;
const SHORTEST_STEP = 1e-8;

/** A positive semidefinite n × n matrix, row-major from `start`. */
export function semidefiniteCone(start: number, n: number): Cone {
  const work = new Float64Array(n * n);
  const inverse = new Float64Array(n * n);
  const staysInside = (x: Float64Array, dx: Float64Array, step: number): boolean => {
    for (let i = 0; i < n * n; i++) work[i] = x[start + i] + step * dx[start + i];
    return cholesky(work, n);
  };
  return {
    degree: n,
    setIdentity(out, scale) {
      for (let i = 0; i < n; i++) out[start + i * n + i] = scale;
    },
    invert(s, out) {
      if (!staysInside(s, s, 0)) return false;
      invertFromFactor(work, n, inverse);
      out.set(inverse, start);
      return true;
    },
    subtractTriple(a, b, c, out) {
      for (let i = 0; i < n; i++) {
        for (let j = 0; j < n; j++) {
          let sum = 0;
          for (let k = 0; k < n; k++) sum += a[start + i * n + k] * b[start + j * n + k];
          work[i * n + j] = sum;
        }
      }
      for (let i = 0; i < n; i++) {
        for (let j = 0; j <= i; j++) {
          let sum = 0;
          for (let k = 0; k < n; k++) {
            sum += work[i * n + k] * c[start + j * n + k] + work[j * n + k] * c[start + i * n + k];
          }
          out[start + j * n + i] = out[start + i * n + j] -= sum / 2;
        }
      }
    },
    longestStep(x, dx, limit) {
      let inside = limit;
      let outside = limit;
      while (!staysInside(x, dx, inside)) {
        if (inside < SHORTEST_STEP) return 0;
        outside = inside;
        inside *= BACKTRACK;
      }
      for (let round = 0; round < BISECTIONS && inside < outside; round++) {
        const middle = (inside + outside) / 2;
        if (staysInside(x, dx, middle)) inside = middle;
        else outside = middle;
      }
      return inside;
    },
  };
}
