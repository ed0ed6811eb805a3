import { expect, test } from 'vitest';
import { picturesFor } from '../../../../src/app/pictures/run-pictures.ts';

const PARTICULAR = ['profit', 'law', 'triangle', 'proof', 'path'];

test.each([
  [1, 200, ['profit', 'law', 'proof']],
  [1, 3, ['profit', 'law', 'triangle', 'proof']],
  [2, 200, ['path']],
  [12, 200, []],
])('with %i products and %i days, Solve adds %j to its usual pictures', (products, days, added) =>
  expect(picturesFor('solve', products, days).filter((name) => PARTICULAR.includes(name))).toEqual(added),
);
