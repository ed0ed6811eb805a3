import { expect, test } from 'vitest';
import { boundsChart } from '../../../../src/app/pictures/algorithm/bounds.ts';
import { paperScenario } from '../../../../src/core/newsvendor/paper.ts';
import { traceOf } from '../../support/jobs.ts';

const seriesOf = (spec, label) => spec.series.find((series) => series.label === label);

test('wild early bounds go off the scale instead of flattening the rest', async () => {
  const spec = boundsChart({ ...(await traceOf(paperScenario(8))), utility: true }, null);
  const [h1, h2] = ['H1', 'H2'].map(
    (model) => seriesOf(spec, `${model} still hoped for, tₖ`).points.at(-1)[1],
  );
  expect((h1 - h2) / (spec.y.domain[1] - spec.y.domain[0])).toBeGreaterThan(0.25);
  expect(seriesOf(spec, 'Off the scale').points.length).toBeGreaterThan(0);
});
