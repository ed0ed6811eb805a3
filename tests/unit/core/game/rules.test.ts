import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { hostedAt } from '../../../../src/app/views/play/teacher/address.ts';
import {
  boardOf,
  certifiedOf,
  isAllowed,
  profitUnder,
  withChance,
  worstCaseInput,
} from '../../../../src/core/game/board.ts';
import { daysOf, gameFault, profitOf } from '../../../../src/core/game/game.ts';
import {
  moved,
  newPlay,
  nicknameFault,
  replayed,
  stepOf,
  tidyNickname,
  tidyPromise,
} from '../../../../src/core/game/play.ts';
import { PLAIN_GAME, READY_GAMES } from '../../../../src/core/game/ready.ts';
import { truthsOf } from '../../../../src/core/game/truth.ts';
import { encodeMoves } from '../../../../src/files/game/code.ts';
import { checkOf, decodeGame, encodeGame, idOf } from '../../../../src/files/game/link.ts';
import { readPasted } from '../../../../src/files/game/pasted.ts';
import { runJob } from '../../support/jobs.ts';
import { fixture } from '../../support/checker.ts';

const withLaw = (law, more = {}) => ({ ...PLAIN_GAME, law, ...more });
const GAMES = {
  ...READY_GAMES,
  'normal, cut at 0': withLaw(
    { kind: 'normal', values: { mean: 20, sd: 40 } },
    { cost: 4.25, price: 9.99, salvage: -0.5 },
  ),
  'Poisson, shifted onto halves': withLaw(
    { kind: 'poisson', values: { mean: 3 } },
    { shift: { round: 2, percent: 50 } },
  ),
  triangular: withLaw(
    { kind: 'triangular', values: { low: 10, mode: 20, high: 90 } },
    { rounds: 40, past: 60 },
  ),
  Weibull: withLaw({ kind: 'weibull', values: { scale: 5000, shape: 2 } }, { rounds: 3, past: 2 }),
  Pareto: withLaw({ kind: 'pareto', values: { low: 50, shape: 4 } }, { told: true }),
  'own data that ties': withLaw({ kind: 'own', days: [0, 1, 1, 3] }, { cost: 5, price: 10 }),
};

describe.each(Object.entries(GAMES))('%s', (_, game) => {
  test('travels whole in its link', () => {
    expect(gameFault(game)).toBeUndefined();
    expect(encodeGame(game)).toMatch(/^\w+$/);
    expect(decodeGame(encodeGame(game))).toEqual(game);
  });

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

test('version-1 links give the same days, and their codes the same moves', () => {
  const { plain, games } = JSON.parse(readFileSync(fixture('v1/games.json'), 'utf8'));
  expect(encodeGame(PLAIN_GAME)).toBe(plain);
  for (const { link, days, code, moves } of games) {
    expect(daysOf(decodeGame(link))).toEqual(days);
    expect(readPasted(code, decodeGame(link)).players).toEqual([moves]);
  }
});

describe('a link', () => {
  const link = encodeGame(PLAIN_GAME);
  const sealed = (words) => {
    const body = btoa(words).replaceAll('=', '');
    return `g1_${checkOf([body])}${body}`;
  };

  test('with any letter changed or lost is refused', () => {
    for (let i = 0; i < link.length; i++)
      for (const other of ['', link[i] === '0' ? 'A' : '0'])
        expect(() => decodeGame(link.slice(0, i) + other + link.slice(i + 1))).toThrow(/damaged/);
  });

  test.each([
    [`g2_${link.slice(3)}`, /newer release/],
    ['g1_'.padEnd(30_000, 'A'), /limit of 2000/],
    [sealed('lognormal 3 12 0 10 1000000000 1 0 0 0 100 0.5'), /3 to 40 rounds/],
    [sealed('lognormal 3 12 0 1e9 12 1 0 0 0 100 0.5'), /2 to 60 past days/],
    [sealed('lognormal 12 12 0 10 12 1 0 0 0 100 0.5'), /below the price/],
    [sealed('lognormal 3 12 0 10 12 1 0 13 50 100 0.5'), /round from 2 to 12/],
    [sealed('lognormal 3 12 0 10 12 1 1 5 50 100 0.5'), /untrue/],
    [sealed('lognormal 3 12 0 10 12 1 0 0 0 1e6 0.5'), /limit of 30,000/],
    [sealed('lognormal 3 12 0 10 12 1 0 0 0 100 -1'), /cv/],
    [sealed('lognormal 3 12 0 10 12 1 0 0 0 100 0'), /hardly differ/],
    [sealed('lognormal 3 12 0 10 12 1 0 0 0 100 NaN'), /cannot be read/],
    [sealed('constructor 3 12 0 10 12 1 0 0 0 100 0.5'), /cannot be read/],
    [sealed('own 3 12 0 10 12 1 0 0 0 5 -9 30'), /whole demands/],
  ])('%# names its fault', (text, message) => expect(() => decodeGame(text)).toThrow(message));
});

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

test.each([
  ['example.org/a b/page.html#/solve?v=1', 'https://example.org/a%20b/page.html'],
  [' https://lms.example.org/file.php?id=7 ', 'https://lms.example.org/file.php?id=7'],
  ['http://192.168.1.20:4180', 'http://192.168.1.20:4180/'],
  ['192.168.1.20:4180', /Begin it with/],
  ['http://127.0.0.1:4180/', /this computer/],
  ['localhost:4180', /this computer/],
  ['http://[::1]/', /this computer/],
  ['http://0.0.0.0:4180/', /this computer/],
  ['file:///home/page.html', /a file/],
  ['C:\\Users\\page.html', /a file/],
  ['javascript:alert(1)', /no web address/],
  ['ftp://example.org/', /no web address/],
  [`example.org/${'a'.repeat(500)}`, /limit of 500/],
])('the hosted address %j', (typed, expected) => expect(String(hostedAt(typed))).toMatch(expected));
