import { expect, test } from 'vitest';
import { keptShares, planPromises } from '../../../../src/core/experiments/promises.ts';
import { paperScenario } from '../../../../src/core/newsvendor/paper.ts';
import { runPlan } from '../../support/jobs.ts';

const STILL = { mean: 0, spread: 0 };

test('with many rows, the sample average keeps its promise about half the time', async () => {
  const plan = planPromises({ ...paperScenario(1), corePoints: 0 }, ['saa'], STILL, 100);
  const results = await runPlan('holdout', { runs: plan.runs.filter(({ key }) => key.size === 500) });
  const shares = keptShares(plan, results, 'saa');
  expect(shares[0]).toBeNull();
  expect(Math.abs(shares.at(-1) - 0.5)).toBeLessThan(0.15); // three standard errors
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
