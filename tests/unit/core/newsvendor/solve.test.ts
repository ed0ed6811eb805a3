import { expect, test } from 'vitest';
import { METHODS } from '../../../../src/core/methods.ts';
import { paperScenario } from '../../../../src/core/newsvendor/paper.ts';
import { solve } from '../../../../src/index.ts';
import { answer } from '../../support/answer.ts';
import { CASES } from '../../support/fixtures.ts';

const scenarioOf = (name) => CASES.find((entry) => entry.name === name).scenario;
const one = (rows, more = {}) => ({
  version: 1,
  products: [{ name: 'P', cost: 1, price: 3, salvage: 0 }],
  demand: { kind: 'table', rows: rows.map((value) => [value]) },
  ...more,
});

test('reports E U, with no bound at first', async () => {
  const result = await answer(paperScenario());
  expect(result.units).toBe('utility');
  expect(result.value).toBeCloseTo(Math.exp(result.upper / 10), 14);
  expect(result.iterations[0]).toMatchObject({ k: 1, t: null });
  expect(Math.min(...result.iterations.map(({ v }) => v))).toBe(result.value);
  expect(result.worstCase).toHaveLength(250);
  expect(result.notes.join()).toMatch(/50 core points/);
});

test('reports money when E U is out of range, and says that it cut the certainty equivalent', async () => {
  const result = await answer(scenarioOf('overflowing-exponent'), { method: 'linearized' });
  expect(result).toMatchObject({ units: 'money', value: result.upper });
  expect(result.notes.join()).toMatch(
    /Cuts were made on the certainty equivalent.*out of floating-point range/,
  );
});

test.each(METHODS)('%s says when it runs out of iterations, and its bounds still hold', async (method) => {
  const { upper } = await answer(paperScenario(4));
  const early = await answer({ ...paperScenario(4), maxIterations: 1 }, { method });
  expect(early.status).toBe('iteration-limit');
  expect(early.notes[0]).toMatch(/Not converged/);
  expect(early.iterations).toHaveLength(1);
  expect(Number.isFinite(early.lower) && early.lower < upper && upper < early.upper).toBe(true);
});

test.each(METHODS)('%s stalls, and says so, at a tolerance beyond rounding', async (method) => {
  const result = await answer({ ...paperScenario(), tolerance: 1e-18 }, { method });
  expect(result.status).toBe('stalled');
  expect(result.upper - result.lower).toBeLessThan(1e-6);
});

test('the smallest γ named for an empty H2 admits a point, and a little less does not', async () => {
  const scenario = scenarioOf('paper-n6');
  const gamma = Number(
    (await solve(scenario, { model: 'h2' })).notes[0].match(/admits a point is ([\d.]+\d)/)[1],
  );
  const statusAt = async (value) =>
    (await solve({ ...scenario, gamma1: value, gamma2: value }, { model: 'h2' })).status;
  expect([await statusAt(gamma), await statusAt(0.98 * gamma)]).toEqual(['optimal', 'empty-ambiguity-set']);
});

test('Scarf’s rule is met to the step of the support', async () => {
  const { order, upper } = await answer(scenarioOf('scarf'));
  expect(Math.abs(order[0] - 21.16)).toBeLessThan(0.5);
  expect(Math.abs(-upper - 2.574)).toBeLessThan(0.02);
});

test('a huge loss that can carry no probability does not swamp the rest', async () => {
  // The mean is pinned to the largest demand, so that point is certain.
  const moments = { mean: [5000], covariance: [[1e7]] };
  const result = await answer(one([0, 2500, 5000], { moments, gamma1: 0, riskTolerance: 1 }));
  expect(result.status).toBe('optimal');
  expect(Math.abs(result.upper + 10_000)).toBeLessThanOrEqual(1.5);
});

test('a point outside the range of a given singular covariance carries nothing', async () => {
  const result = await answer(one([1, 4, 9], { moments: { mean: [4], covariance: [[0]] } }));
  expect(result.worstCase).toEqual([0, 1, 0]);
  expect(result.upper).toBeCloseTo(-8, 3);
});

test('an order limit far beyond any demand costs no accuracy', async () => {
  const scenario = one([1, 2, 3, 5, 8]);
  const roomy = await answer({ ...scenario, products: [{ ...scenario.products[0], maxOrder: 1e12 }] });
  expect(roomy.upper).toBe((await answer(scenario)).upper);
});

test('salvage above cost orders up to the limit, with a note', async () => {
  const result = await answer({
    ...one([1, 2, 3]),
    products: [{ name: 'Gold', cost: 1, price: 3, salvage: 2, maxOrder: 50 }],
  });
  expect(result.order).toEqual([50]);
  expect(result.notes.join()).toMatch(/Gold: salvage covers the cost/);
});

test('unknown models and methods are refused', async () => {
  await expect(solve(paperScenario(), { model: 'h3' })).rejects.toThrow(/model: must be one of h1, h2/);
  await expect(solve(paperScenario(), { method: 'fast' })).rejects.toThrow(/method: must be one of/);
});
