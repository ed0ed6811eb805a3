import { formatShort } from '../format.ts';
import { extent } from '../numerics/dense.ts';
import { type Game, profitOf } from './game.ts';
import { knownBefore } from './rivals.ts';

/**
 * Moves that the rules allow, but that look like a digit too many or too few. Every move is final, so the player is
 * asked first. A query rests only on what the player knows, and so gives nothing away.
 */

export function orderQuery(game: Game, round: number, order: number): string | undefined {
  const [least, most] = extent(knownBefore(game, round));
  if (most > 0 && order > 2 * most)
    return `That is more than twice the highest demand that you know of, ${most}.`;
  if (order < least / 2) return `That is less than half the lowest demand that you know of, ${least}.`;
}

export function promiseQuery(game: Game, standing: number, promise: number): string | undefined {
  const [least] = extent(knownBefore(game, game.rounds));
  // These are rounded as they are shown, so that a player who types one of them is not asked about it.
  const [worst, soldOut] = [least, standing].map((demand) =>
    Number(profitOf(game, standing, demand).toPrecision(6)),
  );
  if (promise > soldOut)
    return `Even on a day that sells out, an order of ${standing} earns only ${formatShort(soldOut, 6)}.`;
  if (promise < worst)
    return `Even on the worst day that you know of, an order of ${standing} earns ${formatShort(worst, 6)}.`;
}
