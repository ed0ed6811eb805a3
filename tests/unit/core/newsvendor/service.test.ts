import { expect, test } from 'vitest';
import { shifted } from '../../../../src/core/experiments/split.ts';
import { marginalOf } from '../../../../src/core/newsvendor/demand.ts';
import { parseScenario } from '../../../../src/core/newsvendor/schema.ts';
import { orderFor, serviceUnder } from '../../../../src/core/newsvendor/service.ts';
import { solve } from '../../../../src/index.ts';
import { command, expectRefusal, write } from '../../support/command.ts';
import { answer } from '../../support/checker.ts';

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

test('the textbook says where its whole normal law differs from the solver’s', async () => {
  const file = (demand) => write('cut.json', one(demand));
  expect(command('textbook', file({ kind: 'normal', mean: 20, sd: 40 })).stdout).toMatch(
    /negative demand on 30\.9% of days.*earns 44\.5\d*, not −34\.5/,
  );
  expect(command('textbook', file({ kind: 'normal', mean: 100, sd: 10 })).stdout).not.toMatch(/negative/);
});

test('an infinite variance has no Scarf’s rule, gets a note, and keeps its shape under a shift', async () => {
  const scenario = one({ kind: 'pareto', low: 50, shape: 2 });
  expect(JSON.parse(command('textbook', write('p.json', scenario), '--json').stdout)[0].scarf).toEqual({
    order: null,
    profit: null,
  });
  expect((await solve(scenario)).notes.join()).toMatch(/Σ₀ estimates nothing/);
  expect(shifted(scenario.demand, 1, { mean: 0.5, spread: 0 })).toMatchObject({ low: 75, shape: 2 });
  expect(
    shifted(one({ kind: 'triangular', low: 0, mode: 0, high: 90 }).demand, 1, { mean: 1, spread: 0 }),
  ).toMatchObject({ low: 0, mode: 0, high: 180 });
});

test.each([
  [{ kind: 'pareto', low: 5, shape: 1 }, /shape: must be above 1/],
  [{ kind: 'weibull', scale: 5, shape: 0 }, /shape: must be from 0.2/],
  [{ kind: 'triangular', low: 5, mode: 4, high: 9 }, /mode: 4 is below/],
])('%j is refused', (demand, message) => expect(() => one(demand)).toThrow(message));

test.each([
  ['3,500', /one for each product \(1\)/],
  ['many', /"many" is not a number/],
  ['-1', /from 0 to/],
])('--order=%s is refused', (order, message) =>
  expectRefusal(
    command('textbook', write('o.json', one({ kind: 'poisson', mean: 3 })), `--order=${order}`),
    message,
  ),
);

test.each([
  [{}, 'kl', /KL’s dual needs exponentials/],
  [{}, 'chi2', /χ²’s dual/],
  [{ support: 'any' }, 'h1', /infinitely many/],
  [{ stockEffect: 0.2 }, 'h1', /not convex/],
  [{ demand: { kind: 'lognormal', samples: 900 } }, 'wasserstein', /811,800 rows, and the limit is 200,000/],
  [{ gamma1: 0 }, 'h2', /H2 is empty/],
])('no script is written for %j under %s', (more, model, message) =>
  expectRefusal(
    command('model', write('m.json', one({ kind: 'lognormal' }, more)), '--model', model),
    message,
  ),
);
