import { randomLcg, randomNormal } from 'd3-random';

/** The paper's prices, with log-normal demand as a table because the peer reads nothing else. */
export function scenarioOf(n, rows) {
  const normal = randomNormal.source(randomLcg(0.2022))();
  const sigma = Math.sqrt(Math.log(1.25));
  const draw = (shared) =>
    2 * Math.exp(sigma * (Math.sqrt(0.2) * shared + Math.sqrt(0.8) * normal()) - sigma ** 2 / 2);
  const row = (shared) => Array.from({ length: n }, () => Number(draw(shared).toFixed(4)));
  return {
    version: 1,
    products: Array.from({ length: n }, (_, i) => ({
      name: `P${i + 1}`,
      cost: 0.1 * (5 + i),
      price: 0.15 * (5 + i),
      salvage: 0.05 * (5 + i),
    })),
    demand: { kind: 'table', rows: Array.from({ length: rows }, () => row(normal())) },
  };
}

const ATTITUDES = {
  '': {},
  'average profit': { riskTolerance: null },
  'CVaR at 0.8': { cvar: 0.8 },
  'CVaR at 0.5': { cvar: 0.5 },
};

/** A row of a table: its name, as "12 × 200, average profit", and its scenario. The paper's utility goes unnamed. */
export const caseOf = (n, rows, attitude = '') => ({
  name: [`${n} × ${rows.toLocaleString('en')}`, attitude].filter(Boolean).join(', '),
  scenario: { ...scenarioOf(n, rows), ...ATTITUDES[attitude] },
});
