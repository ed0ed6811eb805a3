import { formatShort } from '../format.ts';
import type { FullScenario, Product } from './scenario.ts';
import { moneyAtStake } from './stake.ts';

/** The paper's ρ = 10 is 0.4 S to 5 S on its own examples; this is the cautious end of that range. */
const SHARE_OF_STAKE = 0.5;

/** Stands in until the user gives prices. */
export const placeholderProduct = (name: string): Product => ({ name, cost: 4, price: 10, salvage: 0 });

/** A risk tolerance in proportion to the money at stake, and the reason for it. */
export function proposeRiskTolerance(scenario: FullScenario): { rho: number; why: string } {
  const stake = moneyAtStake(scenario);
  const rho = Number((SHARE_OF_STAKE * stake).toPrecision(2));
  const why = `ρ is an amount of money: losses much larger than ρ are avoided at almost any cost, so a ρ far below what is at stake orders next to nothing. About ${formatShort(stake, 3)} is at stake each period here, and ${formatShort(rho)} is half of that.`;
  return { rho, why };
}
