import { expect, test } from 'vitest';
import { parseTyped } from '../../../../src/app/kit/parse-typed.ts';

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
