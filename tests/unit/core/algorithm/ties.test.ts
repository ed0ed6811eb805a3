// Tiny tables of whole numbers at round prices, as a class types them: they tie, and their slopes are 0 but for rounding.
// TIES=20000 npx vitest run ties --testTimeout 0 tries that many.
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { drain } from '../../../../src/core/algorithm/alternate.ts';
import { METHODS } from '../../../../src/core/methods.ts';
import { MODELS } from '../../../../src/core/models.ts';
import { buildProblem } from '../../../../src/core/newsvendor/problem.ts';
import { parseScenario } from '../../../../src/core/newsvendor/schema.ts';
import { loadLpSolver } from '../../../../src/core/numerics/lp.ts';
import { judge } from '../../../../src/core/problem/adversary.ts';
import { run } from '../../../../src/core/problem/run.ts';
import { solve } from '../../../../src/index.ts';
import { certaintyOf, scaleOf } from '../../support/checker.ts';
import { CASES } from '../../support/fixtures.ts';
import { seeded } from '../../support/generators.ts';

const upTo = (min, max) => fc.noBias(fc.integer({ min, max }));
const product = fc
  .tuple(upTo(1, 8), upTo(0, 6), upTo(1, 6), fc.constantFrom(1, 1, 1.1, 0.5), fc.constantFrom(0, 0, 0, 1, 3))
  .map(([cost, margin, waste, unit, penalty]) => {
    const money = (amount) => Number((amount * unit).toFixed(2));
    return {
      name: 'P',
      cost: money(cost),
      price: money(cost + margin),
      salvage: money(cost - waste),
      penalty,
    };
  });

/** Small enough to go through every whole order. */
const tied = fc
  .constantFrom([1, 20], [2, 4], [2, 19], [3, 2], [3, 7], [4, 3])
  .chain(([n, most]) =>
    fc.record({
      products: fc.array(product, { minLength: n, maxLength: n }),
      days: fc.array(fc.array(upTo(0, most), { minLength: n, maxLength: n }), {
        minLength: 2,
        maxLength: 10,
        size: 'max',
      }),
      repeats: upTo(0, 3),
      attitude: fc.constantFrom(
        ...[null, null, 10, 100].map((riskTolerance) => ({ riskTolerance })),
        ...[0.5, 0.8].map((cvar) => ({ cvar })),
      ),
      gamma1: fc.constantFrom(0, 0.1, 0.5, 1, 2),
      gamma2: fc.constantFrom(1, 1.1, 2),
      klRadius: fc.constantFrom(0, 0.1, 1),
      wassersteinRadius: fc.constantFrom(0, 0.1, 0.5),
      wholeUnits: fc.constantFrom(true, true, true, false),
      budget: fc.constantFrom(undefined, undefined, 10, 20, 50),
    }),
  )
  .map(({ days, repeats, attitude, ...rest }) => ({
    version: 1,
    demand: { kind: 'table', rows: [...days, ...days.slice(0, repeats)] },
    ...attitude,
    ...rest,
  }));

/** The least worst case of any whole order, with no planner and no LP. SAA needs no adversary either. */
function byEnumeration(scenario, model) {
  const { products, demand, budget = Infinity } = scenario;
  const answer = judge(buildProblem(parseScenario({ ...scenario, wholeUnits: false })), model);
  const equal = demand.rows.map(() => 1 / demand.rows.length);
  const amounts = (i) => [...Array(1 + Math.max(...demand.rows.map((row) => row[i]))).keys()];
  const costs = products
    .reduce((orders, _, i) => orders.flatMap((x) => amounts(i).map((amount) => [...x, amount])), [[]])
    .filter((x) => x.reduce((sum, amount, i) => sum + amount * products[i].cost, 0) <= budget + 1e-9)
    .map((x) => (model === 'saa' ? certaintyOf(scenario, x, equal) : (answer(x)?.upper ?? Infinity)));
  return Math.min(...costs);
}

const runs = Math.ceil(Number(process.env.TIES ?? 500) / MODELS.length);

