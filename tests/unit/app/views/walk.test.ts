import { expect, test } from 'vitest';
import { reusedAnswer } from '../../../../src/app/views/solve/walk/first-cut.ts';
import { heightOf } from '../../../../src/core/algorithm/convex/cuts.ts';
import { COST_AXIS, NEAR_ENOUGH, SOUP, STALL } from '../../../../src/app/views/solve/walk/stall.ts';
import { standingAfter, triesToProve } from '../../../../src/app/views/solve/walk/standing.ts';
import { aboutSlope } from '../../../../src/app/views/solve/walk/words.ts';
import { assembleTrace } from '../../../../src/core/experiments/assemble.ts';
import { parseScenario } from '../../../../src/core/newsvendor/schema.ts';
import { solve } from '../../../../src/core/newsvendor/solve.ts';
import { runJob, traceOf } from '../../support/jobs.ts';

async function play(orders) {
  const input = {
    scenario: STALL,
    models: ['h1'],
    method: 'linearized',
    ownMoves: orders.map((order) => [order]),
  };
  const { runs, instance } = assembleTrace(input, (await runJob('trace', input)).items);
  const [run] = runs;
  return { run, support: instance.support, standing: standingAfter(run, orders.length) };
}

const optimum = await solve({ ...STALL, tolerance: 1e-7 });

test('the stall is a sound scenario, so that it can be opened in Solve', () => {
  expect(parseScenario(STALL)).toEqual(STALL);
});

test('the student’s orders are played as given, and their bounds hold the optimum', async () => {
  const orders = [90, 0, 89, 1, 70, 20];
  for (let count = 1; count <= orders.length; count++) {
    const { run, standing } = await play(orders.slice(0, count));
    expect(run.steps.slice(0, count).map(({ x }) => x[0])).toEqual(orders.slice(0, count));
    expect(standing.floor.lower).toBeLessThanOrEqual(optimum.upper);
    expect(standing.best.upper).toBeGreaterThanOrEqual(optimum.lower);
    expect(standing.isProved).toBe(false);
  }
});

test('from any first order, following the hint proves an order nearly best within eight tries', async () => {
  for (let first = 0; first <= SOUP.maxOrder; first++) {
    const orders = [first];
    let { standing } = await play(orders);
    while (!standing.isProved) {
      const hint = Math.round(standing.floor.x[0]);
      expect(orders).not.toContain(hint);
      orders.push(hint);
      ({ standing } = await play(orders));
    }
    expect(orders.length).toBeLessThanOrEqual(8);
    expect(standing.best.upper - optimum.lower).toBeLessThanOrEqual(NEAR_ENOUGH);
  }
});

test('every order’s cost is on the planner’s axis', async () => {
  const { run } = await play([0, SOUP.maxOrder]);
  const [least, most] = COST_AXIS.domain;
  expect(Math.max(run.steps[0].upper, run.steps[1].upper)).toBeLessThan(most);
  expect(optimum.upper).toBeGreaterThan(least);
});

test('the story is true: the algorithm has a proof, H2 promises more, and only H1 keeps its promise', async () => {
  const { runs, instance } = await traceOf(STALL);
  expect(triesToProve(runs[0])).toBeLessThan(runs[0].steps.length);
  const [h1, h2] = runs.map(({ steps }) => steps.findLast(({ unseen }) => unseen));
  expect(-h2.upper).toBeGreaterThan(-h1.upper);
  expect(h1.unseen.profit).toBeGreaterThan(-h1.upper);
  expect(h2.unseen.profit).toBeLessThan(-h2.upper);
  // The orders "earn about the same", and H2's "sells out" on every day that it admits.
  expect(h2.unseen.profit / h1.unseen.profit).toBeCloseTo(1, 1);
  expect(h2.x[0]).toBeCloseTo(Math.min(...instance.admitted.map((j) => instance.support[j])), 1);
});

test.each([0, 45, 80])(
  'the slope told for an order of %i is that of the adversary’s own bars',
  async (order) => {
    const { run, support } = await play([order]);
    const { points, weights } = run.steps[0].distribution;
    const sells = weights.reduce((total, weight, e) => total + (support[points[e]] > order ? weight : 0), 0);
    const slope = SOUP.cost - SOUP.price * sells;
    expect(aboutSlope(run.steps[0])).toContain(
      `on ${Math.round(100 * sells)}% of the adversary’s days, so the cut ${slope < 0 ? 'falls' : 'rises'} by €${Math.abs(slope).toFixed(1)}`,
    );
  },
);

test.each([0, 45, 80])(
  'the grey curve for an order of %i lies over its cut, and under the true costs',
  async (order) => {
    const { run, support } = await play([order]);
    const curve = reusedAnswer({ runs: [run], instance: { support } });
    const { result } = await runJob('landscape', {
      scenario: STALL,
      model: 'h1',
      orders: curve.map(([at]) => [at]),
      pool: [],
    });
    // A cent is far below what the picture can show.
    for (const [i, [at, cost]] of curve.entries()) {
      expect(cost).toBeGreaterThan(heightOf(run.steps[0].learnt, [at]) - 0.01);
      expect(cost).toBeLessThan(result.truth[i] + 0.01);
    }
  },
);
