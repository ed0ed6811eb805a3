import { mean } from 'd3-array';
import { randomStream } from '../numerics/random.ts';
import { boardOf, CERTAIN, profitUnder, withChance } from './board.ts';
import { daysOf, fractileOf, type Game, profitOf, toUnits } from './game.ts';
import { type Moves, tidyPromise } from './play.ts';
import { knownBefore, momentsOfDays } from './rivals.ts';

const SIZE = 40;

/** A class to rehearse with. Its players have the textbook's biases because they are given them. */
export function madeUpClass(game: Game): Moves[] {
  const days = daysOf(game);
  const board = boardOf(game);
  const known = Array.from({ length: game.rounds + 1 }, (_, round) => {
    const sorted = knownBefore(game, round).toSorted((a, b) => a - b);
    return { ...momentsOfDays(sorted), aim: sorted[Math.floor(fractileOf(game) * sorted.length)] };
  });
  return Array.from({ length: SIZE }, (_, player) => {
    const { uniform, normal } = randomStream(game.seed, 'madeUpClass', player);
    const pull = 0.3 + 0.7 * uniform();
    const chase = 0.6 * uniform();
    const orders = known.map(({ mean: centre, sd, aim }, round) => {
      const surprise = round > 0 ? days[game.past + round - 1] - centre : 0;
      return toUnits(aim + pull * (centre - aim) + chase * surprise + 0.12 * sd * normal());
    });
    const standing = orders[game.rounds];
    const onDays = mean(days, (day) => profitOf(game, standing, day)) ?? 0;
    let chances = board.start;
    for (let drags = 4 + 30 * uniform(); drags > 0; drags--) {
      const kind = Math.floor(uniform() * chances.length);
      const tried = withChance(board, chances, kind, CERTAIN * uniform() ** 2).chances;
      if (profitUnder(board, tried) < profitUnder(board, chances)) chances = tried;
    }
    return {
      player,
      orders: orders.slice(0, -1),
      standing,
      promise: tidyPromise(onDays + Math.abs(onDays) * (0.08 + 0.15 * normal())),
      chances,
      nickname: `Made-up ${player + 1}`,
    };
  });
}
