import fc from 'fast-check';
import { expect, test } from 'vitest';
import { METHODS } from '../../../../src/core/methods.ts';
import { MODELS } from '../../../../src/core/models.ts';
import { solve } from '../../../../src/index.ts';
import { certaintyOf, expectFeasible, scaleOf } from '../../support/checker.ts';
import { richScenarios, scenarios, seeded } from '../../support/generators.ts';

const options = fc.record({ model: fc.constantFrom('h1', 'h2'), method: fc.constantFrom(...METHODS) });
const holds = (runs, check) =>
  fc.assert(fc.asyncProperty(fc.oneof(scenarios(), richScenarios()), options, check), seeded(2 * runs));

/** Two results bracket the same optimum, the second's being `factor` times the first's. */
function expectSameOptimum(first, second, scale, factor = 1) {
  expect(second.status).toBe(first.status);
  if (!('order' in first)) return;
  expect(second.lower / factor).toBeLessThanOrEqual(first.upper + 1e-7 * scale);
  expect(first.lower).toBeLessThanOrEqual(second.upper / factor + 1e-7 * scale);
}

test('tₖ never falls, and tₖ ≤ optimum ≤ vₖ at every iteration', () =>
  holds(120, async (scenario, { model, method }) => {
    const steps = [];
    const result = await solve(scenario, { model, method, onIteration: (step) => steps.push(step) });
    const tight = await solve({ ...scenario, tolerance: 1e-6 }, { model });
    expect(['optimal', 'empty-ambiguity-set']).toContain(result.status);
    expect(tight.status).toBe(result.status);
    if (!('order' in result)) return;
    const slack = 1e-7 * scaleOf(scenario);
    expect(result.upper - result.lower).toBeLessThanOrEqual(1.0001e-4 * scaleOf(scenario));
    expect(result.iterations).toHaveLength(steps.length);
    steps.forEach(({ lower, upper }, i) => {
      expect(lower ?? -Infinity).toBeGreaterThanOrEqual(steps[i - 1]?.lower ?? -Infinity);
      expect(lower ?? -Infinity).toBeLessThanOrEqual(tight.upper + slack);
      expect(upper).toBeGreaterThanOrEqual(tight.lower - slack);
    });
  }));

test('the order is allowed, and its worst case is feasible and attains the bound', () =>
  holds(120, async (scenario, choice) => {
    const result = await solve(scenario, choice);
    if (!('order' in result)) return;
    expectFeasible(scenario, choice.model, result);
    expect(Math.abs(certaintyOf(scenario, result.order, result.worstCase) - result.upper)).toBeLessThan(
      1e-6 * scaleOf(scenario),
    );
    if (scenario.wholeUnits) expect(result.order).toEqual(result.order.map(Math.round));
    expect(Math.min(...result.order)).toBeGreaterThanOrEqual(0);
    expect(
      scenario.products.reduce((sum, { cost }, i) => sum + cost * result.order[i], 0),
    ).toBeLessThanOrEqual((scenario.budget ?? Infinity) + 1e-12);
  }));

test('H2 ≤ H1, with core points or without', () =>
  holds(80, async (drawn, { method }) => {
    const scenario = { ...drawn, corePoints: drawn.demand.rows.length % 2 ? 10 : 0 };
    const h1 = await solve(scenario, { model: 'h1', method });
    const h2 = await solve(scenario, { model: 'h2', method });
    if (scenario.corePoints > 0) expect(h2.status).toBe('optimal');
    if ('order' in h2) expect(h2.lower).toBeLessThanOrEqual(h1.upper + 1e-7 * scaleOf(scenario));
  }));

test.each(['gamma1', 'gamma2'])('values do not fall as %s grows', (gamma) =>
  holds(50, async (scenario, choice) => {
    const narrow = await solve(scenario, choice);
    const wide = await solve({ ...scenario, [gamma]: 1.5 * scenario[gamma] + 0.1 }, choice);
    if ('order' in narrow) expect(wide.upper).toBeGreaterThanOrEqual(narrow.lower - 1e-7 * scaleOf(scenario));
  }),
);

