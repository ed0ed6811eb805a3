// Checks a result by the paper's definitions. It imports nothing from src, so it shares no mistake with the solver.
import { EigenvalueDecomposition, Matrix, pseudoInverse } from 'ml-matrix';
import { expect } from 'vitest';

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
