import { type Board, isAllowed, MOST_KINDS } from '../../core/game/board.ts';
import {
  type Moves,
  nicknameFault,
  orderFault,
  promiseFault,
  tidyNickname,
  tidyPromise,
} from '../../core/game/play.ts';
import { CHECK_LENGTH, checkOf } from './link.ts';

/** The code that a player hands in. It has only capitals and digits, which no chat reformats. docs/game.md has the format. */

/** X is no digit of base 32, so this never occurs inside a code. */
export const MARK = 'RNX';
export const CODE_VERSION = '1';
const START = MARK + CODE_VERSION;
/** In digits. */
const WIDTH = { length: 2, player: 3, order: 3, promise: 7, chance: 2 };
export const LONGEST_CODE = 32 ** WIDTH.length;

const digitsOf = (value: number | bigint, width = 0): string =>
  value.toString(32).toUpperCase().padStart(width, '0');

const bitsOf = (value: number): number => new Uint32Array(Float32Array.of(value).buffer)[0];
const floatOf = (bits: number): number => new Float32Array(Uint32Array.of(bits).buffer)[0];

const packText = (text: string): string =>
  digitsOf(new TextEncoder().encode(text).reduce((packed, byte) => (packed << 8n) + BigInt(byte), 0n));

function unpackText(digits: string): string {
  const bytes: number[] = [];
  let packed = [...digits].reduce((value, digit) => (value << 5n) + BigInt(parseInt(digit, 32)), 0n);
  for (; packed > 0; packed >>= 8n) bytes.unshift(Number(packed & 255n));
  return new TextDecoder().decode(Uint8Array.from(bytes));
}

export function encodeMoves(
  gameId: string,
  { player, orders, standing, promise, chances, nickname }: Moves,
): string {
  const body = [
    gameId,
    digitsOf(player, WIDTH.player),
    ...[...orders, standing].map((order) => digitsOf(order, WIDTH.order)),
    digitsOf(bitsOf(promise), WIDTH.promise),
    ...Array.from({ length: MOST_KINDS }, (_, kind) => digitsOf(chances[kind] ?? 0, WIDTH.chance)),
    packText(nickname),
  ].join('');
  return START + digitsOf(body.length, WIDTH.length) + body + checkOf([body]);
}

/** The code that a text starts with, if it is whole. */
export function codeAt(text: string): { code: string; gameId: string; rest: string } | null {
  const from = START.length + WIDTH.length;
  const to = from + parseInt(text.slice(START.length, from), 32);
  const code = text.slice(0, to + CHECK_LENGTH);
  const body = text.slice(from, to);
  if (
    !text.startsWith(START) ||
    !/^[\dA-V]+$/.test(code.slice(MARK.length)) ||
    code.slice(to) !== checkOf([body])
  )
    return null;
  return { code, gameId: body.slice(0, CHECK_LENGTH), rest: body.slice(CHECK_LENGTH) };
}

/** The moves in the `rest` of a code; null if the game's rules do not allow them. */
export function decodeMoves(rest: string, rounds: number, board: Board): Moves | null {
  let at = 0;
  const take = (width: number): number => parseInt(rest.slice(at, (at += width)), 32);
  const player = take(WIDTH.player);
  const orders = Array.from({ length: rounds }, () => take(WIDTH.order));
  const standing = take(WIDTH.order);
  const promise = tidyPromise(floatOf(take(WIDTH.promise)));
  const chances = Array.from({ length: MOST_KINDS }, () => take(WIDTH.chance)).slice(0, board.demands.length);
  const nickname = tidyNickname(unpackText(rest.slice(at)));
  const fault = [...orders, standing].some(orderFault) || promiseFault(promise) || nicknameFault(nickname);
  return fault || !isAllowed(board, chances)
    ? null
    : { player, orders, standing, promise, chances, nickname };
}
