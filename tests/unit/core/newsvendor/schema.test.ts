import { expect, test } from 'vitest';
import { paperProducts } from '../../../../src/core/newsvendor/paper.ts';
import { parseScenario } from '../../../../src/core/newsvendor/schema.ts';
import { readScenario, writeScenario } from '../../../../src/files/scenario-file.ts';
import { InputError } from '../../../../src/index.ts';

const product = { name: 'A', cost: 1, price: 2, salvage: -0.5 };
const good = {
  version: 1,
  products: [product, product],
  demand: {
    kind: 'table',
    rows: [
      [1, 2],
      [3, 4],
    ],
  },
};
const table = (rows) => ({ demand: { kind: 'table', rows } });
const generated = (more) => ({
  demand: { kind: 'lognormal', samples: 10, mean: 2, cv: 0.5, correlation: 0, seed: 1, ...more },
});
const covariance = (matrix) => ({ moments: { mean: [1, 1], covariance: matrix } });

test('absent fields get their defaults', () => {
  expect(parseScenario(good)).toMatchObject({
    gamma1: 0.1,
    gamma2: 1.1,
    riskTolerance: 10,
    corePoints: 0,
    stockEffect: 0,
    gridPoints: 31,
    klRadius: 0.1,
    wassersteinRadius: 0.1,
    tolerance: 1e-4,
    maxIterations: 2000,
  });
});

test.each([
  [{ gama1: 1 }, /unknown field "gama1"; did you mean "gamma1"/],
  [
    { products: [{ ...product, prise: 2 }, product] },
    /products\[0\]: unknown field "prise"; did you mean "price"/,
  ],
  [{ version: 2, novelty: 1 }, /^version: 2 is newer.*update/],
  [{ version: undefined }, /version: is missing/],
  [{ demand: undefined }, /demand: must be given/],
  [
    { demand: { kind: 'gamma' } },
    /demand.kind: must be one of lognormal, normal, uniform, poisson, triangular, weibull, pareto, table, not the text "gamma"$/,
  ],
  [{ demand: { kind: 'Normal' } }, /demand.kind: .*did you mean "normal"/],
  [{ demand: { rows: [] } }, /demand.kind: is missing/],
  [{ demand: { kind: 'normal', mean: 5 } }, /demand.sd: is missing; give a number/],
  [
    { demand: { kind: 'normal', mean: 5, sd: 1, cv: 1 } },
    /unknown field "cv"; the fields are kind, samples, mean, sd/,
  ],
  [{ demand: { kind: 'normal', mean: [5, null], sd: 1 } }, /demand.mean\[1\]: is null/],
  [{ demand: { kind: ['poisson'], mean: 5 } }, /demand.kind: has 1 value/],
  [{ demand: { kind: 'uniform', low: [1, 5], high: [2, 4] } }, /demand.high\[1\]: 4 is below/],
  [{ demand: { kind: 'poisson', mean: 1e9 } }, /demand.mean: .*use the normal law/],
  [{ demand: { ...good.demand, weights: [1] } }, /demand.weights: has 1 weight; give one per row/],
  [{ demand: { ...good.demand, weights: [0, 0] } }, /demand.weights: are all 0/],
  [
    { products: [product, { ...product, penalty: -1 }] },
    /products\[1\].penalty: must be a number, 0 or more/,
  ],
  [{ cvar: 95 }, /cvar: must be a level from 0 to below 1, such as 0.95/],
  [{ wholeUnits: 'yes' }, /wholeUnits: must be true or false/],
  [
    { wholeUnits: true, products: [product, { ...product, minOrder: 1.2, maxOrder: 1.8 }] },
    /no whole number lies/,
  ],
  [{ wholeUnits: true, products: [product, { ...product, minOrder: 1.2 }], budget: 1.5 }, /budget: .*cost 2/],
  [{ gamma1: -1 }, /gamma1: must be a number, 0 or more, not -1/],
  [{ gamma2: NaN }, /gamma2: .*not NaN/],
  [{ gamma2: '1' }, /gamma2: .*the text "1"/],
  [{ riskTolerance: 0 }, /riskTolerance: .*above 0/],
  [{ products: [] }, /products: needs at least one/],
  [{ products: [product, { ...product, salvage: 3 }] }, /products\[1\].salvage: .*above the price 2; lower/],
  [{ products: [product, { ...product, minOrder: 3, maxOrder: 2 }] }, /products\[1\].maxOrder/],
  [{ products: [product, { ...product, minOrder: 3 }], budget: 2 }, /budget: .*cost 3; raise/],
  [table([[1, 2], [3]]), /demand.rows\[1\]: has 1 value; give each row one value per product \(2\)/],
  [table([[1, -2]]), /demand.rows\[0\]\[1\]: is -2/],
  [table([[1, null]]), /demand.rows\[0\]\[1\]: is null/],
  [table([]), /at least one row/],
  [generated({ mean: [1, 2, 3] }), /demand.mean: has 3 values/],
  [generated({ samples: 100_001 }), /demand.samples: .*limit is 100,000/],
  [{ ...generated({ samples: 70_000 }), products: paperProducts(30) }, /2,000,000 cells/],
  [{ ...generated({ correlation: -0.6 }), products: paperProducts(3) }, /demand.correlation: .*−1\/2/],
  [{ products: paperProducts(31) }, /limit is 30/],
  [
    covariance([
      [1, 2],
      [2, 1],
    ]),
    /positive semidefinite/,
  ],
  [
    covariance([
      [-1, 0],
      [0, 1],
    ]),
    /positive semidefinite/,
  ],
  [
    covariance([
      [1, 0.5],
      [0, 1],
    ]),
    /symmetric/,
  ],
  [covariance([[1]]), /2 rows of 2/],
])('refusal %# names the field and the mend', (change, message) => {
  const attempt = () => parseScenario({ ...good, ...change });
  expect(attempt).toThrow(InputError);
  expect(attempt).toThrow(message);
});

test.each([null, 3, 'text', []])('%j is no scenario', (input) => {
  expect(() => parseScenario(input)).toThrow(/scenario: must be an object/);
});

test('a scenario file comes back whole, also as Windows saves it', () => {
  const scenario = parseScenario({ ...good, products: [product, { ...product, name: 'Café [\n 1, 2]' }] });
  const text = writeScenario(scenario);
  for (const bytes of [
    Buffer.from(text),
    Buffer.from(`\ufeff${text}`),
    Buffer.from(`\ufeff${text}`, 'utf16le'),
    Buffer.from(text, 'latin1'),
  ]) {
    expect(readScenario(bytes)).toEqual(scenario);
  }
});
