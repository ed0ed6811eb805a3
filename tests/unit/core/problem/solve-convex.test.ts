import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { METHODS } from '../../../../src/core/methods.ts';
import { MODELS } from '../../../../src/core/models.ts';
import { InputError, solveConvex } from '../../../../src/index.ts';
import { expectWithin, lossOf } from '../../support/checker.ts';
import { CASES } from '../../support/fixtures.ts';

/** A newsvendor as a stranger would write it, with every demand and order moved by `shift`. */
function asConvex(scenario, shift) {
  const { products, demand, budget, gamma1, gamma2, klRadius, wassersteinRadius, cvar } = scenario;
  const { chi2Radius, tvRadius, wassersteinOrder } = scenario;
  const moved = (vector, sign) => vector.map((entry, i) => entry + sign * shift[i]);
  const cost = products.map((product) => product.cost);
  return {
    ...{ gamma1, gamma2, klRadius, wassersteinRadius, chi2Radius, tvRadius, wassersteinOrder, cvar },
    riskTolerance: scenario.riskTolerance === undefined ? 10 : scenario.riskTolerance,
    points: demand.rows.map((row) => moved(row, 1)),
    weights: demand.weights,
    loss: (x, point) => lossOf(products, moved(x, -1), moved(point, -1)),
    slope: (x, point) =>
      products.map(
        ({ price, salvage, penalty = 0 }, i) => cost[i] - (x[i] > point[i] ? salvage : price + penalty),
      ),
    lower: moved(
      products.map(({ minOrder = 0 }) => minOrder),
      1,
    ),
    upper: moved(
      products.map(({ maxOrder }, i) => maxOrder ?? Math.max(...demand.rows.map((row) => row[i]))),
      1,
    ),
    budget: budget && { cost, limit: cost.reduce((sum, unit, i) => sum + unit * shift[i], budget) },
  };
}

// A convex problem has no given moments, no grid, no whole units and no demand beyond its points.
const CONVEX = CASES.filter(
  ({ scenario }) =>
    !scenario.moments && !scenario.stockEffect && !scenario.wholeUnits && scenario.support !== 'any',
);

describe.each(CONVEX)('$name', ({ scenario, expected }) => {
  const { rows } = scenario.demand;
  const belowZero = rows[0].map((_, i) => -Math.ceil(Math.max(...rows.map((row) => row[i]))) - 1);
  test.each(MODELS.filter((model) => model in expected))('%s, also with points below zero', async (model) => {
    const { scale } = expected[model];
    for (const method of METHODS) {
      const problem = asConvex(
        scenario,
        belowZero.map(() => 0),
      );
      expectWithin(await solveConvex({ ...problem, scale }, { model, method }), expected[model]);
    }
    expectWithin(await solveConvex({ ...asConvex(scenario, belowZero), scale }, { model }), expected[model]);
  });
});

/** Least squares: x should be the mean of the first coordinate. The points are longer than x. */
const squares = {
  points: [
    [-4, 1],
    [-1, 0],
    [0, 5],
    [1, 2],
  ],
  loss: ([x], [a]) => (x - a) ** 2,
  slope: ([x], [a]) => [2 * (x - a)],
  lower: [-10],
  upper: [20],
  tolerance: 1e-7,
};

test.each(METHODS)('%s minimises a smooth loss, risk-neutral by default', async (method) => {
  const result = await solveConvex(squares, { model: 'saa', method });
  expect(result).toMatchObject({ status: 'optimal', units: 'money', worstCase: [0.25, 0.25, 0.25, 0.25] });
  expect(result.order[0]).toBeCloseTo(-1, 2);
  expect(result.upper).toBeCloseTo(3.5, 4);
});

test('a budget with a negative cost is a floor', async () => {
  const { order } = await solveConvex({ ...squares, budget: { cost: [-1], limit: -7 } }, { model: 'saa' });
  expect(order[0]).toBeCloseTo(7, 9);
});

test('a run that is cut short still has a finite lower bound', async () => {
  const { status, lower } = await solveConvex({ ...squares, maxIterations: 1 }, { model: 'saa' });
  expect([status, lower > -Infinity && lower <= 3.5]).toEqual(['iteration-limit', true]);
});

test.each(METHODS)('%s certifies nothing when the slope is wrong', async (method) => {
  expect(await solveConvex({ ...squares, slope: ([x], [a]) => [2 * (a - x)] }, { method })).toEqual({
    status: 'bounds-crossed',
    notes: [expect.stringMatching(/^Not certified. The bounds cross.*slope is wrong/)],
  });
});

test.each([
  [{ loss: () => NaN }, /loss: gave NaN at x = \[5\] and points\[0\]/],
  [{ loss: ([x]) => (x < 0 ? Infinity : x), slope: () => [1] }, /loss: gave Infinity at x = \[-/],
  [{ loss: async () => 1 }, /loss: gave an object/],
  [{ slope: () => [1, 2] }, /slope: gave 2 values.*1 finite number/],
  [{ slope: () => 1 }, /slope: gave 1 at/],
  [{ slope: () => [NaN] }, /slope: gave NaN in entry 0/],
  [{ slope: undefined }, /slope: is missing/],
  [{ points: [] }, /points: needs at least one/],
  [{ points: [[1], [1, 2]] }, /points\[1\]: has 2 values/],
  [{ points: [1, 2] }, /points\[0\]: must be a list/],
  [{ points: [[NaN]] }, /points\[0\]\[0\]: must be a finite number/],
  [{ weights: [1, 1] }, /weights: has 2 weights/],
  [{ weights: [1, -1, 1, 1] }, /weights\[1\]/],
  [{ weights: [0, 0, 0, 0] }, /all 0/],
  [{ upper: [Infinity] }, /upper\[0\]: must be a finite number/],
  [{ upper: [1, 2] }, /upper: has 2 values/],
  [{ upper: [-11] }, /upper\[0\]: -11 is below/],
  [{ budget: { cost: [1], limit: -11 } }, /budget.limit: .*cheapest/],
  [{ cvar: 1 }, /cvar: must be a level/],
  [{ scale: 0 }, /scale: must be a number above 0/],
  [{ gama1: 1 }, /did you mean "gamma1"/],
])('refusal %# names the field', async (change, message) => {
  const attempt = solveConvex({ ...squares, ...change });
  await expect(attempt).rejects.toThrow(InputError);
  await expect(attempt).rejects.toThrow(message);
});

test('the portfolio in the docs is best among all splits on a fine grid', async () => {
  const { status, shares, worst } = JSON.parse(
    String(execFileSync(process.execPath, ['docs/portfolio.mjs'])),
  );
  const returns = [
    [0.12, 0.01],
    [0.07, -0.01],
    [-0.08, 0.04],
    [0.15, 0],
    [-0.03, 0.03],
    [0.05, 0.02],
  ];
  const losses = [];
  for (let stock = 0; stock <= 1; stock += 0.02) {
    const x = [stock, 1 - stock];
    const loss = (_, [a, b]) => -(x[0] * a + x[1] * b);
    losses.push(
      (await solveConvex({ points: returns, loss, slope: () => [0, 0], lower: x, upper: x, cvar: 0.5 }))
        .upper,
    );
  }
  expect(status).toBe('optimal');
  expect(shares[0] + shares[1]).toBeCloseTo(1, 4);
  expect(-worst).toBeLessThanOrEqual(Math.min(...losses) + 1e-5);
  expect(-worst).toBeGreaterThan(Math.min(...losses) - 1e-3);
});