test('units of demand and of money change nothing', () =>
  holds(60, async (scenario, choice) => {
    const units = scenario.wholeUnits ? [1, 1, 1, 1] : [1e6, 1e-3, 7, 1];
    const money = 250;
    const rescaled = {
      ...scenario,
      products: scenario.products.map(({ name, cost, price, salvage, penalty = 0 }, i) => {
        const factor = money / units[i];
        return {
          name,
          cost: cost * factor,
          price: price * factor,
          salvage: salvage * factor,
          penalty: penalty * factor,
        };
      }),
      demand: {
        ...scenario.demand,
        rows: scenario.demand.rows.map((row) => row.map((entry, i) => entry * units[i])),
      },
      riskTolerance: scenario.riskTolerance && scenario.riskTolerance * money,
      budget: scenario.budget && scenario.budget * money,
    };
    expectSameOptimum(await solve(scenario, choice), await solve(rescaled, choice), scaleOf(scenario), money);
  }));

test('the order of products and rows changes nothing', () =>
  holds(60, async (scenario, choice) => {
    const rows = scenario.demand.rows.map((row) => row.toReversed()).reverse();
    const reordered = {
      ...scenario,
      products: scenario.products.toReversed(),
      demand: { kind: 'table', rows, weights: scenario.demand.weights?.toReversed() },
    };
    expectSameOptimum(await solve(scenario, choice), await solve(reordered, choice), scaleOf(scenario));
  }));

test('runs repeat exactly', () =>
  holds(30, async (drawn, choice) => {
    const scenario = { ...drawn, corePoints: 5 };
    expect({ ...(await solve(scenario, choice)), seconds: 0 }).toEqual({
      ...(await solve(scenario, choice)),
      seconds: 0,
    });
  }));

const anyModel = fc.record({ model: fc.constantFrom(...MODELS), method: fc.constantFrom(...METHODS) });
const holdsForAll = (runs, check, most = 4) =>
  fc.assert(fc.asyncProperty(richScenarios(most), anyModel, check), seeded(runs));

test('whole-number weights equal repeated rows', () =>
  holdsForAll(150, async (drawn, choice) => {
    const { rows } = drawn.demand;
    const weights = rows.map((_, j) => 1 + ((drawn.demand.weights?.[j] ?? j) % 3));
    const repeated = rows.flatMap((row, j) => new Array(weights[j]).fill(row));
    const weighted = { ...drawn, demand: { kind: 'table', rows, weights } };
    expectSameOptimum(
      await solve(weighted, choice),
      await solve({ ...drawn, demand: { kind: 'table', rows: repeated } }, choice),
      scaleOf(weighted),
    );
  }));

test('CVaR at level 0 is average profit, nearly so just above 0, and costs more as the level rises', () =>
  holdsForAll(80, async (scenario, choice) => {
    const at = (cvar) => solve({ ...scenario, cvar }, choice);
    const average = await solve({ ...scenario, cvar: null, riskTolerance: null }, choice);
    const zero = await at(0);
    expectSameOptimum(average, zero, scaleOf(scenario));
    expectSameOptimum(average, await at(1e-10), scaleOf(scenario));
    if (!('order' in zero)) return;
    expect(zero.units).toBe('money');
    expect((await at(0.6)).upper).toBeGreaterThanOrEqual(zero.lower - 1e-7 * scaleOf(scenario));
  }));

test('whole units equal brute force', () =>
  holdsForAll(
    60,
    async (drawn, choice) => {
      const products = drawn.products.map((product) => ({ ...product, maxOrder: 3.5 }));
      const result = await solve({ ...drawn, products, wholeUnits: true }, choice);
      const orders = products.reduce(
        (partial) => partial.flatMap((x) => [0, 1, 2, 3].map((k) => [...x, k])),
        [[]],
      );
      let best = Infinity;
      for (const x of orders) {
        if (
          products.reduce((sum, { cost }, i) => sum + cost * x[i], 0) >
          (drawn.budget ?? Infinity) * (1 + 1e-12)
        )
          continue;
        const fixed = products.map((product, i) => ({ ...product, minOrder: x[i], maxOrder: x[i] }));
        const { upper } = await solve(
          { ...drawn, products: fixed, wholeUnits: false },
          { model: choice.model },
        );
        best = Math.min(best, upper ?? Infinity);
      }
      expect(result.status).toBe(best === Infinity ? 'empty-ambiguity-set' : 'optimal');
      if (best === Infinity) return;
      const scale = scaleOf(drawn);
      expect(result.lower).toBeLessThanOrEqual(best + 1e-6 * scale);
      expect(result.upper).toBeGreaterThanOrEqual(best - 1e-6 * scale);
      expect(result.upper).toBeLessThanOrEqual(best + 1.01e-4 * scale);
    },
    3,
  ));
