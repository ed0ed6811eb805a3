import { expect, test } from 'vitest';
import { PARAMETERS } from '../../../../src/app/controls/parameters.ts';
import { paperScenario } from '../../../../src/core/newsvendor/paper.ts';
import { runJob } from '../../support/jobs.ts';

const gammas = async (scenario, confidence = 0.9) =>
  (await runJob('bootstrap', { scenario, confidence })).result;

test('the bootstrap’s γ₁ is near the chi-squared quantile, and it refuses too few rows', async () => {
  const scenario = PARAMETERS.samples.set(paperScenario(), 1000);
  const chosen = await gammas(scenario);
  expect((1000 * chosen.gamma1) / 5.99).toBeCloseTo(1, 0.5);
  expect(chosen.gamma2).toBeGreaterThan(1);
  expect((await gammas(scenario, 0.99)).gamma2).toBeGreaterThan(chosen.gamma2);
  await expect(gammas(PARAMETERS.samples.set(scenario, 3))).rejects.toThrow(/3 past days vary too little/);
});
