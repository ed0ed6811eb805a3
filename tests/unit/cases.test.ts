import { describe, expect, test } from 'vitest';
import { METHODS, MODELS } from '../../src/core/options.ts';
import { solve } from '../../src/index.ts';
import { answer, CASES, certaintyOf, expectFeasible } from './support.ts';

describe.each(CASES)('$name', ({ scenario, expected }) => {
  const runs = MODELS.filter((model) => model in expected).flatMap((model) =>
    METHODS.filter((method) => !scenario.stockEffect || method !== 'linearized').map((method) => ({
      model,
      method,
    })),
  );

  test.each(runs)('$model by $method', async ({ model, method }) => {
    const { status, lower, upper, scale } = expected[model];
    if (status === 'empty-ambiguity-set') {
      expect(await solve(scenario, { model, method })).toEqual({
        status,
        notes: expect.arrayContaining([expect.stringMatching(/empty/)]),
      });
      return;
    }
    const result = await answer(scenario, { model, method });
    expect(result.status).toBe(status);
    expect(result.upper).toBeGreaterThanOrEqual(lower - 2e-6 * scale);
    expect(result.upper).toBeLessThanOrEqual(upper + (1e-4 + 2e-6) * scale);
    expect(result.lower).toBeLessThanOrEqual(upper + 2e-6 * scale);
    expect(Math.abs(certaintyOf(scenario, result.order, result.worstCase) - result.upper)).toBeLessThan(
      1e-6 * scale,
    );
    if (model === 'h1' || model === 'h2') expectFeasible(scenario, model, result);
  });
});
