import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { boardOf } from '../../../../src/core/game/board.ts';
import { nicknameFault, tidyNickname, tidyPromise } from '../../../../src/core/game/play.ts';
import { PLAIN_GAME } from '../../../../src/core/game/ready.ts';
import { encodeMoves } from '../../../../src/files/game/code.ts';
import { idOf } from '../../../../src/files/game/link.ts';
import { readPasted } from '../../../../src/files/game/pasted.ts';

describe('a code', () => {
  const { start } = boardOf(PLAIN_GAME);
  const order = fc.nat(30_000);
  const anyMoves = fc.record({
    player: fc.nat(32 ** 3 - 1),
    orders: fc.array(order, { minLength: 12, maxLength: 12 }),
    standing: order,
    promise: fc.integer({ min: -1e12, max: 1e12 }).map((cents) => tidyPromise(cents / 100)),
    chances: fc.constant(start),
    nickname: fc
      .oneof(
        fc.string({ unit: 'binary', maxLength: 8 }),
        fc.string({ minLength: 24, maxLength: 24 }),
        fc.constant('\u{10ffff}'.repeat(6)),
      )
      .map(tidyNickname)
      .filter((name) => !nicknameFault(name)),
  });
  const codeOf = (moves) => encodeMoves(idOf(PLAIN_GAME), moves);

  test('holds any moves in 120 capitals and digits', () =>
    fc.assert(
      fc.property(anyMoves, (moves) => {
        expect(codeOf(moves)).toMatch(/^[A-Z\d]{1,120}$/);
        expect(readPasted(`x${codeOf(moves)}x`, PLAIN_GAME).players).toEqual([moves]);
      }),
      { seed: 1, numRuns: 300 },
    ));

  const [moves] = fc.sample(anyMoves, { seed: 2, numRuns: 1 });
  const reasons = (text) => readPasted(text, PLAIN_GAME).leftOut.map(({ reason }) => reason);

  test('with a letter changed, lost or swapped is never used, and always counted', () => {
    const code = codeOf(moves);
    for (let i = 0; i < code.length; i++) {
      const head = code.slice(0, i);
      const tail = code.slice(i + 1);
      const damaged = [
        head + tail,
        head + (code[i] === '0' ? 'V' : '0') + tail,
        head + tail.slice(0, 1) + code[i] + tail.slice(1),
      ];
      for (const text of damaged.filter((one) => one !== code)) {
        expect(readPasted(text, PLAIN_GAME).players).toEqual([]);
        expect(reasons(text)).toHaveLength(1);
      }
    }
  });

  test('is left out if it breaks the rules or is newer, and a paste has limits', () => {
    expect(reasons(codeOf({ ...moves, chances: [1000] }))).toEqual(['unlawful']);
    expect(reasons(codeOf({ ...moves, standing: 32_000 }))).toEqual(['unlawful']);
    expect(reasons(codeOf({ ...moves, promise: NaN }))).toEqual(['unlawful']);
    expect(reasons(codeOf(moves).replace('RNX1', 'RNX2'))).toEqual(['newer']);
    expect(() => reasons('a'.repeat(2_000_001))).toThrow(/limit of 2,000,000 characters/);
    expect(() => reasons('RNX1'.repeat(400_000))).toThrow(/limit of 2,000 codes/);
  });
});
