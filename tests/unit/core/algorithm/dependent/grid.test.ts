import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { gridLineOf, patchworkChart } from '../../../../../src/app/pictures/grid/patchwork.ts';
import { withProduct } from '../../../../../src/core/newsvendor/edits.ts';
import { paperScenario } from '../../../../../src/core/newsvendor/paper.ts';
import { parseScenario } from '../../../../../src/core/newsvendor/schema.ts';
import { solve, solveGeneral } from '../../../../../src/index.ts';
import { answer } from '../../../support/answer.ts';
import { expectFeasible, meanOf, scaleOf } from '../../../support/checker.ts';
import { CASES } from '../../../support/fixtures.ts';
import { scenarios, seeded } from '../../../support/generators.ts';
import { runJob, traceOf } from '../../../support/jobs.ts';

const gridCase = CASES.find(({ name }) => name === 'stock-effect-n2-0.2').scenario;

/** Each grid order's loss, found as a problem with a fixed order and a given mean, so without any grid code. */
async function bruteForce(scenario, model) {
  const { products, demand, gridPoints, stockEffect, budget = Infinity } = scenario;
  const mean = meanOf(demand.rows);
  const covariance = mean.map((a, i) =>
    mean.map(
      (b, j) => demand.rows.reduce((sum, row) => sum + (row[i] - a) * (row[j] - b), 0) / demand.rows.length,
    ),
  );
  const orders = products.reduce(
    (partial, { minOrder, maxOrder }) =>
      partial.flatMap((x) =>
        Array.from({ length: gridPoints }, (_, i) => [
          ...x,
          minOrder + (i * (maxOrder - minOrder)) / (gridPoints - 1),
        ]),
      ),
    [[]],
  );
  const losses = [];
  for (const x of orders.filter(
    (order) => products.reduce((sum, { cost }, i) => sum + cost * order[i], 0) <= budget * (1 + 1e-12),
  )) {
    const fixed = products.map((product, i) => ({ ...product, minOrder: x[i], maxOrder: x[i] }));
    const moments = { mean: mean.map((mu, i) => mu + stockEffect * (x[i] - mu)), covariance };
    losses.push(
      (await solve({ ...scenario, stockEffect: 0, budget: undefined, products: fixed, moments }, { model }))
        .upper ?? null,
    );
  }
  return losses;
}

test('both methods agree with brute force, with some or all sets empty, and tₖ ≤ optimum throughout', async () => {
  const seen = new Set();
  const choices = fc.record({
    model: fc.constantFrom('h1', 'h2'),
    stockEffect: fc.constantFrom(0.1, 0.4, 0.95),
    minOrder: fc.constantFrom(0, 0, 0, 6),
  });
  await fc.assert(
    fc.asyncProperty(scenarios(3, 12), choices, async (drawn, { model, stockEffect, minOrder }) => {
      const n = drawn.products.length;
      const products = drawn.products.map((product) => ({ ...product, minOrder, maxOrder: minOrder + 7 }));
      const scenario = {
        ...drawn,
        products,
        stockEffect,
        gridPoints: [15, 6, 4][n - 1],
        budget: minOrder > 0 ? undefined : drawn.budget,
      };
      fc.pre(!(await solve(drawn)).notes.join().includes('singular'));
      const losses = await bruteForce(scenario, model);
      const optimum = Math.min(...losses.filter((loss) => loss !== null));
      const scale = scaleOf(scenario);
      seen
        .add(`${model} n = ${n}`)
        .add(`${model} ${optimum === Infinity ? 'all' : losses.includes(null) ? 'some' : 'none'} empty`);

      for (const method of ['exact', 'accelerated']) {
        const lowers = [];
        const result = await solve(scenario, {
          model,
          method,
          onIteration: ({ lower }) => lowers.push(lower),
        });
        expect(result.status).toBe(optimum === Infinity ? 'empty-ambiguity-set' : 'optimal');
        expect(lowers).toEqual(lowers.toSorted((a, b) => a - b));
        if (optimum === Infinity) continue;
        expect(lowers.at(-1)).toBeLessThanOrEqual(optimum + 1e-7 * scale);
        expect(result.upper).toBeGreaterThanOrEqual(optimum - 1e-7 * scale);
        expect(result.upper).toBeLessThanOrEqual(optimum + 1.001e-4 * scale);
        expectFeasible(scenario, model, result);
      }
    }),
    seeded(120),
  );
  expect(seen.size).toBe(12);
});

test.each([
  ['the shared case', { ...gridCase, gridPoints: 31 }],
  ['the paper’s prices', { ...paperScenario(), corePoints: 0, stockEffect: 0.2 }],
])(
  'on a 31 × 31 grid of %s, accelerated solves at most a fifth as many inner problems',
  async (_, scenario) => {
    for (const model of ['h1', 'h2']) {
      const { status, grid, notes } = await answer(scenario, { model });
      expect({ status, points: grid.points }).toEqual({ status: 'optimal', points: 961 });
      expect(grid.innerSolves).toBeLessThanOrEqual(961 / 5);
      expect(notes[0]).toMatch(/^Optimal on the grid of 961 orders, with step 0\.\d/);
    }
  },
);

