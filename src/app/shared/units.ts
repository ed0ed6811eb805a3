import type { Trace } from '../../core/experiments/assemble.ts';
import { formatNumber } from '../../core/format.ts';
import { type RiskTolerance, utilityInRange } from '../../core/risk.ts';

/** How charts show a certainty-equivalent loss. */
export interface Units {
  /** ρ when they show E U; null when they show money. */
  rho: number | null;
  title: string;
  of(loss: number): number;
}

export function unitsFor(rho: RiskTolerance, tame: boolean): Units {
  if (rho !== null && tame) return { rho, title: 'Worst-case E U', of: (loss) => Math.exp(loss / rho) };
  return {
    rho: null,
    title: rho === null ? 'Worst-case mean loss' : 'Worst-case CE loss',
    of: (loss) => loss,
  };
}

export const unitsOf = ({ scenario, stage }: Trace): Units => unitsFor(scenario.riskTolerance, stage.tame);

/** E U, or as a power of e where no floating-point number holds it. */
export function formatUtility(loss: number, rho: number): string {
  const exponent = loss / rho;
  return utilityInRange(loss, rho) ? formatNumber(Math.exp(exponent)) : `exp(${formatNumber(exponent)})`;
}
