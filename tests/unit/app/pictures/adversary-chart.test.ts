import { expect, test } from 'vitest';
import { adversaryLine } from '../../../../src/app/pictures/adversary/adversary-line.ts';
import { ellipse, radiusAt } from '../../../../src/app/pictures/adversary/ellipse.ts';
import { sceneOf } from '../../../../src/app/pictures/adversary/scene.ts';
import { MODELS } from '../../../../src/core/models.ts';
import { paperScenario } from '../../../../src/core/newsvendor/paper.ts';
import { traceOf } from '../../support/jobs.ts';

const seriesOf = (spec, label) => spec.series.find((series) => series.label === label);

test.each([10, null])(
  'with ρ = %s, the quadratic drawn touches the losses where the worst case sits',
  async (riskTolerance) => {
    const trace = await traceOf({ ...paperScenario(1), riskTolerance });
    const spec = adversaryLine(sceneOf(trace, trace.runs[0], null));
    const [losses, quadratic] = ['Profit', 'Dual quadratic'].map((label) => seriesOf(spec, label).points);
    for (const [demand] of seriesOf(spec, 'H1 worst case').points) {
      const i = losses.findIndex(([at]) => at >= demand);
      expect(Math.abs(quadratic[i][1] - losses[i][1])).toBeLessThan(2e-3);
    }
  },
);

test.each([
  [
    [
      [4, 1.5],
      [1.5, 1],
    ],
  ],
  [
    [
      [4, 2],
      [2, 1],
    ],
  ],
  [
    [
      [0, 0],
      [0, 9],
    ],
  ],
])('the rim of γ is where a drag sets γ, for covariance %j', (covariance) => {
  const scene = { centre: [3, 5], trace: { instance: { covariance } } };
  const radii = ellipse(scene, [0, 1], 0.7).map((point) => radiusAt(scene, [0, 1], point));
  expect(Math.max(...radii)).toBeCloseTo(0.7, 12);
  if (covariance[0][1] === 1.5) expect(Math.min(...radii)).toBeCloseTo(0.7, 12);
});

function withDays(samples, changes) {
  const paper = paperScenario(1);
  return { ...paper, demand: { ...paper.demand, samples }, ...changes };
}

test.each([12, 500])(
  'with %i days, the grey bars and the adversary’s each add up to 100%',
  async (samples) => {
    const trace = await traceOf(withDays(samples), 'accelerated', ['h1', 'kl', 'wasserstein']);
    for (const run of trace.runs) {
      const spec = adversaryLine(sceneOf(trace, run, null));
      const bars = spec.series.filter(({ kind }) => kind === 'bars');
      expect(bars.map(({ panel }) => panel)).toEqual(['strip', 'strip']);
      for (const { points } of bars) {
        expect(points.reduce((total, [, percent]) => total + percent, 0)).toBeCloseTo(100, 1);
        expect(Math.max(...points.map(([, percent]) => percent))).toBeLessThan(spec.strip.domain[1]);
      }
    }
  },
);

test('without an order there is one panel, with a bar for each past day', async () => {
  const trace = await traceOf(withDays(20), 'accelerated', ['saa']);
  const spec = adversaryLine({ ...sceneOf(trace, trace.runs[0], null), exchange: undefined });
  expect(spec.strip).toBeUndefined();
  expect(spec.y.title).toBe('Probability (%)');
  expect(seriesOf(spec, 'Past days').points.map(([, percent]) => percent)).toEqual(Array(20).fill(5));
});

test('the caption says that all days tie only where they do', async () => {
  const rows = [[2], [3], [4]];
  const scenario = { ...paperScenario(1), demand: { kind: 'table', rows }, riskTolerance: null };
  async function ties(changes, order) {
    const trace = await traceOf({ ...scenario, ...changes }, 'accelerated', MODELS);
    const tied = trace.runs.filter((run) => {
      const scene = sceneOf(trace, run, null);
      const { notice } = adversaryLine({ ...scene, exchange: { ...scene.exchange, order: [order] } });
      return notice.includes('all days earn the same');
    });
    return tied.map(({ model }) => model);
  }
  expect(await ties({}, 0)).toEqual(MODELS);
  expect(await ties({}, 1.5)).toEqual(MODELS);
  expect(await ties({}, 3.5)).toEqual([]);
  expect(await ties({ products: [{ ...scenario.products[0], penalty: 1 }] }, 0)).toEqual([]);
  const withAnyDemand = await ties({ support: 'any' }, 1.5);
  expect(withAnyDemand).toContain('kl');
  expect(withAnyDemand).not.toContain('h1');
});
