import { expect, test } from 'vitest';
import { promiseChart } from '../../../../src/app/pictures/holdout/compare-charts.ts';
import { scoreOrder } from '../../../../src/core/experiments/holdout.ts';
import { unseenOf } from '../../../../src/core/experiments/unseen.ts';
import { MODELS } from '../../../../src/core/models.ts';
import { demandRows } from '../../../../src/core/newsvendor/demand.ts';
import { paperScenario } from '../../../../src/core/newsvendor/paper.ts';
import { parseScenario } from '../../../../src/core/newsvendor/schema.ts';
import { attitudeOf } from '../../../../src/core/problem/attitudes/registry.ts';
import { CASES } from '../../support/fixtures.ts';
import { runJob } from '../../support/jobs.ts';

const STILL = { mean: 0, spread: 0 };
const holdout = async (input) => (await runJob('holdout', { models: MODELS, shift: STILL, ...input })).result;
const gammas = async (scenario, confidence = 0.9) =>
  (await runJob('bootstrap', { scenario, confidence })).result;

test('held-out rows cannot influence an order, a promise or the chosen γ', async () => {
  const rows = demandRows(paperScenario()).slice(0, 80);
  const [honest, tampered] = [rows, rows.map((row, j) => (j < 60 ? row : [50 * row[1], 0]))].map((table) => ({
    ...paperScenario(),
    demand: { kind: 'table', rows: table },
  }));
  for (const resample of [undefined, { size: 50, replication: 3 }]) {
    const first = await holdout({ scenario: honest, resample });
    const second = await holdout({ scenario: tampered, resample });
    first.fits.forEach(({ score: { order, promised, unseen } }, i) => {
      expect(second.fits[i].score).toMatchObject({ order, promised });
      expect(second.fits[i].score.unseen).not.toBe(unseen);
    });
  }
  expect(await gammas(tampered)).toEqual(await gammas(honest));
});

test('a shift moves only the unseen demand', async () => {
  const [still, fallen] = await Promise.all(
    [STILL, { mean: -0.3, spread: 0.2 }].map(
      async (shift) => (await holdout({ scenario: paperScenario(), shift })).fits[0].score,
    ),
  );
  expect(fallen.order).toEqual(still.order);
  expect(fallen.unseen).toBeLessThan(still.unseen - 0.1);
});

test('scores are those of the profits', () => {
  // Ordering 100 at cost 0 and price 1 earns the demand: 1, 2 … 30.
  const days = unseenOf(
    {
      products: [{ cost: 0, price: 1, salvage: 0 }],
      demand: { kind: 'table', rows: Array.from({ length: 120 }, (_, j) => [120 - j]) },
    },
    STILL,
  );
  const { unseen, mean, worst, percentiles } = scoreOrder(days, attitudeOf({ riskTolerance: null }), [100]);
  expect(unseen).toBeCloseTo(15.5, 12);
  expect(mean).toBeCloseTo(15.5, 12);
  expect(worst).toBeCloseTo((1 + 0.5 * 2) / 1.5, 12);
  expect([percentiles[0], percentiles[50], percentiles[100]]).toEqual([1, 15, 30]);
});

test('Scarf’s rule and the critical fractile give the published orders', async () => {
  const classics = async (scenario) =>
    (await holdout({ scenario: parseScenario(scenario), models: [] })).single;
  const scenarioOf = (name) => CASES.find((entry) => entry.name === name).scenario;
  expect((await classics(scenarioOf('scarf'))).scarf).toBeCloseTo(21.16, 2);
  const weather = { kind: 'table', rows: [[650], [400], [200]], weights: [0.1, 0.6, 0.3] };
  expect((await classics({ ...scenarioOf('three-weather-days'), demand: weather })).fractile).toBe(400);
});

test('a weighted table is the true law: models are fitted on draws from it, and judged on all of it', async () => {
  const scenario = parseScenario({
    version: 1,
    products: [{ cost: 12, price: 40, salvage: 2 }],
    demand: { kind: 'table', rows: [[650], [9999], [400], [200]], weights: [1, 0, 6, 3] },
    riskTolerance: null,
  });
  const { fits, trainingRows } = await holdout({ scenario, models: ['saa'] });
  expect(trainingRows).toBe(200);
  expect(fits[0].score.order[0]).toBeCloseTo(400, 0);
  expect(fits[0].score.unseen).toBeCloseTo(8920, -1);
  expect(fits[0].score.promised).not.toBeCloseTo(8920, -1);
});

test('a fit reports model by model, H1 last, and ranks none until all are in', async () => {
  const { items, result } = await runJob('holdout', {
    scenario: paperScenario(),
    models: MODELS,
    shift: STILL,
  });
  const waiting = items.map(({ fits }) => fits.filter((fit) => fit.waiting).map(({ model }) => model));
  expect(waiting.map(({ length }) => length)).toEqual([6, 5, 4, 3, 2, 1, 0]);
  expect(waiting[5]).toEqual(['h1']);
  expect(items[5].fits.slice(1)).toEqual(result.fits.slice(1));
  expect(promiseChart(items[5]).notice).toBe('No verdict until H1 is solved.');
  expect(promiseChart(result).notice).toMatch(/the most was realised by/);
});

test('a ρ that is tiny against real prices is pointed out by a fit and by a point of a sweep', async () => {
  const base = paperScenario(1);
  const scenario = {
    ...base,
    products: [{ name: 'Cake', cost: 12.5, price: 30, salvage: 0 }],
    demand: { ...base.demand, mean: 350 },
  };
  const point = (of) => runJob('summary', { scenario: of, model: 'saa', method: 'accelerated' });
  expect((await holdout({ scenario, models: [] })).rhoTrap).toMatchObject({ rho: 10 });
  expect((await point(scenario)).result.rhoTrap).toMatchObject({ rho: 10 });
  expect((await point(base)).result.rhoTrap).toBeNull();
});
