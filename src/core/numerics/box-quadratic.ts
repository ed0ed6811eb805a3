import { Stall } from '../errors.ts';
import { cholesky, clamp, dot } from './dense.ts';

/** max t·bᵀd − ½ dᵀMd over lower ≤ d ≤ upper. M is positive definite and row-major. */
export interface BoxQuadratic {
  M: Float64Array;
  b: number[];
  lower: number[];
  upper: number[];
}

/** While the same entries stay at their bounds, the maximiser is d0 + t·d1, and the gradient there g0 + t·g1. */
type Line = Record<'d0' | 'd1' | 'g0' | 'g1', number[]>;

/** How far a bound or a sign may be missed, and the rate below which that is rounding. */
const MISS = 1e-11;
const STILL = 1e-13;
const MOST_PIVOTS = 2000;

/** Far along a path the entries are large, and so is their rounding error. */
const missAt = (t: number): number => MISS * Math.max(1, t / 1000);

function lineFor({ M, b, lower, upper }: BoxQuadratic, sides: Int8Array): Line {
  const n = b.length;
  const free: number[] = [];
  const d0: number[] = [];
  const d1: number[] = [];
  for (let i = 0; i < n; i++) {
    if (sides[i] === 0) free.push(i);
    d0.push(sides[i] === 0 ? 0 : sides[i] < 0 ? lower[i] : upper[i]);
    d1.push(0);
  }
  const times = (d: number[], i: number): number => {
    let total = 0;
    for (let j = 0; j < n; j++) total += M[i * n + j] * d[j];
    return total;
  };
  const m = free.length;
  const factor = new Float64Array(m * m);
  for (let i = 0; i < m; i++) for (let j = 0; j <= i; j++) factor[i * m + j] = M[free[i] * n + free[j]];
  if (!cholesky(factor, m))
    throw new Stall('A quadratic over the box of demands is too flat to be maximised.');
  function solveInto(d: number[], y: number[]): void {
    for (let i = 0; i < m; i++) {
      for (let j = 0; j < i; j++) y[i] -= factor[i * m + j] * y[j];
      y[i] /= factor[i * m + i];
    }
    for (let i = m - 1; i >= 0; i--) {
      for (let j = i + 1; j < m; j++) y[i] -= factor[j * m + i] * y[j];
      d[free[i]] = y[i] /= factor[i * m + i];
    }
  }
  solveInto(
    d0,
    free.map((i) => -times(d0, i)),
  );
  solveInto(
    d1,
    free.map((i) => b[i]),
  );
  return { d0, d1, g0: b.map((_, i) => -times(d0, i)), g1: b.map((entry, i) => entry - times(d1, i)) };
}

/** Murty's least-index pivoting, which ends for a positive definite M. `sides` (−1, 0 or 1 for each entry) is its start and its result. */
function settle(problem: BoxQuadratic, sides: Int8Array, t: number): { line: Line; settled: boolean } {
  const miss = missAt(t);
  for (let pivots = 0; ; pivots++) {
    const line = lineFor(problem, sides);
    const { d0, d1, g0, g1 } = line;
    const wanted = (i: number): number => {
      if (sides[i] !== 0) return sides[i] * (g0[i] + t * g1[i]) < -miss ? 0 : sides[i];
      const d = d0[i] + t * d1[i];
      return d < problem.lower[i] - miss ? -1 : d > problem.upper[i] + miss ? 1 : 0;
    };
    const wrong = sides.findIndex((side, i) => wanted(i) !== side);
    if (wrong < 0 || pivots === MOST_PIVOTS) return { line, settled: wrong < 0 };
    sides[wrong] = wanted(wrong);
  }
}

/** A maximiser for t = 1. It is in the box, but nothing more is promised: the caller proves its own bound. */
export function maximiser(problem: BoxQuadratic, sides: Int8Array): number[] {
  const { d0, d1 } = settle(problem, sides, 1).line;
  return d0.map((entry, i) => clamp(entry + d1[i], problem.lower[i], problem.upper[i]));
}

/** For t from `from` to `to`, the maximiser d = d0 + t·d1 has bᵀd = gain + t·rate and dᵀMd = square + t²·rate. */
export interface Stretch extends Pick<Line, 'd0' | 'd1'> {
  from: number;
  to: number;
  gain: number;
  square: number;
  rate: number;
}

/**
 * The maximisers for every t ≥ 0, in a box around 0, as a sequence of straight stretches. The optimality conditions
 * hold all along a stretch. Each maximiser has the highest bᵀd for its dᵀMd, since a point with a higher bᵀd and no
 * higher dᵀMd would have a higher objective. The last stretch is one point, and never ends. The entries of b must be
 * at most 1.
 */
export function* pathOf(problem: BoxQuadratic): Generator<Stretch> {
  const { b, lower, upper } = problem;
  const sides = new Int8Array(b.length);
  for (let from = 0, count = 0; from < Infinity; count++) {
    const { line, settled } = settle(problem, sides, from);
    if (!settled || count > 50 * (b.length + 1))
      throw new Stall('Rounding keeps the search of the box of demands from ending.');
    const { d0, d1, g0, g1 } = line;
    /** The first t at which a condition is missed by so much. */
    function firstMiss(miss: number): number {
      let first = Infinity;
      sides.forEach((side, i) => {
        if (side === 0 && Math.abs(d1[i]) > STILL)
          first = Math.min(first, ((d1[i] > 0 ? upper[i] + miss : lower[i] - miss) - d0[i]) / d1[i]);
        if (side * g1[i] < -STILL) first = Math.min(first, (-miss * side - g0[i]) / g1[i]);
      });
      return first;
    }
    // The stretch ends where the miss is large enough for `settle` to see it.
    const to = Math.max(firstMiss(2 * missAt(Math.max(from, firstMiss(0)))), from * (1 + 1e-12));
    yield {
      from,
      to,
      d0,
      d1,
      gain: dot(b, d0),
      square: Math.max(0, -dot(d0, g0)),
      rate: to < Infinity ? dot(b, d1) : 0,
    };
    from = to;
  }
}
