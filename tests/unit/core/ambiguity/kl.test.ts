import fc from 'fast-check';
import { expect, test } from 'vitest';
import { solve } from '../../../../src/index.ts';
import { scaleOf } from '../../support/checker.ts';
import { scenarios, seeded } from '../../support/generators.ts';

test('the KL worst case keeps to its radius, and is no better than the sample average', () =>
  fc.assert(
    fc.asyncProperty(scenarios(3), fc.constantFrom(0, 1e-9, 0.1, 1, 50), async (drawn, klRadius) => {
      const result = await solve({ ...drawn, klRadius }, { model: 'kl' });
      const count = drawn.demand.rows.length;
      expect(result.status).toBe('optimal');
      expect(
        result.worstCase.reduce((sum, p) => (p > 0 ? sum + p * Math.log(count * p) : sum), 0),
      ).toBeLessThanOrEqual(klRadius + 1e-12);
      expect(result.upper).toBeGreaterThanOrEqual(
        (await solve(drawn, { model: 'saa' })).lower - 1e-9 * scaleOf(drawn),
      );
    }),
    seeded(80),
  ));
