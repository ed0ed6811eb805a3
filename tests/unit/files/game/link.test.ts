import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { daysOf, gameFault } from '../../../../src/core/game/game.ts';
import { PLAIN_GAME } from '../../../../src/core/game/ready.ts';
import { checkOf, decodeGame, encodeGame } from '../../../../src/files/game/link.ts';
import { readPasted } from '../../../../src/files/game/pasted.ts';
import { fixture } from '../../support/fixtures.ts';
import { GAMES } from '../../support/games.ts';

describe.each(Object.entries(GAMES))('%s', (_, game) => {
  test('travels whole in its link', () => {
    expect(gameFault(game)).toBeUndefined();
    expect(encodeGame(game)).toMatch(/^\w+$/);
    expect(decodeGame(encodeGame(game))).toEqual(game);
  });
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
