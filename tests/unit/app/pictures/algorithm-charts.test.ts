import { expect, test } from 'vitest';
import { parseTyped } from '../../../../src/app/kit/parse-typed.ts';
import { adversaryLine } from '../../../../src/app/pictures/adversary/adversary-line.ts';
import { sceneOf } from '../../../../src/app/pictures/adversary/scene.ts';
import { boundsChart } from '../../../../src/app/pictures/algorithm/bounds.ts';
import { cutsAlong, plannerChart, sliceOf } from '../../../../src/app/pictures/planner/planner.ts';
import { momentOf } from '../../../../src/app/pictures/playback/moment.ts';
import { drain } from '../../../../src/core/algorithm/alternate.ts';
import { landscape } from '../../../../src/core/experiments/landscape.ts';
import { formatNumber, formatShort, roundUp } from '../../../../src/core/format.ts';
import { paperScenario } from '../../../../src/core/newsvendor/paper.ts';
import { METHODS } from '../../../../src/core/options.ts';
import { runJob, traceOf } from '../../support/jobs.ts';

const seriesOf = (spec, label) => spec.series.find((series) => series.label === label);

test('playback moves by half iterations', async () => {
  const [run] = (await traceOf(paperScenario())).runs;
  const counts = [0, 1, 2, 3]
    .map((position) => momentOf(run, position))
    .map(({ moved, answered }) => [moved.length, answered.length]);
  expect(counts).toEqual([
    [1, 0],
    [1, 1],
    [2, 1],
    [2, 2],
  ]);
  expect(momentOf(run, null).present.x).toEqual(run.end.best.x);
});

test('wild early bounds go off the scale instead of flattening the rest', async () => {
  const spec = boundsChart({ ...(await traceOf(paperScenario(8))), utility: true }, null);
  const [h1, h2] = ['H1', 'H2'].map(
    (model) => seriesOf(spec, `${model} still hoped for, tₖ`).points.at(-1)[1],
  );
  expect((h1 - h2) / (spec.y.domain[1] - spec.y.domain[0])).toBeGreaterThan(0.25);
  expect(seriesOf(spec, 'Off the scale').points.length).toBeGreaterThan(0);
});

test.each(METHODS)('with %s, every cut drawn lies under the true cost', async (method) => {
  const trace = { ...(await traceOf(paperScenario(3), method)), utility: true };
  const slice = sliceOf(trace, trace.runs[0], 1);
  const surveyed = drain(landscape(slice.request));
  const excess = cutsAlong(slice, surveyed).flatMap((cut) =>
    cut.map((height, i) => height - Math.exp(surveyed.truth[i] / 10)),
  );
  expect(Math.abs(Math.max(...excess))).toBeLessThan(1e-7);
});

test.each([10, null])(
  'with ρ = %s, the quadratic drawn touches the losses where the worst case sits',
  async (riskTolerance) => {
    const trace = await traceOf({ ...paperScenario(1), riskTolerance });
    const spec = adversaryLine(sceneOf(trace, trace.runs[0], null));
    const [losses, quadratic] = ['Profit', 'Dual quadratic'].map((label) => seriesOf(spec, label).points);
    for (const [demand] of seriesOf(spec, 'H1 probability').points) {
      const i = losses.findIndex(([at]) => at >= demand);
      expect(Math.abs(quadratic[i][1] - losses[i][1])).toBeLessThan(2e-3);
    }
  },
);

test.each([
  ['0,5', false, 0.5],
  [' 1e-3 ', false, 0.001],
  ['−2', false, -2],
  ['3.', false, 3],
  ['1,000', true, 1000],
  ['', false, 'unfinished'],
  ['-', false, 'unfinished'],
  ['1e-', false, 'unfinished'],
  ['abc', false, 'invalid'],
  ['1,2,3', false, 'invalid'],
  ['1e999', false, 'invalid'],
  ['0x10', false, 'invalid'],
])('typing %j', (text, integer, meaning) => {
  expect(parseTyped(text, integer)).toBe(meaning);
});

test('numbers are written for people', () => {
  expect([0.5, -1234567.8, 3.2e-7, 9999.7].map((value) => formatNumber(value))).toEqual([
    '0.5000',
    '−1,234,568',
    '3.200e−7',
    '10,000',
  ]);
  expect([0.5, 100, 1e-6].map((value) => formatShort(value))).toEqual(['0.5', '100', '1e−6']);
  expect(roundUp(0.18201)).toBe(0.183);
});

test('the planner’s sentence looks only at orders within the budget', async () => {
  const trace = await traceOf({ ...paperScenario(), budget: 1 });
  const slice = sliceOf(trace, trace.runs[0], 0);
  const surveyed = drain(landscape(slice.request));
  const [known, actual] = plannerChart(slice, surveyed, cutsAlong(slice, surveyed), null).notice.match(
    /0\.\d+/g,
  );
  expect([known, actual]).toEqual([actual, formatNumber(-trace.runs[0].end.best.upper)]);
});

test.each([false, true])(
  'the present order’s cut touches the true curve, with several products (E U: %s)',
  async (utility) => {
    const trace = { ...(await traceOf(paperScenario(3))), utility };
    for (const position of [1, 7, null]) {
      const slice = sliceOf(trace, trace.runs[0], 1, position);
      const { result } = await runJob('landscape', slice.request);
      const { series } = plannerChart(slice, result, cutsAlong(slice, result), position);
      const at = (name) =>
        new Map(series.find(({ label }) => label.startsWith(name)).points).get(slice.anchor[1]);
      expect(at('This order’s')).toBeCloseTo(at('True'), 7);
    }
  },
);
