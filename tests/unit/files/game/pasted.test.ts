import { expect, test } from 'vitest';
import { PLAIN_GAME } from '../../../../src/core/game/ready.ts';
import { encodeMoves } from '../../../../src/files/game/code.ts';
import { encodeGame, idOf } from '../../../../src/files/game/link.ts';
import { gameToRead, readPasted } from '../../../../src/files/game/pasted.ts';
import { GAMES } from '../../support/games.ts';
import { scriptedClass } from '../../support/scripted-class.ts';

const linkTo = (game) => `https://example.org/#/play?play.game=${encodeGame(game)}&embed=1&v=1`;
const codesOf = (game, optimal) =>
  scriptedClass(game, { optimal }).map((moves) => encodeMoves(idOf(game), moves));
const turnedTo = (...lines) => gameToRead(readPasted(lines.flat().join('\n'), PLAIN_GAME));

const played = { ...PLAIN_GAME, seed: 77 };
const lastWeek = { ...PLAIN_GAME, seed: 78 };

test.each(Object.entries(GAMES))('%s is found by its link, which counts as no code', (_, game) => {
  // A mail program may wrap the link in one of its own.
  for (const link of [linkTo(game), `https://mail.example/?url=${encodeURIComponent(linkTo(game))}`]) {
    expect(turnedTo(`Play here: ${link}.`)).toEqual(game);
    expect(readPasted(link, game).leftOut).toEqual([]);
  }
});

test('of several links, that with the most codes is followed, and else the last', () => {
  expect(turnedTo(linkTo(played), codesOf(played, 3), linkTo(lastWeek), codesOf(lastWeek, 1))).toEqual(
    played,
  );
  expect(turnedTo(linkTo(lastWeek), linkTo(played))).toEqual(played);
});

test('a damaged link is not followed, nor any while the present game has codes', () => {
  expect(turnedTo(encodeGame(played).slice(0, -3), codesOf(played, 3))).toBeUndefined();
  expect(turnedTo(linkTo(played), codesOf(PLAIN_GAME, 1))).toBeUndefined();
});
