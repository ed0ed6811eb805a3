import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { EigenvalueDecomposition, Matrix, pseudoInverse } from 'ml-matrix';
import { expect } from 'vitest';
import { solve } from '../../../src/index.ts';

export const fixture = (path) => new URL(`../../fixtures/${path}`, import.meta.url);

export const CASES = readdirSync(fixture('cases')).map((file) => ({
  name: file.replace('.json', ''),
  ...JSON.parse(readFileSync(fixture(`cases/${file}`), 'utf8')),
}));

export const seeded = (numRuns) => ({ seed: 20220404, numRuns });

/** Solves a scenario that must have an answer. */
export async function answer(scenario, options = {}) {
  const result = await solve(scenario, options);
  if (!('order' in result)) throw new Error(`No answer: ${result.notes[0]}`);
  return result;
}

/** The rule of the shared cases: a result agrees with an independently computed bracket. */
export function expectWithin(result, { status, lower, upper, scale }) {
  expect(result.status).toBe(status);
  if (status === 'empty-ambiguity-set') {
    expect(result).toEqual({ status, notes: expect.arrayContaining([expect.stringMatching(/empty/)]) });
    return;
  }
  expect(result.upper).toBeGreaterThanOrEqual(lower - 2e-6 * scale);
  expect(result.upper).toBeLessThanOrEqual(upper + (1e-4 + 2e-6) * scale);
  expect(result.lower).toBeLessThanOrEqual(upper + 2e-6 * scale);
}

function sharesOf(rows, weights = rows.map(() => 1)) {
  const total = weights.reduce((sum, weight) => sum + weight);
  return weights.map((weight) => weight / total);
}

export function meanOf(rows, weights = rows.map(() => 1)) {
  const total = weights.reduce((sum, weight) => sum + weight);
  return rows[0].map((_, i) => rows.reduce((sum, row, j) => sum + weights[j] * row[i], 0) / total);
}

export function scaleOf({ products, demand, moments }) {
  const mean = moments?.mean ?? meanOf(demand.rows, demand.weights);
  return (
    products.reduce(
      (sum, { price, salvage, penalty = 0 }, i) => sum + (price - salvage + penalty) * mean[i],
      0,
    ) || 1
  );
}

export const lossOf = (products, order, row) =>
  products.reduce(
    (sum, { cost, price, salvage, penalty = 0 }, i) =>
      sum +
      penalty * Math.max(0, row[i] - order[i]) +
      cost * order[i] -
      price * Math.min(order[i], row[i]) -
      salvage * Math.max(0, order[i] - row[i]),
    0,
  );

/** With any demand: the same scenario with a result's extra points as rows of weight 0. */
export function withExtraPoints(scenario, { extraPoints = [] }) {
  const { rows, weights = rows.map(() => 1) } = scenario.demand;
  return {
    ...scenario,
    demand: {
      kind: 'table',
      rows: [...rows, ...extraPoints],
      weights: [...weights, ...extraPoints.map(() => 0)],
    },
  };
}

/** The certainty equivalent of an order under given probabilities, written apart from the product's. */
export function certaintyOf({ products, demand, riskTolerance: rho = 10, cvar }, order, p) {
  const losses = demand.rows.map((row) => lossOf(products, order, row));
  if (typeof cvar === 'number')
    return Math.min(
      ...losses.map(
        (tau) => tau + losses.reduce((sum, loss, j) => sum + p[j] * Math.max(0, loss - tau), 0) / (1 - cvar),
      ),
    );
  if (rho === null) return losses.reduce((sum, loss, j) => sum + p[j] * loss, 0);
  const top = Math.max(...losses.filter((_, j) => p[j] > 0));
  return (
    top +
    rho *
      Math.log(
        losses.reduce((sum, loss, j) => (p[j] > 0 ? sum + p[j] * Math.exp((loss - top) / rho) : sum), 0),
      )
  );
}

