import { describe, expect, test } from 'vitest';
import { daysOf, profitOf } from '../../../../src/core/game/game.ts';
import { READY_GAMES } from '../../../../src/core/game/ready.ts';
import { truthsOf } from '../../../../src/core/game/truth.ts';
import { GAMES } from '../../support/games.ts';

describe.each(Object.entries(GAMES))('%s', (_, game) => {
  test('has a true law that is that of its draws', () => {
    const draws = Array.from({ length: 4000 }, (_, seed) => daysOf({ ...game, seed }).at(-1));
    const { mean, sd, best, meanProfit } = truthsOf(game).at(-1);
    const error = (4 * sd) / Math.sqrt(draws.length);
    const average = (of) => draws.reduce((sum, day) => sum + of(day), 0) / draws.length;
    expect(Math.abs(average(Number) - mean)).toBeLessThan(error);
    for (const order of [0, Math.round(mean), best[0], 30_000])
      expect(Math.abs(average((day) => profitOf(game, order, day)) - meanProfit(order))).toBeLessThan(
        error * (game.price - game.salvage),
      );
    expect(meanProfit(best[0])).toBeCloseTo(meanProfit(best[1]), 8);
    expect(meanProfit(best[1] + 1)).toBeLessThan(meanProfit(best[1]));
    if (best[0] > 0) expect(meanProfit(best[0] - 1)).toBeLessThan(meanProfit(best[0]));
  });
});

test('Schweitzer and Cachon’s games have their best orders', () => {
  const [high, low] = ['high', 'low'].map(
    (name) => truthsOf(READY_GAMES[`Schweitzer–Cachon, ${name} profit`])[0],
  );
  expect([high.best, low.best]).toEqual([
    [225, 226],
    [75, 76],
  ]);
  expect(high.mean).toBeCloseTo(150.5, 9);
  expect(low.meanProfit(75)).toBeCloseTo(114, 9);
});
