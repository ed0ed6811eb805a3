import { extent } from './numerics/dense.ts';

/** ρ in the disutility U(L) = exp(L/ρ), or null for U(L) = L. */
export type RiskTolerance = number | null;

/** ρ log E exp(L/ρ), which cannot overflow, as the largest loss is taken out first. */
export function certaintyEquivalent(
  losses: ArrayLike<number>,
  weights: ArrayLike<number>,
  rho: RiskTolerance,
): number {
  let sum = 0;
  if (rho === null) {
    for (let j = 0; j < losses.length; j++) sum += weights[j] * losses[j];
    return sum;
  }
  const [least, top] = extent(losses);
  if (top - least < rho) {
    // For a huge ρ the exponentials all round to 1; expm1 keeps their differences.
    for (let j = 0; j < losses.length; j++) sum += weights[j] * Math.expm1((losses[j] - top) / rho);
    return top + rho * Math.log1p(sum);
  }
  for (let j = 0; j < losses.length; j++) sum += weights[j] * Math.exp((losses[j] - top) / rho);
  return top + rho * Math.log(sum);
}

/** An increasing affine image of U that runs from 0 at the least loss to 1 at the greatest. */
export interface UnitScale {
  fromLoss(loss: number): number;
  /** The certainty equivalent of an average on this scale. */
  toLoss(average: number): number;
}

export function unitScale([least, top]: [number, number], rho: RiskTolerance): UnitScale {
  if (!(top > least)) return { fromLoss: () => 0, toLoss: () => top };
  if (rho === null) {
    return {
      fromLoss: (loss) => (loss - least) / (top - least),
      toLoss: (average) => least + average * (top - least),
    };
  }
  const span = -Math.expm1((least - top) / rho);
  return {
    fromLoss: (loss) => (Math.exp((loss - top) / rho) * -Math.expm1((least - loss) / rho)) / span,
    toLoss: (average) =>
      top +
      rho *
        (span < 0.5
          ? Math.log1p((average - 1) * span)
          : Math.log(Math.exp((least - top) / rho) + average * span)),
  };
}

/** Beyond this, exp leaves the range of normal floating-point numbers. */
const LARGEST_EXPONENT = 700;

export function utilityInRange(loss: number, rho: RiskTolerance): rho is number {
  return rho !== null && Math.abs(loss / rho) <= LARGEST_EXPONENT;
}

/** The widest range of L/ρ over which E U still makes a well-scaled LP, or a readable axis. */
const TAME_EXPONENT = 12;
/** Below this range of L/ρ, E U is 1 to all the digits that an LP or an axis keeps. */
const FLAT_EXPONENT = 1e-4;

/** Whether these losses are better handled as E U than as certainty equivalents. */
export function legibleUtility(losses: number[], rho: RiskTolerance): boolean {
  const [least, most] = extent([0, ...losses]);
  return (
    rho !== null &&
    (most - least) / rho <= TAME_EXPONENT &&
    (most === least || (most - least) / rho > FLAT_EXPONENT)
  );
}
