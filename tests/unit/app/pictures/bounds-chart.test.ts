import { expect, test } from 'vitest';
import { edgeWithin } from '../../../../src/app/charts/marks/band.tsx';
import { boundsChart } from '../../../../src/app/pictures/algorithm/bounds.ts';
import { paperScenario } from '../../../../src/core/newsvendor/paper.ts';
import { traceOf } from '../../support/jobs.ts';

const seriesOf = (spec, label) => spec.series.find((series) => series.label === label);

test('wild early bounds go off the scale instead of flattening the rest', async () => {
  const spec = boundsChart({ ...(await traceOf(paperScenario(8))), utility: true }, null);
  const [h1, h2] = ['H1', 'H2'].map((model) => seriesOf(spec, `${model} floor, tₖ`).points.at(-1)[1]);
  expect((h1 - h2) / (spec.y.domain[1] - spec.y.domain[0])).toBeGreaterThan(0.25);
  expect(seriesOf(spec, 'Off the scale').points.length).toBeGreaterThan(0);
});

test('unless profit is asked for, tₖ rises from below and vₖ stays above it, and both are named on the plot', async () => {
  const spec = boundsChart(await traceOf(paperScenario()), null);
  const floor = seriesOf(spec, 'H1 floor, tₖ');
  const tried = seriesOf(spec, 'H1 order tried, vₖ');
  const floors = floor.points.slice(1).map(([, value]) => value);
  expect(floors).toEqual(floors.toSorted((a, b) => a - b));
  expect(Math.min(...tried.points.map(([, value]) => value))).toBeGreaterThanOrEqual(floors.at(-1));
  expect([floor.tag.text, tried.tag.text]).toEqual([
    'tₖ: no order costs less',
    'vₖ: cost of the order tried',
  ]);
  expect(JSON.stringify(spec)).not.toMatch(/−[tv]ₖ/);
});

test('profit, when it is asked for, turns the chart over and needs no second scale', async () => {
  const spec = boundsChart({ ...(await traceOf(paperScenario())), utility: false }, null);
  const hopes = seriesOf(spec, 'H1 still hoped for, −tₖ')
    .points.slice(1)
    .map(([, value]) => value);
  expect(hopes).toEqual(hopes.toSorted((a, b) => b - a));
  expect(spec.y.second).toBeUndefined();
});

test.each([
  [undefined, (profit) => -profit],
  [true, (profit) => Math.exp(-profit / 10)],
])('the second scale gives the same heights as profit (E U: %s)', async (utility, heightOf) => {
  const { y } = boundsChart({ ...(await traceOf(paperScenario())), utility }, null);
  expect(y.second.ticks.length).toBeGreaterThan(2);
  for (const [height, profit] of y.second.ticks) expect(height).toBeCloseTo(heightOf(profit), 12);
});

test('the shading leaves the plot where its line does, and not at the point that is off the scale', () => {
  const line = [
    [1, null],
    [2, -30],
    [3, 10],
    [4, 30],
  ];
  expect(edgeWithin(line, 0, 20, 0)).toEqual([
    [1, 0],
    [2, 0],
    [2, 0],
    [2.75, 0],
    [3, 10],
    [3.5, 20],
    [4, 20],
  ]);
});
