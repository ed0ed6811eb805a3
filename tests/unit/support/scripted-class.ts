import { randomLcg, randomNormal } from 'd3-random';
import { boardOf } from '../../../src/core/game/board.ts';
import { daysOf, toUnits } from '../../../src/core/game/game.ts';
import { truthsOf } from '../../../src/core/game/truth.ts';
import { encodeMoves } from '../../../src/files/game/code.ts';
import { idOf } from '../../../src/files/game/link.ts';

/** Each gives a round's order from what a player could know, and from the best order, which the optimal ones are told. */
const HABITS = {
  optimal: ({ best }) => best,
  anchoring: ({ best, mean }) => best + 0.7 * (mean - best),
  chasing: ({ best, last, yesterday }) => (last === undefined ? best : last + 0.5 * (yesterday - last)),
  learning: ({ seen, fractile, best }) =>
    seen.toSorted((a, b) => a - b)[Math.ceil(fractile * seen.length) - 1] ?? best,
  absurd: ({ player }) => (player % 2) * 30_000,
};

/** `counts` says how many have each habit. Promises are `boast` times the truth, and all moves have noise. */
export function scriptedClass(game, counts, { boast = 1, noise = 0.1, seed = 1 } = {}) {
  const days = daysOf(game);
  const truths = truthsOf(game);
  const board = boardOf(game);
  const normal = randomNormal.source(randomLcg(seed))();
  const fractile = (game.price - game.cost) / (game.price - game.salvage);
  const habits = Object.entries(counts).flatMap(([habit, count]) => Array(count).fill(habit));
  return habits.map((habit, player) => {
    const orders = [];
    truths.forEach(({ best: [best], mean, sd }, round) => {
      const seen = days.slice(0, game.past + round);
      const facts = { best, mean, seen, fractile, player, last: orders.at(-1), yesterday: seen.at(-1) };
      orders.push(toUnits(HABITS[habit](facts) + noise * sd * normal()));
    });
    const standing = orders.at(-1);
    const promise =
      habit === 'absurd' ? 1e9 : Math.round(truths.at(-1).meanProfit(standing) * (boast + 0.05 * normal()));
    return { player, orders, standing, promise, chances: board.start, nickname: `${habit} ${player}` };
  });
}

const wrapped = (code, width, between) => code.match(new RegExp(`.{1,${width}}`, 'g')).join(between);

const SENDINGS = [
  (code, i) => `10:${i % 60} From Student ${i} to Everyone: ${code}`,
  (code) => `here is mine!! ${wrapped(code, 40, '\n')} thanks`,
  (code, i) => `"2026-03-02 10:15",student${i}@example.org,"${code}",no`,
  (code) => `> ${wrapped(code, 33, '\r\n> ')}`,
  (code) => `\`${code.toLowerCase()}\``,
  (code) => `<p>${wrapped(code, 20, '<wbr>')}</p>`,
  (code) => `R\n${wrapped(code.slice(1), 25, '\u00ad\u200b')}.`,
];

/** A chat in which every player's code stands once and whole, among talk, 12 repeats, 9 damaged codes and 5 of another game. */
export function chatLog(game, players) {
  const codes = players.map((moves) => encodeMoves(idOf(game), moves));
  const other = idOf({ ...game, seed: game.seed + 1 });
  const damages = [
    (code) => code.slice(0, 50),
    (code) => `${code.slice(0, 30)}${code[30] === 'A' ? 'B' : 'A'}${code.slice(31)}`,
    (code) => code.slice(6),
  ];
  return codes
    .flatMap((code, i) => [
      ...(i % 5 === 0 ? ['Is this on the exam? 12345 = 1 + 2, see https://example.org/a-b'] : []),
      ...(i < 9 ? [`Oops ${i}: ${damages[i % 3](code)}`] : []),
      SENDINGS[i % SENDINGS.length](code, i),
      ...(i >= 10 && i < 22
        ? [`Again: ${encodeMoves(idOf(game), { ...players[i], ...(i % 2 && { nickname: 'renamed' }) })}`]
        : []),
      ...(i >= 30 && i < 35 ? [`Last week: ${encodeMoves(other, players[i])}`] : []),
    ])
    .join('\n');
}
