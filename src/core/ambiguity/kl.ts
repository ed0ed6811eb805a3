import { sparse } from '../distribution.ts';
import { dot, extent, sum } from '../numerics/dense.ts';
import type { SetContext } from './context.ts';
import { saa } from './saa.ts';
import type { PointSet } from './set.ts';

/** The tilt is sought between exp(−LOG_TILT) and exp(LOG_TILT), to about 1e-11 in its logarithm. */
const LOG_TILT = 40;
const BISECTIONS = 43;
/** Below this, a mean of exponentials has lost too many digits as 1 + its excess, and is added up afresh. */
const FAINT = 1e-6;

/** Reweightings of the data rows within a Kullback–Leibler divergence of w. The worst has pⱼ ∝ wⱼ exp(β fⱼ). */
export function kl(context: SetContext): PointSet {
  const { klRadius } = context;
  if (klRadius === 0) return saa(context);
  // A row of weight 0 is infinitely far away.
  const rows = sparse(context.masses).points;
  const masses = Float64Array.from(rows, (j) => context.masses[j]);
  const total = sum(masses);
  return {
    maximise(_, stakes) {
      const losses = masses.map((__, e) => stakes.losses[rows[e]]);
      const scale = stakes.scaleOver(extent(losses));
      const f = losses.map(scale.fromLoss);
      const top = extent(f)[1];
      const tilted = (beta: number): Float64Array =>
        f.map((value, e) => masses[e] * Math.exp(beta * (value - top)));

      /** log of the mean of exp(β(f − top)), and the divergence of the tilted distribution. */
      function tilt(beta: number): { logMean: number; divergence: number } {
        let excess = 0;
        let moment = 0;
        for (let e = 0; e < f.length; e++) {
          const exponent = beta * (f[e] - top);
          const growth = Math.expm1(exponent);
          excess += masses[e] * growth;
          moment += masses[e] * (1 + growth) * exponent;
        }
        if (total + excess > FAINT * total) {
          const logMean = Math.log1p(excess / total);
          return { logMean, divergence: moment / (total + excess) - logMean };
        }
        const weights = tilted(beta);
        const logMean = Math.log(sum(weights) / total);
        return {
          logMean,
          divergence:
            (beta *
              dot(
                weights,
                f.map((value) => value - top),
              )) /
              sum(weights) -
            logMean,
        };
      }

      let inside = -LOG_TILT;
      let outside = LOG_TILT;
      for (let round = 0; round < BISECTIONS; round++) {
        const middle = (inside + outside) / 2;
        if (tilt(Math.exp(middle)).divergence <= klRadius) inside = middle;
        else outside = middle;
      }
      const beta = Math.exp(inside);
      // The dual bound holds for any β > 0.
      const bound = Math.min(top, top + (klRadius + tilt(beta).logMean) / beta);
      return {
        distribution: sparse(tilted(beta), rows),
        upper: scale.toLoss(bound),
      };
    },
  };
}
