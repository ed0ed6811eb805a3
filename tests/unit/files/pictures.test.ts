import { expect, test } from 'vitest';
import { PICTURE_NAMES } from '../../../src/files/pictures.ts';

const RELEASED = `answers values orders bounds allBounds gap algorithm iterations adversary spread proof
  triangle planner path textbookCard textbook model service fillRate profit law history
  hindsight patchwork boundMap dependence scores promised tails profits everyOrder kept
  radius frontier sweepValues sweepOrders gammaMap claims figure1 figure2 figure3 figure4
  figure5 table3 table4`.split(/\s+/);

test('lessons may use every picture name that has been released', () =>
  expect(PICTURE_NAMES).toEqual(expect.arrayContaining(RELEASED)));

test('lessons cannot ask for the game’s charts', () => {
  expect(PICTURE_NAMES).not.toContain('luck');
  expect(PICTURE_NAMES).not.toContain('board');
});
