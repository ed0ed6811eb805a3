import { bisectRight, greatest } from 'd3-array';
import { InputError } from '../../core/errors.ts';
import { formatCount } from '../../core/format.ts';
import { boardOf } from '../../core/game/board.ts';
import type { Game } from '../../core/game/game.ts';
import type { Moves } from '../../core/game/play.ts';
import { CODE_VERSION, codeAt, decodeMoves, LONGEST_CODE, MARK } from './code.ts';
import { decodeGame, idOf } from './link.ts';

/** Finds a class's codes in any text: a chat's log, a form's CSV, or quoted mail. */

export const PASTE_LIMITS = { characters: 2_000_000, codes: 2000 };

export type Reason = 'damaged' | 'repeated' | 'foreign' | 'newer' | 'unlawful';

export interface LeftOut {
  reason: Reason;
  /** From 1, and how it begins, which in a chat is with the sender. */
  line: number;
  text: string;
  /** Of a foreign code. */
  gameId?: string;
}

export interface Pasted {
  players: Moves[];
  /** Theirs, made whole. */
  codes: string[];
  leftOut: LeftOut[];
  /** The games whose links are in the text, by id. */
  linked: Map<string, Game>;
}

/** What wrapping puts inside a code: spaces, hyphens, marks of quoting, and their forms in HTML and JSON. */
const FILLER = /<w?br ?\/?>|\\[nr]|[\s\p{Cf}\p{Pd}>=|]/giu;
/** Most of a code that has lost its start. */
const HEADLESS = /[\dA-V]{60}/;
const SHOWN = 60;

/** A game as it stands in the players' link. */
const GAME_IN_LINK = /g1_[\dA-Za-z]+/g;
/** Checking a game takes time, and a text may be made of little else. */
const MOST_LINKS = 20;

function linkedGames(text: string): Map<string, Game> {
  const games = new Map<string, Game>();
  for (const word of [...new Set(text.match(GAME_IN_LINK))].slice(-MOST_LINKS)) {
    try {
      const game = decodeGame(word);
      games.set(idOf(game), game);
    } catch {
      // A chat may shorten a link, or have a word that only looks like one.
    }
  }
  return games;
}

/** The linked game to turn to if none of the codes is of the present one: that with the most codes, or else the last. */
export function gameToRead({ players, leftOut, linked }: Pasted): Game | undefined {
  if (players.length > 0) return undefined;
  const codesOf = (id: string): number => leftOut.filter(({ gameId }) => gameId === id).length;
  return greatest([...linked].toReversed(), ([id]) => codesOf(id))?.[1];
}

export function readPasted(text: string, game: Game): Pasted {
  if (text.length > PASTE_LIMITS.characters)
    throw new InputError(
      `The text is longer than the limit of ${formatCount(PASTE_LIMITS.characters)} characters. Paste only the part with the codes.`,
    );
  const lines = text.split(/\r\n?|\n/).map((line) => line.trim());
  // A line may hold every code, so none is searched again for each.
  const headless = lines.map((line) => HEADLESS.test(line));
  const joined = lines.map((line) => line.replace(FILLER, '').toUpperCase());
  const whole = joined.join('');
  let length = 0;
  const ends = joined.map((line) => (length += line.length));
  const id = idOf(game);
  const board = boardOf(game);
  const pasted: Pasted = { players: [], codes: [], leftOut: [], linked: linkedGames(text) };
  const used = new Set<string>();
  const touched = new Set<number>();

  function count(): void {
    if (pasted.players.length + pasted.leftOut.length > PASTE_LIMITS.codes)
      throw new InputError(`The text has more than the limit of ${formatCount(PASTE_LIMITS.codes)} codes.`);
  }
  function leaveOut(reason: Reason, line: number, gameId?: string): void {
    pasted.leftOut.push({ reason, line: line + 1, text: lines[line].slice(0, SHOWN), gameId });
    count();
  }

  for (const { index, 1: version } of whole.matchAll(new RegExp(`${MARK}(\\d)`, 'g'))) {
    const found = codeAt(whole.slice(index, index + 2 * LONGEST_CODE));
    const line = bisectRight(ends, index);
    // A broken code's second line is no code of its own.
    const last = found ? bisectRight(ends, index + found.code.length - 1) : line + Number(!headless[line]);
    for (let covered = line; covered <= last; covered++) touched.add(covered);
    const moves = found?.gameId === id && decodeMoves(found.rest, game.rounds, board);
    const key = JSON.stringify({ ...moves, nickname: '' });
    if (!found) leaveOut(version > CODE_VERSION ? 'newer' : 'damaged', line);
    else if (found.gameId !== id) leaveOut('foreign', line, found.gameId);
    else if (!moves) leaveOut('unlawful', line);
    else if (used.has(key)) leaveOut('repeated', line);
    else {
      used.add(key);
      pasted.players.push(moves);
      pasted.codes.push(found.code);
      count();
    }
  }
  headless.forEach((is, i) => is && !touched.has(i) && leaveOut('damaged', i));
  pasted.leftOut.sort((a, b) => a.line - b.line);
  return pasted;
}
