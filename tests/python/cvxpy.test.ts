// Runs the scripts for CVXPY, and compares each answer with our solver's.
// SEEDS=0-2000 npm run test:python -- cvxpy.test -t drawn --testTimeout 0 tries that many scenarios with every option drawn.
import { expect, test } from 'vitest';
import { MODELS } from '../../src/core/models.ts';
import { CASES } from '../unit/support/fixtures.ts';
import { drawCase } from '../unit/support/random-options.ts';
import { caseOf, casesOf, faultsOf } from './support/answers.ts';
import { SHOP } from './support/shop.ts';

const [coat, stove] = SHOP.products;
const table = (rows, weights) => ({ demand: { kind: 'table', rows, weights } });

const ATTITUDES = {
  average: {},
  CVaR: { cvar: 0.7 },
  utility: { riskTolerance: 15_000 },
  'a small ρ': { riskTolerance: 10 },
};

/** Each variant of the shop with each attitude. */
const withAttitudes = (variants) =>
  Object.fromEntries(
    Object.entries(variants).flatMap(([name, variant]) =>
      Object.entries(ATTITUDES).map(([attitude, more]) => [
        `${name}, ${attitude}`,
        { ...SHOP, ...variant, ...more },
      ]),
    ),
  );

const OPTIONS = withAttitudes({
  plain: {},
  'penalties, a budget and core points': {
    products: SHOP.products.map((product) => ({ ...product, penalty: 200 })),
    budget: 14_000,
    corePoints: 5,
  },
  'whole units and limits': {
    wholeUnits: true,
    budget: 15_050,
    products: [coat, { ...stove, minOrder: 8.5 }],
    wassersteinOrder: 2,
  },
  weights: {
    ...table(
      [
        [80, 4],
        [100, 9],
        [110, 8],
        [150, 7],
        [130, 15],
        [20, 1],
      ],
      [1, 3, 2, 1, 1, 0],
    ),
    gamma1: 1,
  },
});

test.each(MODELS)('%s gives our answer for every attitude, with each of the options', async (model) => {
  const cases = await casesOf(OPTIONS, [model]);
  expect(cases).toHaveLength(Object.keys(OPTIONS).length);
  expect(await faultsOf(cases)).toEqual([]);
});

test('every model gives our answer at the edges of the options', async () => {
  const edges = {
    'one row': table([[5, 7]]),
    'no demand': table([
      [0, 0],
      [0, 0],
    ]),
    'a constant column': table([
      [5.1, 7],
      [5.1, 9],
      [5.1, 3],
    ]),
    'given moments': {
      moments: {
        mean: [115, 9],
        covariance: [
          [2500, 10],
          [10, 16],
        ],
      },
    },
    'radius 0': { gamma1: 0, gamma2: 1, klRadius: 0, chi2Radius: 0, tvRadius: 0, wassersteinRadius: 0 },
    'no budget': { budget: 0 },
    'a vast budget': { budget: 1e15, riskTolerance: 10 },
    'a tiny ρ': { riskTolerance: 1e-6 },
    // The checker's plain logarithm is off by about 1e-16 ρ, which rules out more.
    'a vast ρ': { riskTolerance: 1e13 },
  };
  const scenarios = Object.entries(edges).map(([name, edge]) => [name, { ...SHOP, ...edge }]);
  expect(await faultsOf(await casesOf(Object.fromEntries(scenarios), MODELS))).toEqual([]);
});

test('H1 and H2 give our answer for one product with any demand', async () => {
  const any = { support: 'any', products: [coat], demand: { ...SHOP.demand, mean: 120 } };
  const scenarios = withAttitudes({
    plain: any,
    'Scarf’s set': { ...any, gamma1: 0, gamma2: 1 },
    'a box, a penalty and whole units': {
      ...any,
      wholeUnits: true,
      products: [{ ...coat, penalty: 50, minDemand: 20, maxDemand: 400 }],
    },
  });
  const cases = await casesOf(scenarios, ['h1', 'h2']);
  expect(cases).toHaveLength(2 * Object.keys(scenarios).length);
  expect(await faultsOf(cases)).toEqual([]);
});

test('H1 and KL give our answer on the cases with known answers', async () => {
  const scenarios = Object.fromEntries(CASES.map(({ name, scenario }) => [name, scenario]));
  expect(await faultsOf(await casesOf(scenarios, ['h1', 'kl']))).toEqual([]);
});

test('where very rare days decide the answer, a script gives ours or none', async () => {
  const poisson = [Math.exp(-10)];
  for (let k = 1; k <= 50; k++) poisson.push((poisson[k - 1] * 10) / k);
  const scenarios = {
    'a far tail': {
      ...SHOP,
      ...table(
        poisson.map((_, k) => [k]),
        poisson,
      ),
      products: [{ cost: 4, price: 10, salvage: 0, penalty: 30 }],
      riskTolerance: 100,
    },
    'a far day of weight 0': {
      ...SHOP,
      ...table(
        [
          [100, 9],
          [120, 7],
          [90, 12],
          [130, 10],
          [1e8, 0],
        ],
        [1, 1, 1, 1, 0],
      ),
      products: [{ ...coat, penalty: 50 }, stove],
      riskTolerance: 5000,
    },
  };
  const cases = await casesOf(scenarios, ['h1', 'saa', 'kl']);
  const hurried = cases.map((one) => ({ ...one, script: one.script.replace('secs=60', 'secs=1') }));
  expect(await faultsOf(hurried, { mayGiveUp: true })).toEqual([]);
});

test('scenarios with every option drawn at once give our answer', async () => {
  const [first, last] = (process.env.SEEDS ?? '0-200').split('-').map(Number);
  const cases = [];
  for (let seed = first; seed < last; seed++) {
    const { scenario, model } = drawCase(seed);
    // Branch and bound can take minutes on more.
    if (scenario.wholeUnits && scenario.products.length > 3) scenario.wholeUnits = false;
    cases.push(await caseOf(`Seed ${seed}`, scenario, model));
  }
  const written = cases.filter(Boolean);
  if (process.env.SEEDS) console.log(`${written.length} scripts`);
  expect(await faultsOf(written)).toEqual([]);
});
