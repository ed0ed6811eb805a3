import { randomLcg } from 'd3-random';
import { expect, test } from 'vitest';
import { dense } from '../../../../src/core/distribution.ts';
import { demandRows } from '../../../../src/core/newsvendor/demand.ts';
import { paperScenario } from '../../../../src/core/newsvendor/paper.ts';
import { buildProblem } from '../../../../src/core/newsvendor/problem.ts';
import { interiorPoint } from '../../../../src/core/numerics/interior-point.ts';
import { loadLpSolver } from '../../../../src/core/numerics/lp.ts';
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

test('an LP with nearly equal rows is solved, and one with NaN never reaches GLPK', async () => {
  const solveLp = await loadLpSolver();
  const near = (i) => 1 + 1e-10 * i;
  const rows = [
    [0.23, -1, 0.49, -1],
    [-1.16, -near(1), -0.65, -1],
    ...[1, 2, 3, 4, 5, 6].map((i) => [0.17 * near(i), 0.86, 0.44 * near(-i), -1]),
  ];
  const program = {
    cost: [0, 0, 0, 1],
    rows,
    limits: rows.map(() => 0),
    lower: [-73, -245, -73, -Infinity],
    upper: [1036, 863, 1036, Infinity],
  };
  expect(solveLp(program).multipliers.reduce((sum, entry) => sum + entry)).toBeCloseTo(1, 6);
  expect(solveLp({ ...program, limits: rows.map(() => NaN) })).toBeNull();
});

test('an LP that starts from the last basis has the optimum of one solved afresh, as rows come and go in many series', async () => {
  const solveLp = await loadLpSolver();
  const random = randomLcg(0.17);
  const row = () => [...Array.from({ length: 8 }, () => 2 * random() - 1), -1];
  // More series than the solver keeps, so that some start again.
  const models = Array.from({ length: 11 }, () => ({ series: {}, rows: [row()] }));
  for (let round = 0; round < 400; round++) {
    const model = models[Math.floor(models.length * random() ** 2)];
    model.rows = [...model.rows.filter(() => random() > 0.08), row(), row()];
    const program = {
      cost: [0, 0, 0, 0, 0, 0, 0, 0, 1],
      rows: model.rows,
      limits: model.rows.map(() => random()),
      lower: [...Array(8).fill(-random()), -Infinity],
      upper: [...Array(8).fill(random()), Infinity],
    };
    const warm = solveLp({ ...program, series: model.series });
    const cold = solveLp(program);
    expect(warm.x[8]).toBeCloseTo(cold.x[8], 9);
    warm.multipliers.forEach((multiplier, i) => expect(multiplier).toBeCloseTo(cold.multipliers[i], 7));
  }
});

test.each([
  [7, 30, 0.3],
  [12, 60, 0],
  [13, 9, 0.3],
  [30, 200, 0.3],
])(
  'with %i dimensions, %i points and radius %f, both sides of the Newton system reach one optimum',
  (n, count, radius) => {
    const random = randomLcg(0.3);
    // In opposite pairs, so that a mean of 0 is possible.
    const half = Array.from({ length: n * count }, () => 2 * random() - 1);
    const points = [...Array(2 * count).keys()];
    const problem = {
      ...{ n, radius, z: Float64Array.from([...half, ...half.map((entry) => -entry)]) },
      capacity: Float64Array.from(points, () => 0.5 + random() / 2),
      f: Float64Array.from(points, () => random()),
    };
    const [byPoints, byCoefficients] = [true, false].map((side) => {
      const solver = interiorPoint(problem, points, side);
      let steps = 0;
      while (solver.step() > 1e-8) steps++;
      expect(steps).toBeLessThan(30);
      return solver.dualObjective();
    });
    expect(byPoints).toBeCloseTo(byCoefficients, 7);
  },
);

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
