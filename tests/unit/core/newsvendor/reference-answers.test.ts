import { describe, expect, test } from 'vitest';
import { METHODS } from '../../../../src/core/methods.ts';
import { MODELS } from '../../../../src/core/models.ts';
import { solve } from '../../../../src/index.ts';
import { certaintyOf, expectFeasible, expectWithin, withExtraPoints } from '../../support/checker.ts';
import { CASES } from '../../support/fixtures.ts';

describe.each(CASES)('$name', ({ scenario, expected }) => {
  const runs = MODELS.filter((model) => model in expected).flatMap((model) =>
    METHODS.filter((method) => !scenario.stockEffect || method !== 'linearized').map((method) => ({
      model,
      method,
    })),
  );

  test.each(runs)('$model by $method', async ({ model, method }) => {
    const result = await solve(scenario, { model, method });
    expectWithin(result, expected[model]);
    if (!('order' in result)) return;
    const { scale } = expected[model];
    expect(
      Math.abs(certaintyOf(withExtraPoints(scenario, result), result.order, result.worstCase) - result.upper),
    ).toBeLessThan(1e-6 * scale);
    if (model === 'h1' || model === 'h2') expectFeasible(withExtraPoints(scenario, result), model, result);
  });
});
