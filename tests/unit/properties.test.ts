import fc from 'fast-check';
import { expect, test } from 'vitest';
import { METHODS } from '../../src/core/options.ts';
import { solve } from '../../src/index.ts';
import { certaintyOf, expectFeasible, scaleOf, scenarios, seeded } from './support.ts';

const options = fc.record({ model: fc.constantFrom('h1', 'h2'), method: fc.constantFrom(...METHODS) });
const holds = (runs, check) => fc.assert(fc.asyncProperty(scenarios(), options, check), seeded(runs));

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
    expect(Math.min(...result.order)).toBeGreaterThanOrEqual(0);
    expect(
      scenario.products.reduce((sum, { cost }, i) => sum + cost * result.order[i], 0),
    ).toBeLessThanOrEqual((scenario.budget ?? Infinity) + 1e-12);
  }));

test('H2 ≤ H1, with core points or without', () =>
  holds(80, async (drawn, { method }) => {
    const scenario = { ...drawn, corePoints: drawn.demand.rows.length % 2 ? 10 : 0 };
    const [h1, h2] = [
      await solve(scenario, { model: 'h1', method }),
      await solve(scenario, { model: 'h2', method }),
    ];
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
    const [units, money] = [[1e6, 1e-3, 7, 1], 250];
    const rescaled = {
      ...scenario,
      products: scenario.products.map(({ name, cost, price, salvage }, i) => {
        const factor = money / units[i];
        return { name, cost: cost * factor, price: price * factor, salvage: salvage * factor };
      }),
      demand: {
        kind: 'table',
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
      demand: { kind: 'table', rows },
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
