import { expect, test } from 'vitest';
import { parseAnswer } from '../../../../src/app/kit/parse-answer.ts';

test.each([...'-−–—‐‑‒－﹣'])('the dash %s is a minus, and hides no doubtful comma', (dash) => {
  expect(['12.5', ' 12,5', '12 345', '0,345'].map((digits) => parseAnswer(dash + digits))).toEqual([
    -12.5, -12.5, -12345, -0.345,
  ]);
  expect(parseAnswer(`${dash}12,345`)).toMatch(/without the comma/);
});

test.each(['', '1 2', '1,2,3', '1.2.3', '%', '1/0', '1/', '1/2/3', '1,46.4', '5-6'])(
  '%j is no answer',
  (text) => {
    expect(parseAnswer(text)).toMatch(/Type a number/);
  },
);

test.each([
  ['2/3', 0.667, 2 / 3],
  ['−1 / 4', -0.25, -0.25],
  ['67%', 0.667, 0.67],
  ['66,7 %', 0.667, 0.667],
  ['67%', 66.7, 67],
  ['67%', undefined, 0.67],
  ['1,464.6', 1464.6, 1464.6],
  ['1.464,6', 1464.6, 1464.6],
  ['$1,464,600', 1464600, 1464600],
  ['1.464.600', 1464600, 1464600],
  ['1.465', 1.4646, 1.465],
  ['110.512', 110.5, 110.512],
  ['0.465', 465, 0.465],
  ['1.4650', 1464.6, 1.465],
])('%j, where the answer is %s, is %s', (text, expected, value) => {
  expect(parseAnswer(text, expected)).toBe(value);
});

test('a point is queried where the question is about thousands, and a lone comma everywhere', () => {
  expect(parseAnswer('1.465', 1464.6)).toBe(
    'If you mean 1465, write it without the point. If you mean a decimal, write 1.4650.',
  );
  for (const expected of [1.4646, 1464.6])
    expect(parseAnswer('1,465', expected)).toMatch(/without the comma/);
});
