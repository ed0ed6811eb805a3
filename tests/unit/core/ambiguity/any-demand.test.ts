import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { dense } from '../../../../src/core/distribution.ts';
import { paperScenario } from '../../../../src/core/newsvendor/paper.ts';
import { buildProblem } from '../../../../src/core/newsvendor/problem.ts';
import { parseScenario } from '../../../../src/core/newsvendor/schema.ts';
import { estimateMoments } from '../../../../src/core/numerics/whitening.ts';
import { judge } from '../../../../src/core/problem/adversary.ts';
import { solve } from '../../../../src/index.ts';
import { answer } from '../../support/answer.ts';
import { certaintyOf, expectFeasible, scaleOf, withExtraPoints } from '../../support/checker.ts';
import { seeded } from '../../support/generators.ts';

const TOP = 12;
const whole = (min, max) => fc.integer({ min, max });
const product = fc
  .record({
    cost: whole(1, 4),
    markup: whole(0, 5),
    salvage: whole(-1, 1),
    penalty: fc.constantFrom(0, 0, 3),
  })
  .map(({ cost, markup, ...rest }) => ({ cost, price: cost + markup, ...rest, maxDemand: TOP }));

/** Round numbers, so that days tie with each other, with the order and with the edges of the box. */
const scenarios = whole(1, 2)
  .chain((n) =>
    fc.record({
      products: fc.array(product, { minLength: n, maxLength: n }),
      rows: fc.array(fc.array(whole(0, TOP), { minLength: n, maxLength: n }), { minLength: 4, maxLength: 7 }),
      attitude: fc.constantFrom(
        { riskTolerance: null },
        { riskTolerance: 20 },
        { riskTolerance: 0.5 },
        { cvar: 0.5 },
      ),
      limits: fc.constantFrom({}, {}, { wholeUnits: true }, { budget: 8 }),
      gamma1: fc.constantFrom(0, 0.1, 2),
      gamma2: fc.constantFrom(0.5, 1, 4),
      wassersteinRadius: fc.constantFrom(0.05, 0.5, 10),
      wassersteinOrder: fc.constantFrom(1, 2),
    }),
  )
  .filter(({ rows }) => {
    const [[a, b = 0], [, d] = [0, 1]] = estimateMoments(rows).covariance;
    return a * d === 0 || a * d - b * b > 1e-3 * a * d;
  })
  .map(({ rows, attitude, limits, ...rest }) => ({
    version: 1,
    ...rest,
    ...attitude,
    ...limits,
    demand: { kind: 'table', rows },
    support: 'any',
  }));

const RUNS = Number(process.env.ANY ?? 40);

describe.each(['h1', 'h2', 'wasserstein'])('%s on any demand', (model) => {
  test('converges, promises no more than the rows, and a fine grid does not beat its bound', () =>
    fc.assert(
      fc.asyncProperty(
        scenarios,
        fc.constantFrom('exact', 'linearized', 'accelerated'),
        async (scenario, method) => {
          const found = await answer(scenario, { model, method });
          const room = 2e-6 * scaleOf(scenario);
          expect(found.status).toBe('optimal');
          const products = scenario.products.map((one) => ({ ...one, maxOrder: TOP }));
          const onRows = await solve({ ...scenario, products, support: 'rows' }, { model });
          if ('order' in onRows) expect(found.upper).toBeGreaterThanOrEqual(onRows.lower - room);

          const axis = Array.from(
            { length: products.length === 1 ? 241 : 25 },
            (_, k) => k / (products.length === 1 ? 20 : 2),
          );
          const extraPoints =
            products.length === 1 ? axis.map((x) => [x]) : axis.flatMap((x) => axis.map((y) => [x, y]));
          const fine = buildProblem(
            parseScenario({ ...withExtraPoints(scenario, { extraPoints }), support: 'rows' }),
          );
          const beaten = judge(fine, model)(found.order);
          if (beaten)
            expect(
              certaintyOf(fine.scenario, found.order, dense(beaten.distribution, fine.size).probabilities),
            ).toBeLessThanOrEqual(found.upper + room);

          const widened = withExtraPoints(scenario, found);
          expect(found.extraPoints.flat().every((demand) => demand >= 0 && demand <= TOP)).toBe(true);
          expect(Math.abs(certaintyOf(widened, found.order, found.worstCase) - found.upper)).toBeLessThan(
            room,
          );
          if (model !== 'wasserstein') expectFeasible(widened, model, found);
        },
      ),
      { ...seeded(RUNS), endOnFailure: true },
    ));
});

