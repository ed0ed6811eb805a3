import type { UnitScale } from '../../ambiguity/set.ts';
import { extent } from '../../numerics/dense.ts';
import type { RiskAttitude } from './attitude.ts';

/** ρ log E exp(L/ρ), which cannot overflow, as the largest loss is taken out first. */
function certaintyEquivalent(losses: Float64Array, weights: Float64Array, rho: number): number {
  let sum = 0;
  const [least, top] = extent(losses);
  if (top - least < 0.01 * rho) {
    // For a huge ρ the exponentials all round to 1; expm1, which is slower, keeps their differences.
    for (let j = 0; j < losses.length; j++) sum += weights[j] * Math.expm1((losses[j] - top) / rho);
    return top + rho * Math.log1p(sum);
  }
  for (let j = 0; j < losses.length; j++) sum += weights[j] * Math.exp((losses[j] - top) / rho);
  return top + rho * Math.log(sum);
}

/**
 * The disutility exp(L/ρ), shifted and scaled to run from 0 at `least` to 1 at `top`. That changes no worst case, as
 * it is an increasing affine map. No exponent is positive, so nothing overflows, and expm1 keeps the digits when ρ is
 * large.
 */
function unitScale([least, top]: [number, number], rho: number): UnitScale {
  if (!(top > least)) return { fromLoss: () => 0, toLoss: () => top };
  const span = -Math.expm1((least - top) / rho);
  return {
    fromLoss: (loss) => (Math.exp((loss - top) / rho) * -Math.expm1((least - loss) / rho)) / span,
    toLoss(average) {
      const logMean =
        span < 0.5
          ? Math.log1p((average - 1) * span)
          : Math.log(Math.exp((least - top) / rho) + average * span);
      // Over a range of more than 745ρ the exponential underflows, and an average of 0 would come out as −∞.
      return Math.max(least, top + rho * logMean);
    },
  };
}

/** The paper's attitude: the disutility U(L) = exp(L/ρ). */
export const exponential = (rho: number): RiskAttitude => ({
  kind: 'exponential',
  measure: 'certainty equivalent',
  rho,
  value: (losses, weights) => certaintyEquivalent(losses, weights, rho),
  emphasis(losses, weights) {
    const top = extent(losses)[1];
    return weights.map((weight, e) => weight * Math.exp((losses[e] - top) / rho));
  },
  influence(losses, _, value) {
    // A plain loop, as each move of a slider asks this for thousands of unseen days.
    const influences = new Float64Array(losses.length);
    for (let j = 0; j < losses.length; j++) influences[j] = rho * Math.expm1((losses[j] - value) / rho);
    return influences;
  },
  scaleOver: (range) => unitScale(range, rho),
});
