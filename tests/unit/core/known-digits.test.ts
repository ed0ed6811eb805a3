import { expect, test } from 'vitest';
import { knownAmounts } from '../../../src/app/pictures/orders.ts';
import { finestPlace, roundToKnown, spellRounded } from '../../../src/core/known-digits.ts';

test.each([
  [1.43569, 1e-6, '1.436', '1.44'],
  [1.43569, 1e-3, '1.44', '1.44'],
  [1.4351, 2e-3, '1.4', '1.4'],
  [1.43569, undefined, '1.4', '≈1.4'],
  [1.43569, 0.5, '1.4', '≈1.4'],
  [114.678, 1e-6, '114.68', '114.7'],
  [200, 1e-9, '200.00', '200'],
  [0, 1e-9, '0.00', '0'],
  [1234567.8, 20, '1,234,600', '≈1,234,600'],
  [0.000123456, 1e-12, '0.0001235', '0.000123'],
])('%d with a doubt of %d is %s in the summary and %s in the page', (amount, doubt, summary, page) => {
  expect(spellRounded(roundToKnown(amount, doubt, finestPlace(amount)))).toBe(summary);
  expect(knownAmounts([amount], doubt === undefined ? undefined : [doubt])).toEqual([page]);
});
