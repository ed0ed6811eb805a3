import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { sweepable } from '../../../../../src/app/views/explore/sweepable.ts';
import { drain } from '../../../../../src/core/algorithm/alternate.ts';
import { leastOfLinear, middleOf } from '../../../../../src/core/algorithm/boxes.ts';
import { withinBudget } from '../../../../../src/core/algorithm/region.ts';
import { planSweep } from '../../../../../src/core/experiments/sweep.ts';
import { paperScenario } from '../../../../../src/core/newsvendor/paper.ts';
import { buildProblem } from '../../../../../src/core/newsvendor/problem.ts';
import { parseScenario } from '../../../../../src/core/newsvendor/schema.ts';
import { loadLpSolver } from '../../../../../src/core/numerics/lp.ts';
import { adversaryOf, judge } from '../../../../../src/core/problem/adversary.ts';
import { reachIn, widened } from '../../../../../src/core/problem/over-boxes.ts';
import { run } from '../../../../../src/core/problem/run.ts';
import { solve } from '../../../../../src/index.ts';
import { answer } from '../../../support/answer.ts';
import { certaintyOf, expectFeasible } from '../../../support/checker.ts';
import { fixture } from '../../../support/fixtures.ts';
import { richScenarios, seeded } from '../../../support/generators.ts';
import { runJob } from '../../../support/jobs.ts';

const solveLp = await loadLpSolver();
const problemOf = (scenario) => buildProblem(parseScenario(scenario));
const paper = (n, more = {}) => ({
  ...paperScenario(n),
  corePoints: 0,
  stockEffect: 0.2,
  gridPoints: null,
  ...more,
});

describe.each(readdirSync(fixture('continuum')))('%s', (file) => {
  const { scenario, expected } = JSON.parse(readFileSync(fixture(`continuum/${file}`), 'utf8'));
  test.each(Object.keys(expected))('%s', async (model) => {
    const { upper, scale } = expected[model];
    const result = await answer(scenario, { model });
    const tolerance = (scenario.tolerance ?? 1e-4) * scale;
    expect(result.status).toBe('optimal');
    expect(result.upper - result.lower).toBeLessThanOrEqual(tolerance);
    expect(result.upper).toBeLessThanOrEqual(upper + tolerance);
    expect(result.lower).toBeLessThanOrEqual(upper + 2e-6 * scale);
    expect(Math.abs(certaintyOf(scenario, result.order, result.worstCase) - result.upper)).toBeLessThan(
      1e-6 * scale,
    );
    expectFeasible(scenario, model, result);
  });
});

const share = fc.integer({ min: 0, max: 20 }).map((twentieths) => twentieths / 20);
const shares = fc.array(share, { minLength: 2, maxLength: 2 });
const within = ({ lower, upper, whole }, at) =>
  lower.map((least, i) => least + at[i] * (upper[i] - least)).map(whole ? Math.round : Number);

/** With budgets, penalties, weights, CVaR, whole units, negative α and sets that are often empty. */
const games = fc
  .record({
    scenario: richScenarios(2),
    stockEffect: fc.constantFrom(-0.6, 0.1, 0.4, 0.95),
    gamma1: fc.constantFrom(0.05, 0.3, 1, 4),
    model: fc.constantFrom('h1', 'h2'),
  })
  .map(({ scenario, model, ...more }) => ({
    model,
    scenario: { ...scenario, ...more, gridPoints: null, tolerance: 1e-3 },
  }))
  .filter(({ scenario }) => problemOf(scenario).frame.rank === scenario.products.length);

test('throughout a box, the smaller set lies in the true one, and that in the larger', () => {
  let compared = 0;
  fc.assert(
    fc.property(
      games,
      shares,
      shares,
      fc.constantFrom(0.02, 0.1, 0.5),
      ({ scenario, model }, corner, at, size) => {
        const problem = problemOf(scenario);
        const lower = within(problem.region, corner);
        const box = { lower, upper: lower.map((least) => least + size) };
        const x = within(box, at);
        const middle = middleOf(box);
        const reach = reachIn(problem)(box);
        const loosely = ({ gamma1, gamma2 }) =>
          adversaryOf(problem, model, { gamma1: gamma1 + 1e-6, gamma2: gamma2 + 1e-6 });
        const smaller = widened(problem.context, -reach);
        const inner = smaller && judge(problem, adversaryOf(problem, model, smaller))(middle);
        if (inner) expect(loosely(problem.context).contains(inner.distribution, x)).toBe(true);
        const actual = judge(problem, model)(x);
        if (actual)
          expect(loosely(widened(problem.context, reach)).contains(actual.distribution, middle)).toBe(true);
        if (inner && actual) compared++;
      },
    ),
    seeded(300),
  );
  expect(compared).toBeGreaterThan(60);
});

