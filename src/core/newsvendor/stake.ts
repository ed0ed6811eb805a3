import { moneyScale } from './loss.ts';
import { forProduct, type FullScenario } from './scenario.ts';

const tableMeans = new WeakMap<number[][], number[]>();

/** μ₀, or for generated demand the mean it is drawn around. */
export function meanDemand({ demand, moments, products }: FullScenario): number[] {
  if (moments) return moments.mean;
  if (demand.kind === 'lognormal') return products.map((_, i) => forProduct(demand.mean, i));
  const { rows } = demand;
  const means =
    tableMeans.get(rows) ?? rows[0].map((_, i) => rows.reduce((sum, row) => sum + row[i], 0) / rows.length);
  tableMeans.set(rows, means);
  return means;
}

/** About S; exactly S for a table. */
export const moneyAtStake = (scenario: FullScenario): number =>
  Math.abs(moneyScale(scenario.products, meanDemand(scenario)));
