import { expect, test } from 'vitest';
import { sweepable } from '../../../../src/app/views/explore/sweepable.ts';
import { planSweep } from '../../../../src/core/experiments/sweep.ts';
import { paperScenario } from '../../../../src/core/newsvendor/paper.ts';
import { solve } from '../../../../src/index.ts';
import { runPlan } from '../../support/jobs.ts';

const setting = { scenario: paperScenario(), models: ['h1', 'h2'], method: 'accelerated' };

// With a stock effect H2 can do worse than H1, as it excludes more orders; all-orders.test.ts sweeps α.
test.each(
  sweepable(setting.scenario)
    .filter(({ field }) => field !== 'stockEffect')
    .slice(0, 10),
)('sweeping $label: a point equals a single solve, and H2 ≤ H1', async (parameter) => {
  const plan = planSweep(setting, parameter, parameter.range(setting.scenario));
  const results = await runPlan('summary', plan);
  const single = await solve(parameter.set(setting.scenario, plan.values[7]), { model: 'h1' });
  expect(results.get({ value: plan.values[7], model: 'h1' })).toMatchObject({
    promised: 0 - single.upper,
    order: single.order,
  });
  expect(new Set(results.values.map(({ status }) => status))).toEqual(new Set(['optimal']));
  // Each value is within 1e-4·S of its optimum, and S stays below 4.
  for (const value of plan.values) {
    const [h1, h2] = setting.models.map((model) => results.get({ value, model }));
    expect(h2.promised).toBeGreaterThanOrEqual(h1.promised - 4e-4);
  }
});
