import { deviation, mean as average, median } from 'd3-array';
import { clamp, dot, extent } from '../numerics/dense.ts';
import { daysOf, fractileOf, type Game } from './game.ts';
import { knownBefore, momentsOfDays } from './rivals.ts';
import type { Truth } from './truth.ts';

/** Whether a class shows the known biases. Players are counted, so that no absurd one can move a verdict. */

export const middle = (values: Iterable<number>): number => median(values) ?? NaN;

export interface Effect {
  /** How many players clearly lean the expected way, and how many the other way. */
  showing: number;
  against: number;
  /** The median size among those who show it. */
  size: number;
  /** At least a fifth of the class shows it, twice as many as lean the other way, and by a sign test not by chance. */
  shown: boolean;
}

/** How far one player is above the highest sensible value and below the lowest, and how far counts as clear. */
interface Leaning {
  size: number;
  above: number;
  below: number;
  clear: number;
}

export function effectOf(players: Leaning[]): Effect {
  const sizes = players.filter(({ above, clear }) => above > clear).map(({ size }) => size);
  const showing = sizes.length;
  const against = players.filter(({ below, clear }) => below > clear).length;
  const shown =
    showing >= Math.max(players.length / 5, 2 * against) &&
    showing - against > 2 * Math.sqrt(showing + against);
  return { showing, against, size: middle(sizes), shown };
}

/** What the days known in each round suggest: their mean, and the least and most of the orders that are best on them. */
function suggestedIn(game: Game): { mean: number; least: number; most: number }[] {
  const fractile = fractileOf(game);
  return Array.from({ length: game.rounds }, (_, round) => {
    const days = knownBefore(game, round).toSorted((a, b) => a - b);
    const [least, most] = [-1e-9, 1e-9].map(
      (tie) => days[clamp(Math.floor(fractile * days.length + tie), 0, days.length - 1)],
    );
    return { mean: momentsOfDays(days).mean, least, most };
  });
}

/** A habit is clear if it is above this share, and above so many of the player's own standard errors. */
const clearAt = (error: number): number => Math.max(0.15, 1.7 * error);

/** In standard deviations: a best order nearer to the mean than this leaves no room for a pull. */
const LEAST_GAP = 0.15;
/** As a share of the way from the best order to the mean. Further on, an order is wrong in another way. */
const PAST_THE_MEAN = 2;
/** A round in which the days seen point further than this towards the mean cannot tell a pull from good sense. */
const MOST_EXCUSED = 0.5;

/** The pull towards the mean, or why none can show. To follow the days seen is no bias, so a pull counts only beyond what they suggest. */
export function pullOf(game: Game, truths: Truth[], orders: number[][]): Effect | 'prices' | 'days' {
  const apart = suggestedIn(game).flatMap(({ least, most }, round) => {
    const { mean, sd, best } = truths[round];
    const aim = clamp(mean, ...best);
    const way = (order: number): number => (aim - order) / (aim - mean);
    const [lowest, excused] = extent([0, way(least), way(most)]);
    return Math.abs(aim - mean) > LEAST_GAP * sd ? [{ round, way, lowest, excused }] : [];
  });
  const rounds = apart.filter(({ excused }) => excused <= MOST_EXCUSED);
  if (rounds.length < 3) return apart.length === 0 ? 'prices' : 'days';
  return effectOf(
    orders.map((own) => {
      const ways = rounds.map(({ round, way }) => way(own[round]));
      const beyond = ways.map((way, i) => way - rounds[i].excused);
      const size = middle(ways);
      return {
        size,
        above: average(beyond) ?? 0,
        below: average(ways, (way, i) => rounds[i].lowest - way) ?? 0,
        clear:
          Math.abs(size) > PAST_THE_MEAN
            ? Infinity
            : clearAt((deviation(beyond) ?? 0) / Math.sqrt(ways.length)),
      };
    }),
  );
}

/**
 * Each round's demand less the mean that was known before it. Measured from a player's own order instead, it would
 * share that order with the next change, and mere noise would look like chasing.
 */
export function surprisesOf(game: Game): number[] {
  const days = daysOf(game).slice(game.past, -1);
  return days.map((day, round) => day - momentsOfDays(knownBefore(game, round)).mean);
}

export const changesOf = (orders: number[]): number[] => orders.slice(1).map((order, i) => order - orders[i]);

/** By least squares, so that noise in the orders leans neither way. */
function slopeOf(xs: number[], ys: number[]): { slope: number; error: number } {
  const [x, y] = [xs, ys].map((values) => values.map((value) => value - (average(values) ?? 0)));
  const spread = dot(x, x) || Infinity;
  const slope = dot(x, y) / spread;
  const unexplained = Math.max(0, dot(y, y) - slope * dot(x, y));
  return { slope, error: xs.length > 2 ? Math.sqrt(unexplained / (xs.length - 2) / spread) : Infinity };
}

/** In standard deviations. Where a sensible order jumps by more, so may a player's, and the round is passed over. */
const JUMP = 0.4;

/** Chasing demand: following a surprise further than the best order does, or anything that the days suggest. */
export function chaseOf(game: Game, truths: Truth[], orders: number[][]): Effect & { warranted: number } {
  const suggested = suggestedIn(game);
  const sensible = [
    truths.map(({ best }) => best[0]),
    ...(['mean', 'least', 'most'] as const).map((key) => suggested.map((one) => one[key])),
  ].map(changesOf);
  const surprises = surprisesOf(game);
  const calm = surprises.map((_, i) =>
    sensible.every((changes) => Math.abs(changes[i]) <= JUMP * truths[i].sd),
  );
  const counted = (values: number[]): number[] =>
    calm.filter(Boolean).length < calm.length / 2 ? values : values.filter((_, i) => calm[i]);
  const follows = (changes: number[]): ReturnType<typeof slopeOf> =>
    slopeOf(counted(surprises), counted(changes));
  const [lowest, warranted] = extent([0, ...sensible.map((changes) => follows(changes).slope)]);
  const players = orders.map((own) => {
    const { slope, error } = follows(changesOf(own));
    return { size: slope, above: slope - warranted, below: lowest - slope, clear: clearAt(error) };
  });
  return { ...effectOf(players), warranted };
}
