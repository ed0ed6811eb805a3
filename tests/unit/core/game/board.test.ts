import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  boardOf,
  certifiedOf,
  isAllowed,
  profitUnder,
  withChance,
  worstCaseInput,
} from '../../../../src/core/game/board.ts';
import { GAMES } from '../../support/games.ts';
import { runJob } from '../../support/jobs.ts';

describe.each(Object.entries(GAMES))('%s', (_, game) => {
  test('keeps every drag within H1, where none beats the certified worst and aiming for it comes near', async () => {
    const board = boardOf(game);
    const worst = certifiedOf(board, (await runJob('probe', worstCaseInput(board))).result.judged);
    const start = profitUnder(board, board.start);
    expect(profitUnder(board, worst.chances)).toBeCloseTo(worst.profit, 1);
    const drag = fc.tuple(
      fc.nat(board.demands.length - 1),
      fc.oneof(fc.constantFrom(-100, 1100), fc.nat(1000)),
    );
    let kept = board.start;
    for (const drags of fc.sample(fc.array(drag, { maxLength: 3 }), { seed: 1, numRuns: 200 })) {
      const chances = drags.reduce(
        (now, [kind, wanted]) => withChance(board, now, kind, wanted).chances,
        kept,
      );
      const mean = board.demands.reduce((sum, demand, k) => sum + (demand * chances[k]) / 1000, 0);
      const square = board.demands.reduce(
        (sum, demand, k) => sum + ((demand - board.mean) ** 2 * chances[k]) / 1000,
        0,
      );
      expect((mean - board.mean) ** 2 / board.variance).toBeLessThan(0.1 + 1e-12);
      expect(square / board.variance).toBeLessThan(1.1 + 1e-12);
      expect(isAllowed(board, chances)).toBe(true);
      expect(profitUnder(board, chances)).toBeGreaterThanOrEqual(worst.profit);
      kept = chances;
    }
    // Bars stop at a limit and do not slide along it, so the corner where two limits meet is seldom reached exactly.
    for (let sweep = 0; sweep < 50; sweep++)
      kept = worst.chances.reduce((now, wanted, kind) => withChance(board, now, kind, wanted).chances, kept);
    expect((start - profitUnder(board, kept)) / (start - worst.profit)).toBeGreaterThan(0.9);
  });
});
