import { massesOf } from '../distribution.ts';
import { dot, sum } from '../numerics/dense.ts';
import { momentsOfLaw } from './laws/product-laws.ts';
import { moneyScale } from './loss.ts';
import type { FullScenario, TableDemand } from './scenario.ts';

const tableMeans = new WeakMap<TableDemand, number[]>();

/** μ₀, or for generated demand the mean it is drawn around. */
export function meanDemand({ demand, moments, products }: FullScenario): number[] {
  if (moments) return moments.mean;
  if (demand.kind !== 'table') return products.map((_, i) => momentsOfLaw(demand, i).mean);
  const known = tableMeans.get(demand);
  if (known) return known;
  const masses = massesOf(demand.rows.length, demand.weights);
  const means = products.map(
    (_, i) =>
      dot(
        masses,
        demand.rows.map((row) => row[i]),
      ) / sum(masses),
  );
  tableMeans.set(demand, means);
  return means;
}

/** About S; exactly S for a table. */
export const moneyAtStake = (scenario: FullScenario): number =>
  Math.abs(moneyScale(scenario.products, meanDemand(scenario)));
