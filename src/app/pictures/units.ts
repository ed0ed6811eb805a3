import type { Trace } from '../../core/experiments/assemble.ts';
import type { RiskAttitude } from '../../core/problem/attitudes/attitude.ts';
import { attitudeOf } from '../../core/problem/attitudes/registry.ts';
import { linearAxis } from '../charts/axes.ts';
import { mirror } from '../charts/mirror.ts';
import type { Axis, ChartSpec } from '../charts/spec.ts';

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

/** Cost in money, which is profit with its sign turned. */
const COST: Units = {
  rho: null,
  profit: false,
  title: 'Worst-case cost',
  of: (loss) => loss,
  cost: (loss) => loss,
  orient: (spec) => spec,
};

/** The units of answers and outcomes. */
export const unitsOf = ({ scenario, instance, utility }: Trace): Units =>
  utility ? unitsFor(attitudeOf(scenario), instance.tame) : PROFIT;

/** The units of the algorithm's own pictures. Unless the user asks otherwise, cost goes up, as in the paper. */
export const algorithmUnitsOf = (trace: Trace): Units =>
  trace.utility === undefined ? COST : unitsOf(trace);

/** Adds a scale that gives an axis's costs as profits, so that an answer can be found on it. */
export function withProfitScale(axis: Axis, { profit, rho }: Units): Axis {
  if (profit) return axis;
  if (rho === null)
    return { ...axis, second: { title: 'Profit', ticks: axis.ticks.map((at) => [at, 0 - at]) } };
  const [least, most] = axis.domain;
  if (least <= 0) return axis;
  const { ticks } = linearAxis('', [-rho * Math.log(most), -rho * Math.log(least)]);
  const placed = ticks.map((value) => [Math.exp(-value / rho), value] as const);
  return { ...axis, second: { title: 'Profit', ticks: placed.filter(([at]) => at >= least && at <= most) } };
}

/** A subscript, as in t₁₂. */
export const indexed = (letter: string, k: number): string =>
  letter + String(k).replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[Number(digit)]);

/** The paper's tₖ and vₖ bound a cost, so that tₖ only rises. Profits are their negatives, and are named so. */
export function boundNames({ profit }: Units, bestOnly = false): { tried: string; hoped: string } {
  const order = bestOnly ? 'best order so far' : 'order tried';
  return profit
    ? { tried: `${order}, −vₖ`, hoped: 'still hoped for, −tₖ' }
    : { tried: `${order}, vₖ`, hoped: 'floor, tₖ' };
}

/** The same where they stand in a picture, with what they mean. */
export function boundTags({ profit }: Units, bestOnly = false): { tried: string; hoped: string } {
  const order = bestOnly ? 'best order yet' : 'order tried';
  return profit
    ? { tried: `−vₖ: profit of the ${order}`, hoped: '−tₖ: no order earns more' }
    : { tried: `vₖ: cost of the ${order}`, hoped: 'tₖ: no order costs less' };
}
