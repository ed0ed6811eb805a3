import { randomLcg } from 'd3-random';
import { expect, test } from 'vitest';
import { dense } from '../../../../src/core/distribution.ts';
import { demandRows } from '../../../../src/core/newsvendor/demand.ts';
import { paperScenario } from '../../../../src/core/newsvendor/paper.ts';
import { buildProblem } from '../../../../src/core/newsvendor/problem.ts';
import { adversaryOf } from '../../../../src/core/problem/adversary.ts';
import { objectiveOf } from '../../../../src/core/problem/objective.ts';
import { expectFeasible } from '../../support/checker.ts';

function large(n, samples, more = {}) {
  const base = paperScenario(n);
  const rows = demandRows({ ...base, demand: { ...base.demand, samples } });
  return { ...base, corePoints: 0, demand: { kind: 'table', rows }, ...more };
}

test('on a working set, the certificate still covers every row and the worst case is sparse', () => {
  const scenario = large(4, 5000);
  const problem = buildProblem(scenario);
  const { context, loss, attitude } = problem;
  const set = adversaryOf(problem, 'h1');
  const objective = objectiveOf(loss, attitude);
  for (const order of [
    [2, 2, 2, 2],
    [0.7, 3, 1, 1.5],
  ]) {
    const { distribution, upper, envelope } = set.worstCase(order);
    const { r, q, Q, lossRange } = envelope;
    const scale = attitude.scaleOver(lossRange);
    const clearance = loss.at(order).map((value, j) => {
      const z = context.z.subarray(4 * j, 4 * j + 4);
      return (
        z.reduce(
          (sum, za, a) => sum + za * (q[a] + z.reduce((row, zb, b) => row + Q[4 * a + b] * zb, 0)),
          r,
        ) - scale.fromLoss(value)
      );
    });
    expect(Math.min(...clearance)).toBeGreaterThanOrEqual(0);
    expect(upper - objective.value(order, distribution)).toBeLessThan(1e-7);
    expect(distribution.points.length).toBeLessThanOrEqual(30);
    expectFeasible(scenario, 'h1', { order, worstCase: dense(distribution, 5000).probabilities });
  }
});

test('an infeasible working set does not make the set empty, though one row alone is near the mean', () => {
  const rows = Array.from({ length: 2000 }, (_, j) => [j === 1237 ? 100 : j % 50]);
  const scenario = {
    ...large(1, 1),
    demand: { kind: 'table', rows },
    moments: { mean: [100], covariance: [[1]] },
  };
  const { distribution } = adversaryOf(buildProblem(scenario), 'h1').worstCase([60]);
  expect(dense(distribution, 2000).probabilities[1237]).toBeGreaterThan(0.999);
  expect(
    adversaryOf(buildProblem({ ...scenario, moments: { mean: [102], covariance: [[1]] } }), 'h1').worstCase([
      60,
    ]),
  ).toBeNull();
});

test.each([
  [8, 30],
  [14, 700],
])('at %i × %i, a warm start gives the worst case and the bound of a cold one', (n, rows) => {
  const scenario = large(n, rows);
  const problem = buildProblem(scenario);
  const warm = adversaryOf(problem, 'h1');
  const objective = objectiveOf(problem.loss, problem.attitude);
  const random = randomLcg(0.4);
  for (let round = 0; round < 6; round++) {
    const order = Array.from({ length: n }, () => (round === 3 ? 0 : 1 + 2 * random()));
    const { distribution, upper } = warm.worstCase(order);
    expect(upper).toBeCloseTo(adversaryOf(problem, 'h1').worstCase(order).upper, 6);
    expect(upper).toBeCloseTo(objective.value(order, distribution), 6);
    expectFeasible(scenario, 'h1', { order, worstCase: dense(distribution, rows).probabilities });
  }
});
