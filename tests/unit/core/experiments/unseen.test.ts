import { describe, expect, test } from 'vitest';
import { NO_SHIFT } from '../../../../src/core/experiments/split.ts';
import { unseenOf } from '../../../../src/core/experiments/unseen.ts';
import { parseScenario } from '../../../../src/core/newsvendor/schema.ts';
import { textbookOf } from '../../../../src/core/newsvendor/textbook.ts';
import { attitudeOf } from '../../../../src/core/problem/attitudes/registry.ts';

const mean = (values) => values.reduce((a, b) => a + b) / values.length;
const roses = (demand, more) =>
  parseScenario({
    version: 1,
    products: [{ cost: 6, price: 15, salvage: 0 }],
    demand,
    riskTolerance: null,
    ...more,
  });

describe('unseen days', () => {
  test('no order earns more on average than the true optimum', () => {
    const scenario = roses({ kind: 'lognormal', mean: 100, cv: 0.3 });
    const [{ known }] = textbookOf(scenario);
    const { estimate } = unseenOf(scenario, NO_SHIFT);
    expect(estimate([known.order], attitudeOf(scenario))).toEqual({ profit: known.profit, error: 0 });
    expect(estimate([known.order + 1], attitudeOf(scenario)).profit).toBeLessThan(known.profit);
  });

  test.each([{ cvar: 0.8 }, { riskTolerance: 300 }])(
    'the stated error is the true one, for %j',
    (attitude) => {
      const estimates = Array.from({ length: 60 }, (_, seed) => {
        const scenario = roses({ kind: 'normal', mean: 50, sd: 40, seed }, attitude);
        return unseenOf(scenario, NO_SHIFT).estimate([60], attitudeOf(scenario));
      });
      const centre = mean(estimates.map(({ profit }) => profit));
      const ratio =
        Math.sqrt(mean(estimates.map(({ profit }) => (profit - centre) ** 2))) /
        mean(estimates.map(({ error }) => error));
      expect(Math.abs(ratio - 1)).toBeLessThan(0.25);
    },
  );
});
