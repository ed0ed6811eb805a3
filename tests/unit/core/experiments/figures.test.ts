import { expect, test } from 'vitest';
import { countFigure } from '../../../../src/app/pictures/paper/figure-charts.ts';
import { DEFAULT_FIGURES } from '../../../../src/core/experiments/figure-options.ts';
import { gatherFigures, planFigures, tableOf } from '../../../../src/core/experiments/figures.ts';
import { paperScenario } from '../../../../src/core/newsvendor/paper.ts';
import { runPlan } from '../../support/jobs.ts';

test('in the figures H2 ≤ H1, replications give a band, and an empty H2 is a marked gap', async () => {
  const plan = planFigures(
    { ...paperScenario(), corePoints: 0 },
    { ...DEFAULT_FIGURES, counts: [1, 8], sizes: [50], method: 'accelerated', replications: 3 },
  );
  const data = gatherFigures(plan, await runPlan('summary', plan));
  const h1 = tableOf(data, 'h1').rows;
  const h2 = tableOf(data, 'h2').rows;
  expect(h2[0][3]).toBeLessThan(h1[0][3]);
  expect(h2[1]).toEqual([8, null, null, null]);
  const series = Object.fromEntries(
    countFigure(plan, data, 'value', false, '').series.map((one) => [one.label, one.points]),
  );
  expect(series.H2[1]).toEqual([8, null]);
  expect(series['H2: empty set, no value'].map(([n]) => n)).toEqual([8]);
  const [, least, most] = series['H1 range'][0];
  expect(least < h1[0][3] && h1[0][3] < most).toBe(true);
});
