import { extent } from '../numerics/dense.ts';

/** When a certainty equivalent can be shown, or cut, as the paper's E U = exp(CE/ρ). A null ρ means never. */

/** Beyond this, exp leaves the range of normal floating-point numbers. */
const LARGEST_EXPONENT = 700;

export function utilityInRange(loss: number, rho: number | null): rho is number {
  return rho !== null && Math.abs(loss / rho) <= LARGEST_EXPONENT;
}

/** The widest range of L/ρ over which E U still makes a well-scaled LP, or a readable axis. */
const TAME_EXPONENT = 12;
/** Below this range of L/ρ, E U is 1 to all the digits that an LP or an axis keeps. */
const FLAT_EXPONENT = 1e-4;

/** Whether these losses are better handled as E U than as certainty equivalents. */
export function legibleUtility(losses: number[], rho: number | null): boolean {
  const [least, most] = extent([0, ...losses]);
  return (
    rho !== null &&
    (most - least) / rho <= TAME_EXPONENT &&
    (most === least || (most - least) / rho > FLAT_EXPONENT)
  );
}
