import { readFileSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { knownAmounts } from '../../../../src/app/pictures/orders.ts';
import { localSolver } from '../../../../src/cli/lesson-files.ts';
import { NO_SHIFT } from '../../../../src/core/experiments/split.ts';
import { finestPlace, roundToKnown, spellRounded } from '../../../../src/core/known-digits.ts';
import { demandRows } from '../../../../src/core/newsvendor/demand.ts';
import { paperScenario } from '../../../../src/core/newsvendor/paper.ts';
import { METHODS } from '../../../../src/core/options.ts';
import { parseLesson } from '../../../../src/files/lessons/parse.ts';
import { solveStep } from '../../../../src/files/lessons/solve-step.ts';
import { solve, solveConvex } from '../../../../src/index.ts';
import { command, write } from '../../support/command.ts';
import { runJob } from '../../support/jobs.ts';
import { answer, certaintyOf, fixture, scaleOf } from '../../support/checker.ts';

const settled = (scenario, options) => answer(scenario, { ...options, settle: true });
const summaryOf = (scenario, ...flags) => command('solve', write('settle.json', scenario), ...flags).stdout;
const amountsIn = (summary) => [...summary.matchAll(/^ {2}.*? {2}([\d.,]+)/gm)].map(([, amount]) => amount);

// The orders are CVXPY's, by Clarabel asked for a gap of 1e-13, on scenarios with one optimum.
const REFERENCES = JSON.parse(readFileSync(fixture('settled-orders.json'), 'utf8'));

test.each(REFERENCES.map((one, i) => ({ ...one, i })))(
  'the summary of case $i, by $model, is right to its last digit',
  ({ scenario, model, order }) => {
    const amounts = amountsIn(summaryOf(scenario, '--model', model));
    expect(amounts).toHaveLength(order.length);
    amounts.forEach((amount, i) => {
      const decimals = amount.split('.')[1]?.length ?? 0;
      // Rounding takes half a unit of the last place, and a tenth is allowed for doubt.
      expect(Math.abs(Number(amount.replaceAll(',', '')) - order[i])).toBeLessThanOrEqual(
        0.6 * 10 ** -decimals,
      );
      if (order[i] < 100) expect(decimals).toBeGreaterThanOrEqual(2);
    });
  },
);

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

test('--json is settled only with --settle', async () => {
  const scenario = paperScenario();
  expect(JSON.parse(summaryOf(scenario, '--json')).order).toEqual((await answer(scenario)).order);
  expect(JSON.parse(summaryOf(scenario, '--json', '--settle')).order).toEqual(
    (await settled(scenario)).order,
  );
  await expect(solve(scenario, { settle: 'yes' })).rejects.toThrow(/settle: must be true or false/);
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

test.each([
  [1.43569, 1e-6, '1.436', '1.44'],
  [1.43569, 1e-3, '1.44', '1.44'],
  [1.4351, 2e-3, '1.4', '1.4'],
  [1.43569, undefined, '1.4', '≈1.4'],
  [1.43569, 0.5, '1.4', '≈1.4'],
  [114.678, 1e-6, '114.68', '114.7'],
  [200, 1e-9, '200.00', '200'],
  [0, 1e-9, '0.00', '0'],
  [1234567.8, 20, '1,234,600', '≈1,234,600'],
  [0.000123456, 1e-12, '0.0001235', '0.000123'],
])('%d with a doubt of %d is %s in the summary and %s in the page', (amount, doubt, summary, page) => {
  expect(spellRounded(roundToKnown(amount, doubt, finestPlace(amount)))).toBe(summary);
  expect(knownAmounts([amount], doubt === undefined ? undefined : [doubt])).toEqual([page]);
});

describe('lessons', async () => {
  const solver = await localSolver();
  const stepWith = (block) =>
    solveStep(
      parseLesson(
        `---\nversion: 1\ntitle: T\nscenario: { products: 2, demand: { kind: lognormal }, corePoints: 50 }\nmethod: linearized\n---\n\n## Q\n\n{{ h1.order }}\n\n\`\`\`step\nask: How many?\n${block}\n\`\`\`\n`,
      ),
      0,
      [],
      solver,
    );
  // What version e7aabed took for the answer.
  const UNSETTLED = 1.4468;

  test('a lesson shows the settled order, and still accepts what earned a mark before', async () => {
    const { text, answer: right, isRight } = await stepWith('answer: h1.order[0]\nwithin: 0.002');
    expect([text, right]).toEqual(['1.436, 1.386', (await settled(paperScenario())).order[0]]);
    expect(await Promise.all([1.436, UNSETTLED, 1.441, 1.46].map(isRight))).toEqual([
      true,
      true,
      false,
      false,
    ]);
  });

  test('a check that held before still lets its lesson open', async () => {
    await expect(stepWith('answer: h1.profit\ncheck: h1.order[0] > 1.445')).resolves.toBeDefined();
    await expect(stepWith('answer: h1.profit\ncheck: h1.order[0] > 1.46')).rejects.toThrow(/check is false/);
  });
});
