import type { Trace } from '../../core/experiments/assemble.ts';
import { formatNumber } from '../../core/format.ts';
import type { RiskAttitude } from '../../core/problem/attitudes/attitude.ts';
import { attitudeOf } from '../../core/problem/attitudes/registry.ts';
import { utilityInRange } from '../../core/problem/utility.ts';

/** How charts show a certainty-equivalent loss. */
export interface Units {
  /** ρ when they show E U; null when they show money. */
  rho: number | null;
  title: string;
  of(loss: number): number;
}

const LOSS_TITLES: Record<RiskAttitude['kind'], string> = {
  average: 'Worst-case mean loss',
  exponential: 'Worst-case CE loss',
  cvar: 'Worst-case CVaR of the loss',
};

export function unitsFor({ kind, rho }: RiskAttitude, tame: boolean): Units {
  return rho !== null && tame
    ? { rho, title: 'Worst-case E U', of: (loss) => Math.exp(loss / rho) }
    : { rho: null, title: LOSS_TITLES[kind], of: (loss) => loss };
}

export const unitsOf = ({ scenario, stage }: Trace): Units => unitsFor(attitudeOf(scenario), stage.tame);

/** E U, or as a power of e where no floating-point number holds it. */
export function formatUtility(loss: number, rho: number): string {
  const exponent = loss / rho;
  return utilityInRange(loss, rho) ? formatNumber(Math.exp(exponent)) : `exp(${formatNumber(exponent)})`;
}
