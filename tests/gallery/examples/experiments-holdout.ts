import { PARAMETERS } from '../../../src/app/controls/parameters.ts';
import {
  distributionChart,
  keptChart,
  promiseChart,
  singleChart,
  tailChart,
} from '../../../src/app/pictures/holdout/compare-charts.ts';
import { curveChart } from '../../../src/app/pictures/radius/curve-chart.ts';
import { foldsChart } from '../../../src/app/pictures/radius/folds-chart.ts';
import { frontierChart } from '../../../src/app/pictures/radius/frontier-chart.ts';
import { planCurve } from '../../../src/core/experiments/curve.ts';
import { planFrontier } from '../../../src/core/experiments/frontier.ts';
import { planPromises } from '../../../src/core/experiments/promises.ts';
import { NO_SHIFT } from '../../../src/core/experiments/split.ts';
import { gatherTuning, planTuning } from '../../../src/core/experiments/tuning.ts';
import { demandRows } from '../../../src/core/newsvendor/demand.ts';
import { runJob, runPlan } from '../../unit/support/jobs.ts';
import { seededScenario } from '../seeded.ts';

const drawn = (products, more) => ({ ...PARAMETERS.samples.set(seededScenario(products), 40), ...more });
const table = (products, more) => ({
  ...drawn(products, more),
  demand: { kind: 'table', rows: demandRows(drawn(products)) },
});
const NO_CORE = { corePoints: 0 };

const fit = (scenario, models = ['h1', 'h2', 'saa', 'kl'], shift = NO_SHIFT) =>
  runJob('holdout', { scenario, models, shift, settle: true });
const fitted = async (...setting) => (await fit(...setting)).result;

async function everyOrder(scenario) {
  const holdout = await fitted(scenario);
  return singleChart(holdout, holdout.single);
}

async function kept(scenario, models, count) {
  const plan = planPromises(scenario, models, NO_SHIFT, 3);
  return keptChart(plan, await runPlan('holdout', plan, count));
}

async function curve(scenario, model, field, count) {
  const plan = planCurve({ scenario, model, field, shift: NO_SHIFT, replications: 3 });
  return curveChart(plan, await runPlan('holdout', plan, count));
}

async function frontier(scenario, models, count) {
  const plan = planFrontier(scenario, models, NO_SHIFT);
  return frontierChart(plan, await runPlan('holdout', plan, count));
}

async function folds(scenario, model, field, count) {
  const plan = planTuning({ scenario, model, field, values: [0, 0.03, 0.3, 1], folds: 4 });
  return foldsChart(plan, gatherTuning(plan, await runPlan('fold', plan, count)));
}

export const EXAMPLES = {
  'promised-two-products': async () => promiseChart(await fitted(drawn(2))),
  'promised-partly-in': async () => promiseChart((await fit(drawn(2))).items[1]),
  'promised-twelve-products-no-order': async () =>
    promiseChart(await fitted(drawn(12, NO_CORE), ['h2', 'saa'])),
  'promised-after-a-shift': async () =>
    promiseChart(await fitted(drawn(1, { cvar: 0.8 }), ['saa', 'kl'], { mean: -0.3, spread: 0.2 })),
  'tails-two-products': async () => tailChart(await fitted(drawn(2))),
  'tails-of-a-table': async () => tailChart(await fitted(table(1))),
  'profits-two-products': async () => distributionChart(await fitted(drawn(2))),
  'profits-one-model': async () => distributionChart(await fitted(table(1), ['saa'])),
  'every-order': () => everyOrder(drawn(1)),
  'every-order-of-a-table': () => everyOrder(table(1, { riskTolerance: null })),
  'kept-one-product': () => kept(drawn(1), ['saa', 'kl']),
  'kept-partly-in': () => kept(table(2), ['h2', 'saa'], 4),
  'kept-twelve-products-no-order': () => kept(table(12, NO_CORE), ['h2', 'saa'], 3),
  'radius-one-product': () => curve(drawn(1, { riskTolerance: null }), 'kl', 'klRadius'),
  'radius-only-empty-sets': () => curve(table(2, NO_CORE), 'h2', 'gamma2'),
  'radius-some-empty-sets': () => curve(table(2, NO_CORE), 'h2', 'gamma1'),
  'radius-first-sample-partly-in': () => curve(table(1), 'h1', 'gamma1', 6),
  'radius-third-sample-partly-in': () => curve(table(1), 'tv', 'tvRadius', 30),
  'frontier-two-products': () => frontier(drawn(2), ['h2', 'saa', 'kl']),
  'frontier-partly-in': () => frontier(table(1), ['saa', 'h1', 'kl'], 8),
  'frontier-twelve-products-no-order': () => frontier(table(12, NO_CORE), ['h2', 'saa']),
  'folds-one-product': () => folds(table(1, { cvar: 0.5 }), 'kl', 'klRadius'),
  'folds-two-products-empty-sets': () => folds(table(2, NO_CORE), 'h2', 'gamma1'),
  'folds-partly-in': () => folds(drawn(2), 'h1', 'gamma1', 10),
};
