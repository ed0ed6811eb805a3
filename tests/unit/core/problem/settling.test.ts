import { describe, expect, test, vi } from 'vitest';
import { NO_SHIFT } from '../../../../src/core/experiments/split.ts';
import { METHODS } from '../../../../src/core/methods.ts';
import { demandRows } from '../../../../src/core/newsvendor/demand.ts';
import { paperScenario } from '../../../../src/core/newsvendor/paper.ts';
import { solveConvex } from '../../../../src/index.ts';
import { answer } from '../../support/answer.ts';
import { certaintyOf, scaleOf } from '../../support/checker.ts';
import { command, write } from '../../support/command.ts';
import { runJob } from '../../support/jobs.ts';

const settled = (scenario, options) => answer(scenario, { ...options, settle: true });
const summaryOf = (scenario, ...flags) => command('solve', write('settle.json', scenario), ...flags).stdout;
const amountsIn = (summary) => [...summary.matchAll(/^ {2}.*? {2}([\d.,]+)/gm)].map(([, amount]) => amount);

test.each([
  ['h1', {}],
  ['h2', {}],
  ['kl', { cvar: 0.8, budget: 1 }],
  ['wasserstein', { support: 'any', riskTolerance: null }],
  ['saa', { wholeUnits: true, riskTolerance: null }],
])(
  '%s with %j has one order by every method and in every job, and its run is still listed',
  async (model, more) => {
    const scenario = { ...paperScenario(), ...more };
    const { order } = await settled(scenario, { model });
    for (const method of METHODS) {
      const result = await settled(scenario, { model, method });
      expect(result.order).toEqual(order);
      expect(result.iterations).toEqual((await answer(scenario, { model, method })).iterations);
    }
    const models = [model];
    const { items } = await runJob('settlement', { scenario, models });
    const { result: summary } = await runJob('summary', { scenario, model, method: 'exact', settle: true });
    const { result: holdout } = await runJob('holdout', { scenario, models, shift: NO_SHIFT, settle: true });
    expect([items[0].answer.x, summary.order, holdout.fits[0].score.order]).toEqual([order, order, order]);
  },
);

test.each(METHODS)('the %s method settles the opening scenario on 1.44 and 1.39', async (method) => {
  const { order } = await settled(paperScenario(), { model: 'h1', method });
  expect(order.map((amount) => amount.toFixed(2))).toEqual(['1.44', '1.39']);
});

test('the bounds, the worst case and the service are those of the settled order', async () => {
  const scenario = {
    ...paperScenario(3),
    corePoints: 0,
    demand: { kind: 'table', rows: demandRows(paperScenario(3)) },
  };
  const { order, lower, upper, worstCase, service } = await settled(scenario);
  expect(upper - lower).toBeLessThanOrEqual(1e-8 * scaleOf(scenario));
  expect(Math.abs(certaintyOf(scenario, order, worstCase) - upper)).toBeLessThanOrEqual(
    1e-8 * scaleOf(scenario),
  );
  expect(service.sample[0].sales + service.sample[0].leftover).toBeCloseTo(order[0], 12);
});

describe('ties', () => {
  const shop = (demands, more) => ({
    version: 1,
    products: [{ cost: 5, price: 10, salvage: 0 }],
    demand: { kind: 'table', rows: demands.map((demand) => [demand]) },
    riskTolerance: null,
    ...more,
  });

  test.each(METHODS.flatMap((method) => [false, true].map((wholeUnits) => [method, wholeUnits])))(
    'SAA takes the least of its best orders by %s, with whole units %s',
    async (method, wholeUnits) => {
      const { order, service } = await settled(shop([70, 200, 400, 650], { wholeUnits }), {
        model: 'saa',
        method,
      });
      expect([order, service.sample[0].inStock]).toEqual([[200], 0.5]);
    },
  );

  test('an outlier does not move SAA’s order at all', async () => {
    const days = demandRows(paperScenario(1))
      .flat()
      .toSorted((a, b) => a - b);
    for (const outlier of [6, 7.3, 12, 40])
      expect((await settled(shop(days.with(-1, outlier)), { model: 'saa' })).order).toEqual([days[99]]);
  });

  test('a product that earns nothing is not ordered, beside one whose optimum is smooth', async () => {
    const scenario = paperScenario(2);
    const products = scenario.products.with(1, { name: 'Even', cost: 1, price: 1, salvage: 0 });
    expect(amountsIn(summaryOf({ ...scenario, products }, '--model', 'kl'))).toEqual([
      expect.stringMatching(/^1\.\d{3}$/),
      '0.00',
    ]);
  });
});

test('solveConvex settles too', async () => {
  const problem = {
    points: [[-1], [0.3], [2.123]],
    loss: ([x], [point]) => (x - point) ** 2,
    slope: ([x], [point]) => [2 * (x - point)],
    lower: [-5],
    upper: [9],
  };
  const { order } = await solveConvex(problem, { model: 'saa', settle: true });
  expect(order[0]).toBeCloseTo(1.423 / 3, 5);
});

test('an order that cannot be settled is given roughly, with the reason', async () => {
  expect(summaryOf({ ...paperScenario(1), stockEffect: 0.2 })).toMatch(
    / {2}1\.8 \(roughly\)[^]*stock effect the order cannot be settled/,
  );

  const plain = await answer(paperScenario());
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => (now += 3000));
  const late = await settled(paperScenario());
  clock.mockRestore();
  expect(late).toMatchObject({ status: 'optimal', order: plain.order, upper: plain.upper });
  expect(late.notes.at(-1)).toMatch(/could not be settled in 10 seconds/);
});
