import { expect, test } from 'vitest';
import { parseAnswer, parseTyped } from '../../../../src/app/kit/parse-typed.ts';

test.each([
  ['0,5', false, 0.5],
  [' 1e-3 ', false, 0.001],
  ['−2', false, -2],
  ['3.', false, 3],
  ['1,000', true, 1000],
  ['', false, 'unfinished'],
  ['-', false, 'unfinished'],
  ['1e-', false, 'unfinished'],
  ['abc', false, 'invalid'],
  ['1,2,3', false, 'invalid'],
  ['1e999', false, 'invalid'],
  ['0x10', false, 'invalid'],
])('typing %j', (text, integer, meaning) => {
  expect(parseTyped(text, integer)).toBe(meaning);
});

test.each([...'-−–—‐‑‒－﹣'])('the dash %s is a minus, and hides no doubtful comma', (dash) => {
  expect(['12.5', ' 12,5', '12 345', '0,345'].map((digits) => parseAnswer(dash + digits))).toEqual([
    -12.5, -12.5, -12345, -0.345,
  ]);
  expect(parseAnswer(`${dash}12,345`)).toMatch(/without the comma/);
});

test.each(['', '1 2', '1,2,3', '1.2.3', '12%', '5-6'])('%j is no answer', (text) => {
  expect(parseAnswer(text)).toMatch(/Type a number/);
});
