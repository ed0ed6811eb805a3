import type { AmbiguitySet } from '../algorithm/types.ts';
import { type Distribution, sparse } from '../distribution.ts';
import { extent } from '../numerics/dense.ts';
import { unitScale } from '../risk.ts';
import type { SetContext } from './context.ts';
import { saa } from './saa.ts';

/** The tilt is sought between exp(−LOG_TILT) and exp(LOG_TILT), to about 1e-11 in its logarithm. */
const LOG_TILT = 40;
const BISECTIONS = 43;

/** Reweightings of the data rows within a Kullback–Leibler divergence of uniform. The worst has pⱼ ∝ exp(β fⱼ). */
export function kl(context: SetContext): AmbiguitySet<Distribution> {
  const { dataRows, klRadius, riskTolerance } = context;
  if (klRadius === 0) return saa(context);
  return {
    worstCase(x) {
      const losses = context.losses(x).subarray(0, dataRows);
      const scale = unitScale(extent(losses), riskTolerance);
      const f = losses.map(scale.fromLoss);
      const top = extent(f)[1];

      /** log of the mean of exp(β(f − top)), and the divergence of the tilted distribution. */
      function tilt(beta: number): { logMean: number; divergence: number } {
        let [excess, moment] = [0, 0];
        for (let j = 0; j < dataRows; j++) {
          const exponent = beta * (f[j] - top);
          const growth = Math.expm1(exponent);
          excess += growth;
          moment += (1 + growth) * exponent;
        }
        const logMean = Math.log1p(excess / dataRows);
        return { logMean, divergence: moment / (dataRows + excess) - logMean };
      }

      let [inside, outside] = [-LOG_TILT, LOG_TILT];
      for (let round = 0; round < BISECTIONS; round++) {
        const middle = (inside + outside) / 2;
        if (tilt(Math.exp(middle)).divergence <= klRadius) inside = middle;
        else outside = middle;
      }
      const beta = Math.exp(inside);
      // The dual bound holds for any β > 0.
      const bound = Math.min(top, top + (klRadius + tilt(beta).logMean) / beta);
      return {
        distribution: sparse(f.map((value) => Math.exp(beta * (value - top)))),
        upper: scale.toLoss(bound),
      };
    },
  };
}
