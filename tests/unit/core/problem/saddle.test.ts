import { randomLcg } from 'd3-random';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { demandRows } from '../../../../src/core/newsvendor/demand.ts';
import { paperScenario } from '../../../../src/core/newsvendor/paper.ts';
import { dot, sum } from '../../../../src/core/numerics/dense.ts';
import { solveOneProgram } from '../../../../src/core/numerics/one-program.ts';
import { attitudeOf } from '../../../../src/core/problem/attitudes/registry.ts';
import { answer } from '../../support/answer.ts';
import { expectFeasible, scaleOf } from '../../support/checker.ts';
import { drawCase } from '../../support/random-options.ts';

vi.mock('../../../../src/core/numerics/one-program.ts', { spy: true });
const { solveOneProgram: realSolver } = await vi.importActual('../../../../src/core/numerics/one-program.ts');
afterEach(() => vi.mocked(solveOneProgram).mockReset());

/** The gap that settled orders need, as a share of S. */
const TIGHT = 1e-8;

function shop(n, samples, more = {}, eachProduct = () => ({})) {
  const paper = paperScenario(n);
  return {
    ...paper,
    corePoints: 0,
    tolerance: TIGHT,
    products: paper.products.map((product, i) => ({ ...product, ...eachProduct(i) })),
    demand: { kind: 'table', rows: demandRows({ ...paper, demand: { ...paper.demand, samples } }) },
    ...more,
  };
}

/** Two true pairs of bounds overlap, but for the 1e-9 by which a distribution may miss a limit. */
function expectSameOptimum(scenario, first, second) {
  const miss = 2e-9 * scaleOf(scenario);
  expect(first.lower).toBeLessThanOrEqual(second.upper + miss);
  expect(second.lower).toBeLessThanOrEqual(first.upper + miss);
}

const ATTITUDES = {
  'average profit': { riskTolerance: null },
  'the paper’s utility': { riskTolerance: 10 },
  'a small ρ': { riskTolerance: 0.1 },
  'a vast ρ': { riskTolerance: 1e12 },
  'CVaR at 0.5': { cvar: 0.5 },
  'CVaR at 0.95': { cvar: 0.95 },
};

describe.each(Object.entries(ATTITUDES))('under %s', (_, attitude) => {
  const limited = (i) => ({
    penalty: 0.1 * i,
    ...[{ maxOrder: 1 }, { minOrder: 1.2, maxOrder: 1.2 }, {}][i],
  });

  test.each([
    ['few rows', shop(6, 20, attitude)],
    ['a working set', shop(2, 900, attitude)],
    ['a budget, penalties and limits', shop(3, 60, { ...attitude, budget: 2 }, limited)],
  ])('with %s, the second move closes the gap on Table 1’s optimum', async (_, scenario) => {
    const result = await answer(scenario);
    expect([result.status, result.iterations.length]).toEqual(['optimal', 2]);
    expectFeasible(scenario, 'h1', result);
    expectSameOptimum(scenario, result, await answer({ ...scenario, tolerance: 1e-7 }, { method: 'exact' }));
  });

  test('a shortcut that fails, or is wrong in all that it is not checked for, costs only iterations', async () => {
    const scenario = shop(2, 40, { ...attitude, budget: 1.2 });
    const right = await answer(scenario);
    const random = randomLcg(0.35);
    const garble = (values) => values.map((value) => 2 * random() * value + 0.01 * random());
    const garbled = (solution) => ({
      ...solution,
      decision: garble(solution.decision),
      emphasis: garble(solution.emphasis),
      limitPrices: garble(solution.limitPrices),
    });
    for (const spoil of [() => null, garbled, (solution) => ({ ...solution, decision: [NaN, 0, 0] })]) {
      vi.mocked(solveOneProgram)
        .mockReset()
        .mockImplementation((...given) => spoil(realSolver(...given)));
      const result = await answer(scenario);
      expect(result.status).toBe('optimal');
      expect(solveOneProgram).toHaveBeenCalled();
      expectSameOptimum(scenario, result, right);
    }
  });

  test('settling finds the same order with the shortcut as by cuts alone', async () => {
    const scenario = shop(3, 40, attitude, (i) => (i === 2 ? { cost: 1.05, price: 1.05 } : {}));
    const quick = await answer(scenario, { settle: true });
    vi.mocked(solveOneProgram).mockReturnValue(null);
    const slow = await answer(scenario, { settle: true });
    // Four digits are printed. The last product earns nothing, so any small amount may tie, and the least is 0.
    quick.order.forEach((amount, i) => expect(amount).toBeCloseTo(slow.order[i], 3));
    expect([quick.order[2], quick.notes]).toEqual([0, slow.notes]);
  });
});

test('a tie along the budget is seen, although a late iterate misses a moment limit by 1e-11', async () => {
  const scenario = { ...drawCase(1020).scenario, wholeUnits: false, support: undefined };
  const quick = await answer(scenario, { settle: true });
  vi.mocked(solveOneProgram).mockReturnValue(null);
  const slow = await answer(scenario, { settle: true });
  quick.order.forEach((amount, i) => expect(amount).toBeCloseTo(slow.order[i], 3));
});

test('where every day has the same loss, the next solve still starts on a few of them', async () => {
  const rows = 3000;
  const { order } = await answer(shop(2, rows, {}, () => ({ cost: 2 })));
  const [{ value }] = vi.mocked(solveOneProgram).mock.results;
  expect(order).toEqual([0, 0]);
  expect(value.working.length).toBeLessThan(rows / 4);
});

test.each(['exact', 'linearized'])('the paper’s %s method takes no shortcut', async (method) => {
  await answer(shop(2, 40), { method });
  expect(solveOneProgram).not.toHaveBeenCalled();
});

test.each([0.5, 0.95])('under an emphasis near any weights, no mean is above the CVaR at %f', (cvar) => {
  const { value, emphasisNear } = attitudeOf({ riskTolerance: null, cvar });
  const random = randomLcg(0.36);
  const draw = (power) => Float64Array.from({ length: 6 }, () => random() ** power);
  for (let trial = 0; trial < 200; trial++) {
    const masses = draw(6);
    const weights = masses.map((mass) => mass / sum(masses));
    const emphasis = emphasisNear(draw(6), weights);
    const losses = draw(1);
    expect(sum(emphasis)).toBeCloseTo(1, 14);
    expect(dot(emphasis, losses)).toBeLessThanOrEqual(value(losses, weights) + 1e-14);
  }
});