test('no box’s bound exceeds the true cost inside it, and an excluded box holds only empty sets', () => {
  let bounded = 0;
  let excluded = 0;
  fc.assert(
    fc.property(games, fc.array(shares, { minLength: 7, maxLength: 7 }), ({ scenario, model }, places) => {
      const problem = problemOf({ ...scenario, maxIterations: 12 });
      const truth = judge(problem, model);
      drain(run(problem, model, 'accelerated', solveLp), ({ learnt }) =>
        learnt.boxes.forEach((box, i) => {
          const x = within({ ...box, whole: scenario.wholeUnits }, places[i % places.length]);
          const cost = withinBudget(problem.region, x) && truth(x);
          if (box.bound === Infinity) excluded++;
          if (!cost) return;
          bounded++;
          expect(box.bound).toBeLessThanOrEqual(cost.upper + 2e-6 * problem.scale);
        }),
      );
    }),
    seeded(80),
  );
  expect(Math.min(bounded / 20, excluded)).toBeGreaterThan(50);
});

test('the answer is never worse than a fine grid’s by more than the tolerance', async () => {
  await fc.assert(
    fc.asyncProperty(games, async ({ scenario, model }) => {
      const grid = await solve(
        { ...scenario, gridPoints: scenario.products.length > 1 ? 15 : 101 },
        { model },
      );
      const all = await solve(scenario, { model });
      if (!('order' in grid)) return;
      const { scale } = problemOf(scenario);
      expect(all.upper).toBeLessThanOrEqual(grid.upper + 1e-3 * scale);
      expect(all.lower).toBeLessThanOrEqual(grid.upper + 2e-6 * scale);
      expect(grid.grid.lowerOverAll).toBeLessThanOrEqual(all.upper + 2e-6 * scale);
    }),
    seeded(50),
  );
});

test('a budget is spent where it gains most', () => {
  const box = { lower: [0, 1, 0], upper: [4, 3, 5], budget: { cost: [1, 2, 1], limit: 7 } };
  expect(leastOfLinear(box, [-3, -2, 1])).toBe(-3 * 4 - 2 * 1.5);
});

test('a coarse grid says how much more is there to be had', async () => {
  const grid = await answer(paper(1, { gridPoints: 5 }));
  const all = await answer(paper(1));
  expect(grid.upper - all.upper).toBeGreaterThan(0.01);
  expect(grid.grid.lowerOverAll).toBeCloseTo(all.upper, 3);
  expect(grid.notes.join()).toMatch(/best of all orders promises at most 0\.0\d+ more/);
});

test('a stopped run of twelve products has improved on its start, and gives its true gap', async () => {
  const result = await answer(paper(12, { maxIterations: 8 }));
  expect(result.status).toBe('iteration-limit');
  expect(result.upper).toBeLessThan(10 * Math.log(result.iterations[0].v) - 0.1);
  expect(result.notes[0]).toMatch(/bounds hold, but are still/);
});

test('with γ₁ = 0 the gap cannot close, and the grid is offered', async () => {
  const { status, notes } = await solve(paper(2, { gamma1: 0 }));
  expect([status, notes[0]]).toEqual(['stalled', expect.stringMatching(/γ₁ = 0.*use a grid/)]);
});

test('if every order is excluded, the set is reported as empty', async () => {
  const products = [{ cost: 1, price: 2, salvage: 0, minOrder: 50, maxOrder: 60 }];
  expect((await solve(paper(1, { products, stockEffect: 0.9 }))).status).toBe('empty-ambiguity-set');
});

test('a sweep of α searches all orders, whatever the method', async () => {
  const scenario = paperScenario(1);
  const alpha = sweepable(scenario, ['h1']).find(({ field }) => field === 'stockEffect');
  const { runs } = planSweep({ scenario, models: ['h1'], method: 'linearized' }, alpha, [0, 1]);
  const { result } = await runJob('summary', runs[4].input);
  expect(result.status).toBe('optimal');
  expect(-result.promised).toBeCloseTo((await answer(paper(1, { corePoints: 50 }))).upper, 2);
});
