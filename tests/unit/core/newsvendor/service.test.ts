import { expect, test } from 'vitest';
import { marginalOf } from '../../../../src/core/newsvendor/demand.ts';
import { parseScenario } from '../../../../src/core/newsvendor/schema.ts';
import { orderFor, serviceUnder } from '../../../../src/core/newsvendor/service.ts';
import { answer } from '../../support/answer.ts';

const one = (demand, more) =>
  parseScenario({
    version: 1,
    products: [{ cost: 4, price: 10, salvage: 0 }],
    demand,
    riskTolerance: null,
    ...more,
  });
const bell = (z) => Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);

/** By the midpoint rule, which needs no value at an end. */
function integral(f, from, to, count = 200_000) {
  let total = 0;
  for (let k = 0; k < count; k++) total += f(from + ((k + 0.5) * (to - from)) / count);
  return (total * (to - from)) / count;
}

// Each law with its density, written apart from the product's formulas, where that starts, and its mean.
test.each([
  [{ kind: 'normal', mean: 50, sd: 30 }, (x) => bell((x - 50) / 30) / 30, -250, 50],
  [
    { kind: 'lognormal', mean: 50, cv: Math.sqrt(Math.E - 1) },
    (x) => bell(Math.log(x / 50) + 0.5) / x,
    0,
    50,
  ],
  [{ kind: 'uniform', low: 20, high: 200 }, () => 1 / 180, 20, 110],
  [
    { kind: 'triangular', low: 10, mode: 40, high: 130 },
    (x) => (x < 40 ? (x - 10) / 1800 : (130 - x) / 5400),
    10,
    60,
  ],
  [{ kind: 'triangular', low: 0, mode: 0, high: 120 }, (x) => (120 - x) / 7200, 0, 40],
  [
    { kind: 'weibull', scale: 60, shape: 2 },
    (x) => (x / 1800) * Math.exp(-((x / 60) ** 2)),
    0,
    30 * Math.sqrt(Math.PI),
  ],
  [{ kind: 'weibull', scale: 30, shape: 1 }, (x) => Math.exp(-x / 30) / 30, 0, 30],
  [{ kind: 'pareto', low: 20, shape: 1.5 }, (x) => (1.5 * 20 ** 1.5) / x ** 2.5, 20, 60],
])('the measures of %j agree with numerical integration', (demand, density, from, mean) => {
  const law = marginalOf(one(demand), 0);
  for (const order of [25, 40, 66, 110]) {
    const leftover = integral((x) => (order - x) * density(x), from, order);
    const expected = {
      leftover,
      sales: order - leftover,
      lost: mean - order + leftover,
      fillRate: (order - leftover) / mean,
      inStock: integral(density, from, order),
    };
    const found = serviceUnder(law, order);
    for (const [name, value] of Object.entries(expected))
      expect(found[name], `${name} at ${order}`).toBeCloseTo(value, 6);
  }
  for (const measure of ['fillRate', 'inStock'])
    expect(serviceUnder(law, orderFor(law, measure, 0.95))[measure]).toBeCloseTo(0.95, 9);
});

test('a Poisson law’s measures are its sums, and the cut normal’s its integrals', () => {
  const chances = [1, 3, 4.5, 4.5].map((term) => term * Math.exp(-3));
  expect(serviceUnder(marginalOf(one({ kind: 'poisson', mean: 3 }), 0), 3)).toMatchObject({
    inStock: expect.closeTo(13 * Math.exp(-3), 12),
    leftover: expect.closeTo(3 * chances[0] + 2 * chances[1] + chances[2], 12),
  });
  const { drawn } = marginalOf(one({ kind: 'normal', mean: 20, sd: 40 }), 0);
  const moment = (power) => integral((x) => (x ** power * bell((x - 20) / 40)) / 40, 0, 500);
  expect([drawn.mean, drawn.sd]).toEqual([
    expect.closeTo(moment(1), 6),
    expect.closeTo(Math.sqrt(moment(2) - moment(1) ** 2), 6),
  ]);
});

test('a result has the service of its order, on the sample and under the worst case', async () => {
  const table = { kind: 'table', rows: [[10], [20], [40]], weights: [1, 2, 1] };
  const products = [{ cost: 4, price: 10, salvage: 0, minOrder: 20, maxOrder: 20 }];
  const { service } = await answer(one(table, { products, tvRadius: 0.25 }), { model: 'tv' });
  expect(service.sample).toEqual([
    { sales: 17.5, lost: 5, leftover: 2.5, fillRate: 17.5 / 22.5, inStock: 0.75 },
  ]);
  expect(service.worstCase[0]).toMatchObject({ sales: 15, leftover: 5 });
});