test('what a stock effect cannot do is refused, with the mend', async () => {
  await expect(solve(gridCase, { method: 'linearized' })).rejects.toThrow(
    /stockEffect: .*use exact or accelerated/,
  );
  await expect(
    solve({
      ...gridCase,
      demand: {
        kind: 'table',
        rows: [
          [1, 1],
          [2, 2],
        ],
      },
    }),
  ).rejects.toThrow(/singular/);
  await expect(solve({ ...paperScenario(4), stockEffect: 0.2 })).rejects.toThrow(
    /gridPoints: .*100,000.*at most 17 points per product/,
  );
  expect(parseScenario({ ...paperScenario(4), stockEffect: 0.2, gridPoints: 17 }).gridPoints).toBe(17);
});

test('Slater’s margin is the room that H2 has, and ignoring α never pays', async () => {
  const scenario = parseScenario({
    ...gridCase,
    products: gridCase.products.slice(0, 1),
    demand: { kind: 'table', rows: [[1], [3]] },
    gamma1: 2,
    gamma2: 2,
  });
  // Ordering the mean keeps the centre there, one standard deviation from both points: ‖z‖² = 1 of the 2 allowed.
  const { result } = await runJob('dependence', { scenario, model: 'h2', order: [2] });
  expect(result.margin).toBeCloseTo(0.5, 3);

  const { order, upper } = await answer(gridCase);
  const { naive } = (await runJob('dependence', { scenario: parseScenario(gridCase), model: 'h1', order }))
    .result;
  expect(naive.loss).toBeGreaterThan(upper);
});

test('a patch is drawn only where it counts, and never above the true cost', async () => {
  const trace = await traceOf(
    withProduct({ ...paperScenario(1), corePoints: 0, stockEffect: 0.6 }, 0, { maxOrder: 12 }),
    'exact',
    ['h1'],
  );
  const line = gridLineOf({ ...trace, utility: true }, trace.runs[0], 0);
  const { series } = patchworkChart(line, (await runJob('landscape', line.request)).result, null, {
    everyAnswer: true,
  });
  const truth = new Map(series.find(({ label }) => label.startsWith('True')).points);
  const pieces = series.find(({ label }) => label.startsWith('Answers')).points;
  expect(pieces.filter(([, y]) => y === null).length).toBeGreaterThan(pieces.length / 2);
  for (const [x, y] of pieces.filter(([, height]) => height !== null))
    expect(y).toBeLessThanOrEqual(truth.get(x) + 1e-8);
  expect(series[0]).toMatchObject({ label: 'Excluded: empty set', hatched: true });
});

test.each(['h1', 'h2'])(
  'one answer of %s is drawn solid where it counts, and its caption counts those orders',
  async (model) => {
    const trace = await traceOf(
      { ...paperScenario(1), corePoints: 0, stockEffect: 0.2, gridPoints: 21 },
      'exact',
      [model],
    );
    const [run] = trace.runs;
    const line = gridLineOf(trace, run, 0);
    const { result } = await runJob('landscape', line.request);
    expect(run.steps.length).toBeGreaterThan(3);
    for (const { k, x, upper } of run.steps) {
      const { series, notice } = patchworkChart(line, result, 2 * k - 1);
      const drawn = (name) => series.find(({ label }) => label === name).points.filter(([, y]) => y !== null);
      const truth = new Map(drawn('True worst case'));
      const solid = new Map(drawn('Counts'));
      for (const [amount, cost] of solid) expect(cost).toBeLessThanOrEqual(truth.get(amount) + 1e-6);
      // The last position shows the answer to the best order.
      const shown = k === run.steps.length ? run.end.best : { x, upper };
      expect(solid.get(shown.x[0])).toBeCloseTo(shown.upper, 5);
      expect(notice).toContain(`counts at only ${solid.size} of these 21 orders`);
    }
  },
);

test('the price-impact example in the docs finds the optimum of its parabola', () => {
  const { status, stock, guaranteed } = JSON.parse(
    String(execFileSync(process.execPath, ['docs/price-impact.mjs'])),
  );
  // With up = 0.65 − 0.3 s, the return is 0.017 + 0.084 s − 0.096 s², greatest at s = 0.4375.
  expect({ status, stock }).toEqual({ status: 'optimal', stock: 0.44 });
  expect(guaranteed).toBeCloseTo(0.017 + 0.084 * 0.44 - 0.096 * 0.44 ** 2, 12);
});

test('the general form reports all-empty sets, and refuses an objective that gives no number', () => {
  const problem = {
    decisions: [[0], [1]],
    objective: { value: () => NaN },
    set: { worstCase: () => null, contains: () => false },
  };
  expect(solveGeneral(problem)).toMatchObject({ status: 'empty-ambiguity-set', best: null });
  expect(() =>
    solveGeneral({ ...problem, set: { ...problem.set, worstCase: () => ({ distribution: 0 }) } }),
  ).toThrow(/objective.value: gave NaN/);
});
