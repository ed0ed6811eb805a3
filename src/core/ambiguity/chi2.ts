import { sparse } from '../distribution.ts';
import { dot, extent } from '../numerics/dense.ts';
import type { SetContext } from './context.ts';
import { saa } from './saa.ts';
import type { PointSet } from './set.ts';

const BISECTIONS = 52;

/** Reweightings of the data rows within a χ² divergence of w. The worst has pⱼ ∝ wⱼ(fⱼ − η)₊. */
export function chi2(context: SetContext): PointSet {
  const { chi2Radius: radius } = context;
  if (radius === 0) return saa(context);
  const { points: rows, weights } = sparse(context.masses);
  return {
    maximise(_, stakes) {
      const losses = weights.map((__, e) => stakes.losses[rows[e]]);
      const scale = stakes.scaleOver(extent(losses));
      const f = losses.map(scale.fromLoss);
      const [least, top] = extent(f);
      const answer = (share: (value: number) => number, bound: number) => ({
        distribution: sparse(
          f.map((value, e) => weights[e] * share(value)),
          rows,
        ),
        upper: scale.toLoss(Math.min(top, bound)),
      });

      // While no probability reaches 0 there is a formula, and its bound is Cauchy and Schwarz's.
      const mean = dot(weights, f);
      const sd = Math.sqrt(
        dot(
          weights,
          f.map((value) => (value - mean) ** 2),
        ),
      );
      const tilt = sd > 0 ? Math.sqrt(radius) / sd : 0;
      if (tilt * (mean - least) <= 1)
        return answer((value) => 1 + tilt * (value - mean), mean + Math.sqrt(radius) * sd);

      function excess(eta: number): [mean: number, square: number] {
        let first = 0;
        let second = 0;
        for (let e = 0; e < f.length; e++) {
          if (f[e] <= eta) continue;
          first += weights[e] * (f[e] - eta);
          second += weights[e] * (f[e] - eta) ** 2;
        }
        return [first, second];
      }
      let inside = least;
      let outside = top;
      for (let round = 0; round < BISECTIONS; round++) {
        const middle = (inside + outside) / 2;
        const [first, second] = excess(middle);
        if (first > 0 && second <= (1 + radius) * first ** 2) inside = middle;
        else outside = middle;
      }
      // The dual bound holds for any η.
      return answer((value) => value - inside, inside + Math.sqrt((1 + radius) * excess(inside)[1]));
    },
  };
}
