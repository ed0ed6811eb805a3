import { expect, test } from 'vitest';
import { formatNumber, formatShort, roundUp } from '../../../src/core/format.ts';

test('numbers are written for people', () => {
  expect([0.5, -1234567.8, 3.2e-7, 9999.7].map((value) => formatNumber(value))).toEqual([
    '0.5000',
    '−1,234,568',
    '3.200e−7',
    '10,000',
  ]);
  expect([0.5, 100, 1e-6].map((value) => formatShort(value))).toEqual(['0.5', '100', '1e−6']);
  expect(roundUp(0.18201)).toBe(0.183);
});
