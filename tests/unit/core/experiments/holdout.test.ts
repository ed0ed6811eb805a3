import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PARAMETERS } from '../../../../src/app/controls/parameters.ts';
import { promiseChart } from '../../../../src/app/pictures/holdout/compare-charts.ts';
import { scoreOrder } from '../../../../src/core/experiments/holdout.ts';
import { keptShares, planPromises } from '../../../../src/core/experiments/promises.ts';
import { demandRows } from '../../../../src/core/newsvendor/demand.ts';
import { unseenOf } from '../../../../src/core/experiments/unseen.ts';
import { paperScenario } from '../../../../src/core/newsvendor/paper.ts';
import { buildProblem } from '../../../../src/core/newsvendor/problem.ts';
import { parseScenario } from '../../../../src/core/newsvendor/schema.ts';
import { loadLpSolver } from '../../../../src/core/numerics/lp.ts';
import { MODELS } from '../../../../src/core/options.ts';
import { adversaryOf } from '../../../../src/core/problem/adversary.ts';
import { attitudeOf } from '../../../../src/core/problem/attitudes/registry.ts';
import { objectiveOf } from '../../../../src/core/problem/objective.ts';
import { solve } from '../../../../src/index.ts';
import { runJob, runPlan } from '../../support/jobs.ts';
import { CASES, scaleOf, scenarios, seeded } from '../../support/checker.ts';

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

test('with many rows, the sample average keeps its promise about half the time', async () => {
  const plan = planPromises({ ...paperScenario(1), corePoints: 0 }, ['saa'], STILL, 100);
  const results = await runPlan('holdout', { runs: plan.runs.filter(({ key }) => key.size === 500) });
  const shares = keptShares(plan, results, 'saa');
  expect(shares[0]).toBeNull();
  expect(Math.abs(shares.at(-1) - 0.5)).toBeLessThan(0.15); // three standard errors
});

test('the bootstrap’s γ₁ is near the chi-squared quantile, and it refuses too few rows', async () => {
  const scenario = PARAMETERS.samples.set(paperScenario(), 1000);
  const chosen = await gammas(scenario);
  expect((1000 * chosen.gamma1) / 5.99).toBeCloseTo(1, 0.5);
  expect(chosen.gamma2).toBeGreaterThan(1);
  expect((await gammas(scenario, 0.99)).gamma2).toBeGreaterThan(chosen.gamma2);
  await expect(gammas(PARAMETERS.samples.set(scenario, 3))).rejects.toThrow(/3 past days vary too little/);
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

test('the greedy transport plan is as good as the linear program’s', async () => {
  const solveLp = await loadLpSolver();
  await fc.assert(
    fc.property(scenarios(3), fc.constantFrom(0, 0.05, 0.4, 9), (drawn, wassersteinRadius) => {
      const rows = drawn.demand.rows.slice(0, 8);
      const problem = buildProblem(
        parseScenario({ ...drawn, demand: { kind: 'table', rows }, riskTolerance: null, wassersteinRadius }),
      );
      const { context, loss, attitude, start } = problem;
      const losses = loss.at(start);
      const pairs = rows.flatMap((_, i) => rows.map((__, j) => [i, j]));
      const z = (j) => [...context.z.subarray(j * context.rank, (j + 1) * context.rank)];
      const { x } = solveLp({
        cost: pairs.map(([i, j]) => losses[i] - losses[j]),
        rows: [
          pairs.map(([i, j]) => Math.hypot(...z(i).map((entry, a) => entry - z(j)[a]))),
          ...rows.map((_, row) => pairs.map(([i]) => Number(i === row))),
        ],
        limits: [wassersteinRadius, ...rows.map(() => 1 / rows.length)],
        lower: pairs.map(() => 0),
        upper: pairs.map(() => 1),
      });
      const best = pairs.reduce(
        (sum, [i, j], e) => sum + x[e] * (losses[j] - losses[i]) + losses[i] / rows.length ** 2,
        0,
      );
      expect(
        objectiveOf(loss, attitude).value(
          start,
          adversaryOf(problem, 'wasserstein').worstCase(start).distribution,
        ),
      ).toBeCloseTo(best, 6);
    }),
    seeded(80),
  );
});

test('the KL worst case keeps to its radius, and is no better than the sample average', () =>
  fc.assert(
    fc.asyncProperty(scenarios(3), fc.constantFrom(0, 1e-9, 0.1, 1, 50), async (drawn, klRadius) => {
      const result = await solve({ ...drawn, klRadius }, { model: 'kl' });
      const count = drawn.demand.rows.length;
      expect(result.status).toBe('optimal');
      expect(
        result.worstCase.reduce((sum, p) => (p > 0 ? sum + p * Math.log(count * p) : sum), 0),
      ).toBeLessThanOrEqual(klRadius + 1e-12);
      expect(result.upper).toBeGreaterThanOrEqual(
        (await solve(drawn, { model: 'saa' })).lower - 1e-9 * scaleOf(drawn),
      );
    }),
    seeded(80),
  ));

test('wasserstein names its limit', () =>
  expect(solve(PARAMETERS.samples.set(paperScenario(), 2001), { model: 'wasserstein' })).rejects.toThrow(
    /limited to 2,000 rows/,
  ));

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

test('the promises are also tried at the scenario’s own size, if that is small', () => {
  const plans = [30, 200].map((samples) => {
    const scenario = paperScenario();
    return planPromises({ ...scenario, demand: { ...scenario.demand, samples } }, ['h1'], STILL, 1);
  });
  expect(plans.map(({ sizes, telling }) => [sizes.length, sizes[telling]])).toEqual([
    [7, 30],
    [6, 10],
  ]);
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
