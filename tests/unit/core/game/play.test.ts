import { describe, expect, test } from 'vitest';
import { boardOf } from '../../../../src/core/game/board.ts';
import { moved, newPlay, replayed, stepOf } from '../../../../src/core/game/play.ts';
import { PLAIN_GAME } from '../../../../src/core/game/ready.ts';

describe('a play', () => {
  const game = { ...PLAIN_GAME, rounds: 3 };
  const { start } = boardOf(game);
  const moves = [5, 6, 7, undefined, 8, 1 / 3, undefined, start, undefined, ' A\u202e\nb '];
  const after = (count) =>
    moves.slice(0, count).reduce((play, move, turn) => moved(game, play, turn, move), newPlay(game, 9));

  test('goes through its stages, and is the same after storage', () => {
    expect(after(10)).toEqual({
      player: 9,
      turn: 10,
      orders: [5, 6, 7],
      standing: 8,
      promise: 0.333333,
      chances: start,
      nickname: 'A b',
    });
    expect(stepOf(game, after(10))).toBe('code');
    for (let count = 0; count <= 10; count++) expect(replayed(game, after(count))).toEqual(after(count));
    expect(replayed(game, { ...after(10), orders: [5, -1, 7], turn: 1e15 })).toEqual(after(1));
  });

  test.each([
    [2, 1, 99],
    [2, 3, 99],
    [2, 2, 1.5],
    [2, 2, 30_001],
    [5, 5, NaN],
    [7, 7, start.map((_, kind) => (kind === 0 ? 1000 : 0))],
    [9, 9, ' '],
    [10, 10, 'again'],
  ])('after %i turns, turn %i cannot be %j', (count, turn, move) =>
    expect(moved(game, after(count), turn, move)).toEqual(after(count)),
  );
});
