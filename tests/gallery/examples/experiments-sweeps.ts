import { PARAMETERS, productParameter } from '../../../src/app/controls/parameters.ts';
import { mapChart } from '../../../src/app/pictures/sweep/map-chart.ts';
import { sweepChart } from '../../../src/app/pictures/sweep/sweep-charts.ts';
import { planMap } from '../../../src/core/experiments/map.ts';
import { planSweep } from '../../../src/core/experiments/sweep.ts';
import { runPlan } from '../../unit/support/jobs.ts';
import { seededScenario } from '../seeded.ts';

const SHOWN = { measure: 'promise', product: 0, profit: true };

function settingOf(products, models, more) {
  const scenario = PARAMETERS.samples.set(seededScenario(products), 40);
  return { scenario: { ...scenario, ...more }, models, method: 'accelerated' };
}

async function sweep(setting, parameter, ends, shown, count) {
  const plan = planSweep(setting, parameter, ends);
  return sweepChart(plan, await runPlan('summary', plan, count), { ...SHOWN, ...shown });
}

async function map(setting, spans, shown, count) {
  const plan = planMap(setting, spans);
  return mapChart(plan, await runPlan('summary', plan, count), { ...SHOWN, ...shown });
}

const { gamma1, gamma2, klRadius, riskTolerance, samples } = PARAMETERS;
const GAMMAS = [
  { parameter: gamma1, ends: [0, 1] },
  { parameter: gamma2, ends: [0, 3] },
];

export const EXAMPLES = {
  'sweep-two-products': () => sweep(settingOf(2, ['h1', 'h2']), gamma1, [0, 1]),
  'sweep-partly-in': () => sweep(settingOf(2, ['h1', 'h2']), gamma1, [0, 1], { profit: false }, 13),
  'sweep-nothing-in': () => sweep(settingOf(2, ['h1', 'h2']), gamma1, [0, 1], {}, 0),
  'sweep-orders-one-product': () =>
    sweep(settingOf(1, ['saa', 'kl']), riskTolerance, [0.1, 100], { measure: 'order' }),
  'sweep-twelve-products-empty-sets': () =>
    sweep(settingOf(12, ['h2'], { corePoints: 0, gamma1: 20 }), gamma2, [0, 20], {
      measure: 'order',
      product: 11,
    }),
  'sweep-unseen-profit': () =>
    sweep({ ...settingOf(1, ['saa', 'kl']), judged: true }, klRadius, [0, 0.5], { measure: 'unseen' }),
  'sweep-fill-rate': () =>
    sweep({ ...settingOf(2, ['kl']), judged: true }, samples, [10, 14], { measure: 'fillRate', product: 1 }),
  'sweep-not-converged': () => sweep(settingOf(2, ['kl'], { maxIterations: 1 }), klRadius, [0.1, 0.5]),
  'map-two-products': () => map(settingOf(2, ['h2'], { corePoints: 0 }), GAMMAS),
  'map-coarse-pass': () => map(settingOf(2, ['h2']), GAMMAS, { profit: false }, 36),
  'map-difference-partly-in': () =>
    map(settingOf(1, ['h1', 'h2']), GAMMAS.with(1, { parameter: gamma2, ends: [1, 3] }), {}, 101),
  'map-settings-not-allowed': () => {
    const setting = settingOf(1, ['kl', 'saa']);
    const spans = [
      { parameter: productParameter(setting.scenario, 0, 'price'), ends: [0.1, 1.1] },
      { parameter: samples, ends: [10, 12] },
    ];
    return map(setting, spans, { measure: 'order' });
  },
};
