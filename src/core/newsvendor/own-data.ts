import { formatShort } from '../format.ts';
import { sensibleRho } from './rho-trap.ts';
import {
  DEFAULT_DEMAND,
  type FullScenario,
  type Product,
  seedOfCorePoints,
  type TableDemand,
} from './scenario.ts';
import { moneyAtStake } from './stake.ts';

/** Stands in until the user gives prices. */
export const placeholderProduct = (name: string): Product => ({ name, cost: 4, price: 10, salvage: 0 });

/** A risk tolerance in proportion to the money at stake, and the reason for it. */
export function proposeRiskTolerance(scenario: FullScenario): { rho: number; why: string } {
  const stake = moneyAtStake(scenario);
  const rho = sensibleRho(stake);
  const why = `ρ is an amount of money: losses much larger than ρ are avoided at almost any cost, so a ρ far below what is at stake orders next to nothing. About ${formatShort(stake, 3)} is at stake each period here, and ${formatShort(rho)} is half of that.`;
  return { rho, why };
}

/** The scenario with a table in place of its demand. Its core points stay where they were. */
export function withTable(
  scenario: FullScenario,
  { rows, weights, scope }: Omit<TableDemand, 'kind'>,
): FullScenario {
  const coreSeed = seedOfCorePoints(scenario);
  return {
    ...scenario,
    demand: { kind: 'table', rows, ...(weights && { weights }), ...(scope && { scope }) },
    ...(coreSeed !== DEFAULT_DEMAND.seed && { coreSeed }),
  };
}
