import { randomLcg } from 'd3-random';
import { expect, test } from 'vitest';
import { loadLpSolver } from '../../../../src/core/numerics/lp.ts';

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
