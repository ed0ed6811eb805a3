import type { Trace } from '../../core/experiments/assemble.ts';
import type { RiskAttitude } from '../../core/problem/attitudes/attitude.ts';
import { attitudeOf } from '../../core/problem/attitudes/registry.ts';
import { mirror } from '../charts/mirror.ts';
import type { ChartSpec } from '../charts/spec.ts';

/** How charts show a certainty-equivalent loss. */
export interface Units {
  /** ρ when they show E U; null when they show money. */
  rho: number | null;
  /** Whether they show profit, so that higher is better. */
  profit: boolean;
  title: string;
  of(loss: number): number;
  /** The same, but with lower always better. A chart is worked out in these, and then turned by `orient`. */
  cost(loss: number): number;
  orient(spec: ChartSpec): ChartSpec;
}

export const PROFIT: Units = {
  rho: null,
  profit: true,
  title: 'Promised profit',
  of: (loss) => 0 - loss,
  cost: (loss) => loss,
  orient: mirror,
};

const LOSS_TITLES: Record<RiskAttitude['kind'], string> = {
  average: 'Worst-case mean loss',
  exponential: 'Worst-case CE loss',
  cvar: 'Worst-case CVaR of the loss',
};

/** The paper's direction: E U if it can be read, and otherwise the loss. */
export function unitsFor({ kind, rho }: RiskAttitude, tame: boolean): Units {
  const utility = rho !== null && tame;
  const of = (loss: number): number => (utility ? Math.exp(loss / rho) : loss);
  return {
    rho: utility ? rho : null,
    profit: false,
    title: utility ? 'Worst-case E U' : LOSS_TITLES[kind],
    of,
    cost: of,
    orient: (spec) => spec,
  };
}

export const unitsOf = ({ scenario, instance, utility }: Trace): Units =>
  utility ? unitsFor(attitudeOf(scenario), instance.tame) : PROFIT;

/** The paper's tₖ and vₖ bound a cost, so that tₖ only rises. Profits are their negatives, and are named so. */
export function boundNames({ profit }: Units, bestOnly = false): { tried: string; hoped: string } {
  const sign = profit ? '−' : '';
  return {
    tried: `${bestOnly ? 'best order so far' : 'order tried'}, ${sign}vₖ`,
    hoped: `still hoped for, ${sign}tₖ`,
  };
}