test.each(MODELS)('on tables that tie, the methods finish, agree and match enumeration for %s', (model) =>
  fc.assert(
    fc.asyncProperty(tied, async (scenario) => {
      const best = byEnumeration(scenario, model);
      const results = await Promise.all(METHODS.map((method) => solve(scenario, { model, method })));
      const scale = scaleOf(scenario);
      for (const { status, lower, upper, order, notes } of results) {
        // H1 can lack an interior at γ₂ = 1. Rounding may then keep the gap open, but the bounds must still be true.
        const excused = status === 'stalled' && model === 'h1' && scenario.gamma2 === 1;
        if (excused) console.warn(notes[0]);
        else expect(status).toBe(best < Infinity ? 'optimal' : 'empty-ambiguity-set');
        if (!order) continue;
        expect(lower).toBeLessThanOrEqual(
          Math.min(best, ...results.map((other) => other.upper ?? Infinity)) + 1e-7 * scale,
        );
        if (!excused) expect(upper - lower).toBeLessThanOrEqual(1.0001e-4 * scale);
        if (!scenario.wholeUnits) continue;
        expect(upper).toBeGreaterThanOrEqual(best - 1e-6 * scale);
        expect(order).toEqual(order.map(Math.round));
      }
    }),
    { ...seeded(runs), seed: seeded().seed + MODELS.indexOf(model) },
  ),
);

// The first two days make up half of each table, so no distribution has less spread between them and the rest than the table's own.
test.each([
  [
    [
      [1, 0],
      [1, 0],
      [0, 1],
      [2, 1],
    ],
    [
      [1.1, 7.7, -2.2],
      [1, 4, -1],
    ],
    1,
  ],
  [
    [
      [2, 2],
      [2, 2],
      [7, 7],
      [6, 2],
    ],
    [
      [3, 8, 1],
      [5, 9, 2],
    ],
    0.1,
  ],
  [
    [
      [4, 1],
      [4, 1],
      [1, 7],
      [0, 4],
    ],
    [
      [6, 8, 2],
      [2, 7, 0],
    ],
    0.1,
  ],
])('H1 without an interior has true bounds on %j', async (rows, prices, gamma1) => {
  const products = prices.map(([cost, price, salvage]) => ({ name: 'P', cost, price, salvage }));
  const scenario = {
    version: 1,
    products,
    demand: { kind: 'table', rows },
    riskTolerance: null,
    wholeUnits: true,
    gamma1,
    gamma2: 1,
  };
  // The set is a line: the last two days stay equally likely, and may only lose probability to the first.
  const most = 0.5 + Math.min(1, Math.sqrt(gamma1)) / 2;
  const worst = (x) =>
    Math.max(...[0.5, most].map((p) => certaintyOf(scenario, x, [p, 0, (1 - p) / 2, (1 - p) / 2])));
  const truth = Math.min(...[...Array(64).keys()].map((code) => worst([code % 8, code >> 3])));
  for (const method of METHODS) {
    const { lower, upper } = await solve(scenario, { method });
    expect(lower).toBeLessThanOrEqual(truth + 1e-7 * scaleOf(scenario));
    expect(upper).toBeGreaterThanOrEqual(truth - 1e-7 * scaleOf(scenario));
  }
});

const { scenario: wide, expected } = CASES.find(({ name }) => name === 'whole-units-budget');
const solveLp = await loadLpSolver();
/** Its boxes are large enough to be relaxed. */
const roomy = {
  ...wide,
  products: wide.products.slice(0, 4),
  demand: {
    kind: 'table',
    rows: wide.demand.rows.map((row) => row.slice(0, 4).map((amount) => 20 * amount)),
  },
  budget: 150,
};

const BAD_SOLVERS = {
  fails: () => null,
  lies: (program) => ({
    x: program.lower.map(() => 0),
    multipliers: program.rows.map((_, row) => 1 + (row % 3)),
  }),
};

test.each(METHODS.flatMap((method) => Object.keys(BAD_SOLVERS).map((name) => [method, name])))(
  'by %s, whole-unit bounds are true even if the LP solver %s',
  (method, name) => {
    const problem = buildProblem(parseScenario(roomy));
    const truth = drain(run(problem, 'saa', method, solveLp));
    const bad = vi.fn(BAD_SOLVERS[name]);
    const { status, lower, best } = drain(run(problem, 'saa', method, bad));
    expect(bad).toHaveBeenCalled();
    expect([truth.status, status]).toEqual(['optimal', 'optimal']);
    expect(lower).toBeLessThanOrEqual(truth.best.upper + 1e-9 * problem.scale);
    expect(best.upper).toBeGreaterThanOrEqual(truth.lower - 1e-9 * problem.scale);
  },
);

test.each(METHODS)('a search by %s that is cut short says so, and its bounds hold', (method) => {
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => (now += 1000));
  const { status, lower, best, notes } = drain(run(buildProblem(parseScenario(wide)), 'h1', method, solveLp));
  clock.mockRestore();
  expect(status).toBe('stalled');
  expect(notes[0].text).toMatch(/cut short.*still [\d.]+ apart/);
  expect(lower).toBeLessThan(expected.h1.lower);
  expect(best.upper).toBeGreaterThanOrEqual(expected.h1.lower - 1e-6);
});