test.each(['any', 'rows'])(
  'Wasserstein’s arrows lead from the sample to its worst case, within the radius, on %s',
  (support) =>
    fc.assert(
      fc.property(scenarios, (given) => {
        const problem = buildProblem(parseScenario({ ...given, support }));
        const {
          points,
          weights,
          rows: own,
          moves,
        } = judge(problem, 'wasserstein')(given.products.map(() => 5)).distribution;
        const { rows } = given.demand;
        const n = rows[0].length;
        const at = (table, j) => [...table.subarray(j * n, (j + 1) * n)];
        const left = new Map();
        const add = (row, p) => left.set(String(row), (left.get(String(row)) ?? 0) + p);
        rows.forEach((row) => add(row, 1 / rows.length));
        weights.forEach((p, e) => add(own ? at(own, e) : rows[points[e]], -p));
        let cost = 0;
        for (const [from, to, p] of moves) {
          const start = rows[from];
          const end = at(own ?? problem.support, to);
          add(start, -p);
          add(end, p);
          const [a, b] = [start, end].map((row) => problem.frame.whiten(row));
          cost += p * Math.hypot(...a.map((entry, i) => entry - b[i])) ** given.wassersteinOrder;
        }
        expect(cost).toBeLessThanOrEqual(given.wassersteinRadius ** given.wassersteinOrder * (1 + 1e-8));
        // Days that have the same demand are one to the transport, but rows that merely tie in cost are not.
        expect(Math.max(...[...left.values()].map(Math.abs))).toBeLessThan(1e-9);
      }),
      seeded(100),
    ),
);

describe('closed forms for one product', () => {
  const rows = [62, 71, 80, 88, 95, 101, 109, 118, 130, 146].map((demand) => [demand]);
  const {
    mean: [mu],
    covariance: [[variance]],
  } = estimateMoments(rows);
  const sd = Math.sqrt(variance);
  const roses = {
    version: 1,
    products: [{ cost: 6, price: 15, salvage: 1 }],
    demand: { kind: 'table', rows },
    riskTolerance: null,
    support: 'any',
    tolerance: 1e-7,
  };

  test('H1 with an exact mean and variance is Scarf’s rule', async () => {
    const { upper, order } = await answer({ ...roses, gamma1: 0, gamma2: 1 });
    expect(-upper).toBeCloseTo(9 * mu - sd * Math.sqrt(45), 3);
    expect(order[0]).toBeCloseTo(mu + (sd / 2) * (Math.sqrt(9 / 5) - Math.sqrt(5 / 9)), 0);
  });

  test.each([
    [1, 1],
    [2, Math.sqrt(9 / 14)],
  ])('Wasserstein of order %i takes a known amount off SAA’s promise', async (wassersteinOrder, factor) => {
    const [saa, robust] = await Promise.all(
      ['saa', 'wasserstein'].map((model) =>
        answer({ ...roses, wassersteinRadius: 0.05, wassersteinOrder }, { model }),
      ),
    );
    expect(robust.upper - saa.upper).toBeCloseTo(14 * 0.05 * sd * factor, 3);
  });

  test.each(['wasserstein', 'chi2', 'tv'])('%s at radius 0 is SAA', async (model) => {
    const flat = { ...roses, [`${model}Radius`]: 0, cvar: 0.3 };
    expect((await answer(flat, { model })).upper).toBeCloseTo(
      (await answer(flat, { model: 'saa' })).upper,
      3,
    );
  });

  test('a worst case on the default largest demand is named, and a given one is not', async () => {
    const dire = {
      ...roses,
      tolerance: 1e-4,
      cvar: 0.999,
      products: [{ ...roses.products[0], penalty: 20 }],
    };
    expect((await answer(dire)).notes.join()).toMatch(/default maxDemand/);
    expect((await answer({ ...dire, products: [{ ...dire.products[0], maxDemand: 300 }] })).notes).toEqual(
      [],
    );
  });
});

test.each([
  [{ ...paperScenario(7) }, 'h1', /limited to 6 products/],
  [{ ...paperScenario(15) }, 'h2', /limited to 14 products/],
  [
    { ...paperScenario(6), demand: { kind: 'lognormal', samples: 600 } },
    'wasserstein',
    /limited to 500 rows/,
  ],
  [{ ...paperScenario(1), stockEffect: 0.2 }, 'h1', /stock effect/],
  [
    { ...paperScenario(1), products: [{ cost: 1, price: 2, salvage: 0, maxDemand: 3 }] },
    'h1',
    /maxDemand: .*raise it to 5\./,
  ],
  [
    {
      ...paperScenario(),
      demand: {
        kind: 'table',
        rows: [
          [1, 2],
          [2, 4],
          [4, 8],
        ],
      },
    },
    'h2',
    /drop duplicate products/,
  ],
])('what cannot be done is refused: %#', (scenario, model, message) =>
  expect(solve({ ...scenario, support: 'any' }, { model })).rejects.toThrow(message),
);

test('H2 serves twelve products without core points, and the sets that reweight do not change', async () => {
  const any = { ...paperScenario(12), support: 'any' };
  expect(await answer(any, { model: 'h2' })).toMatchObject({
    status: 'optimal',
    extraPoints: [expect.any(Array)],
    worstCase: [...Array(200).fill(0), 1],
  });
  const kl = await answer(any, { model: 'kl' });
  const plain = await answer({ ...paperScenario(12), corePoints: 0 }, { model: 'kl' });
  expect(kl).toEqual({ ...plain, extraPoints: [], seconds: kl.seconds });
});