/** Checks a worst case against the paper's constraints as printed, without whitening or any solver code. */
export function expectFeasible(scenario, model, { worstCase: p, order }) {
  const { rows, weights } = scenario.demand;
  const { gamma1 = 0.1, gamma2 = 1.1, stockEffect = 0 } = scenario;
  const mean = scenario.moments?.mean ?? meanOf(rows, weights);
  const scatter = (centre, shares) =>
    mean.map((_, a) =>
      mean.map((__, b) =>
        rows.reduce((sum, row, j) => sum + shares[j] * (row[a] - centre[a]) * (row[b] - centre[b]), 0),
      ),
    );
  const covariance = scenario.moments?.covariance ?? scatter(mean, sharesOf(rows, weights));
  const sd = mean.map((mu, i) => (covariance[i][i] > 1e-24 * mu * mu ? Math.sqrt(covariance[i][i]) : 1));
  const standard = (matrix) =>
    new Matrix(matrix.map((row, a) => row.map((entry, b) => entry / sd[a] / sd[b])));
  const centre = mean.map((mu, i) => mu + stockEffect * (order[i] - mu));
  const inverse = pseudoInverse(standard(covariance), 1e-10);
  const distance = (point) => {
    const offset = Matrix.columnVector(point.map((entry, i) => (entry - centre[i]) / sd[i]));
    return offset.transpose().mmul(inverse).mmul(offset).get(0, 0);
  };

  expect(Math.min(...p)).toBeGreaterThanOrEqual(0);
  expect(p.reduce((sum, entry) => sum + entry, 0)).toBeCloseTo(1, 12);
  if (model === 'h2') {
    for (const row of rows.filter((_, j) => p[j] > 0))
      expect(distance(row)).toBeLessThanOrEqual(Math.min(gamma1, gamma2) + 1e-9);
    return;
  }
  expect(
    distance(mean.map((_, i) => rows.reduce((sum, row, j) => sum + p[j] * row[i], 0))),
  ).toBeLessThanOrEqual(gamma1 + 1e-6);
  const room = standard(covariance)
    .mul(gamma2)
    .sub(standard(scatter(centre, p)));
  expect(
    Math.min(...new EigenvalueDecomposition(room, { assumeSymmetric: true }).realEigenvalues),
  ).toBeGreaterThanOrEqual(-1e-6);
}

const hundredths = (min, max) => fc.integer({ min: 100 * min, max: 100 * max }).map((value) => value / 100);

const product = fc
  .record({ cost: hundredths(0.25, 3), markup: hundredths(0.75, 3), recovery: hundredths(-0.25, 0.75) })
  .map(({ cost, markup, recovery }) => ({ name: 'P', cost, price: cost * markup, salvage: cost * recovery }));

/** Small table scenarios; half have whole-number demand, with its ties, zeros and singular covariances. */
export const scenarios = (mostProducts = 4, leastRows = 1) =>
  fc.tuple(fc.integer({ min: 1, max: mostProducts }), fc.boolean()).chain(([n, whole]) =>
    fc.record(
      {
        version: fc.constant(1),
        products: fc.array(product, { minLength: n, maxLength: n }),
        demand: fc
          .array(fc.array(whole ? fc.nat(5) : fc.noBias(hundredths(0, 6)), { minLength: n, maxLength: n }), {
            minLength: leastRows,
            maxLength: 40,
            size: 'max',
          })
          .map((rows) => ({ kind: 'table', rows })),
        gamma1: fc.constantFrom(0, 0.05, 0.3, 1, 4),
        gamma2: fc.constantFrom(0.3, 1, 1.1, 2, 6),
        riskTolerance: fc.constantFrom(null, 0.2, 3, 10, 1000),
        budget: hundredths(0, 10),
      },
      { requiredKeys: ['version', 'products', 'demand', 'gamma1', 'gamma2', 'riskTolerance'] },
    ),
  );

/** The same, each with some of: penalties, whole-number weights of which some are 0, CVaR and whole units. */
export const richScenarios = (mostProducts = 4) =>
  fc
    .tuple(
      scenarios(mostProducts),
      fc.record(
        {
          penalties: fc.array(fc.constantFrom(0, 0.4, 5), { minLength: 4, maxLength: 4 }),
          weights: fc.array(fc.nat(3), { minLength: 40, maxLength: 40 }),
          cvar: fc.constantFrom(0, 0.5, 0.9),
          wholeUnits: fc.constant(true),
        },
        { requiredKeys: [] },
      ),
      fc.subarray(['cvar', 'wholeUnits']),
    )
    .map(([scenario, { penalties, weights, ...settings }, kept]) => ({
      ...scenario,
      ...Object.fromEntries(Object.entries(settings).filter(([key]) => kept.includes(key))),
      products: scenario.products.map((product, i) =>
        penalties ? { ...product, penalty: penalties[i] } : product,
      ),
      demand: {
        ...scenario.demand,
        ...(weights && { weights: weights.slice(0, scenario.demand.rows.length).with(0, 2) }),
      },
    }));
