import { expect, test } from 'vitest';
import { gatherCurve, planCurve } from '../../../../src/core/experiments/curve.ts';
import { resultsOf } from '../../../../src/core/experiments/plan.ts';
import { NO_SHIFT } from '../../../../src/core/experiments/split.ts';
import { parseScenario } from '../../../../src/core/newsvendor/schema.ts';
import { textbookOf } from '../../../../src/core/newsvendor/textbook.ts';
import { runPlan } from '../../support/jobs.ts';

const roses = (demand, more) =>
  parseScenario({
    version: 1,
    products: [{ cost: 6, price: 15, salvage: 0 }],
    demand,
    riskTolerance: null,
    ...more,
  });

test('the curve starts at SAA, its promise falls, and nothing passes the textbook’s ceiling', async () => {
  const scenario = roses({ kind: 'lognormal', mean: 100, cv: 0.3, samples: 20 });
  const plan = planCurve({ scenario, model: 'kl', field: 'klRadius', shift: NO_SHIFT, replications: 3 });
  const results = await runPlan('holdout', plan);
  const { saa, points, ceiling, samples } = gatherCurve(plan, results);
  expect([samples, points[0]]).toEqual([3, saa]);
  expect(ceiling).toBeCloseTo(textbookOf(scenario)[0].known.profit, 1);
  points.forEach(({ promised, each }, i) => {
    expect(promised).toBeLessThanOrEqual((points[i - 1]?.promised ?? Infinity) + 0.15);
    expect(Math.max(...each)).toBeLessThan(ceiling + 0.02);
  });
  expect(gatherCurve(plan, resultsOf(results.entries.slice(0, -1))).samples).toBe(2);
});
