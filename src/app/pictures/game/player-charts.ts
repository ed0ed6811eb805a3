import { type Board, CERTAIN } from '../../../core/game/board.ts';
import { type Game, profitOf } from '../../../core/game/game.ts';
import { extent, sum } from '../../../core/numerics/dense.ts';
import type { PictureOf } from '../../../files/pictures.ts';
import { linearAxis, tightAxis } from '../../charts/axes.ts';
import type { Axis, ChartSpec, Point, Series } from '../../charts/spec.ts';
import { COLOURS, money } from './looks.ts';

/** A player's pictures. They are given only the days that have been shown, so not even an axis tells of later ones. */

export type Picture = Omit<ChartSpec, 'notice'>;

/** Past days stand before round 1. */
function dayAxis({ past, rounds }: Game): Axis {
  const axis = tightAxis('Day', [0.3 - past, rounds + 0.7], 0, true);
  return { ...axis, ticks: axis.ticks.filter((tick) => tick > 0) };
}

function dayBars({ past }: Game, values: number[], label: string): Series[] {
  const points = values.map((value, day): Point => [day - past + 1, value]);
  const bars = { kind: 'bars', width: 0.75, colour: COLOURS.past } as const;
  return [
    { ...bars, label: 'Before you came', points: points.slice(0, past), opacity: 0.45 },
    { ...bars, label, points: points.slice(past) },
  ].filter((series) => series.points.length > 0);
}

const level = (label: string, at: number | undefined): Series[] =>
  at === undefined ? [] : [{ kind: 'rule', axis: 'y', at, label, colour: COLOURS.player, dash: '3 2' }];

/** `usual` is a demand that the axis has room for from the start. */
export function daysChart(
  game: Game,
  seen: number[],
  orders: number[],
  usual: number,
  standing?: number,
): Picture {
  const most = Math.max(1, usual, ...seen);
  const y = linearAxis('Units', [0, 1.1 * most, ...orders.map((order) => Math.min(order, 2 * most))]);
  const points = orders.map((order, round): Point => [round + 1, Math.min(order, y.domain[1])]);
  const own: Series = {
    kind: 'line',
    label: 'Your orders',
    colour: COLOURS.player,
    marker: 'circle',
    points,
  };
  return {
    title: 'Demand each day',
    x: dayAxis(game),
    y,
    series: [
      ...dayBars(game, seen, 'Demand'),
      ...(orders.length > 0 ? [own] : []),
      ...level('Every day’s order', standing),
    ],
  };
}

export function profitsChart(game: Game, seen: number[], standing: number, promise?: number): Picture {
  const profits = seen.map((day) => profitOf(game, standing, day));
  return {
    title: `So far, ordering ${standing} would have averaged ${money(sum(profits) / profits.length)} a day`,
    x: dayAxis(game),
    y: linearAxis('Profit', [0, ...profits]),
    series: [...dayBars(game, profits, 'Since'), ...level('Your promise', promise)],
  };
}

const CHANCE = 'Chance, %';

/** `worst` is demands with their probabilities. */
export function answerChart(seen: number[], standing: number, worst: Point[]): Omit<Picture, 'title'> {
  const points = worst
    .filter(([, chance]) => chance >= 0.005)
    .map(([demand, chance]): Point => [demand, 100 * chance]);
  const most = extent(seen)[1];
  return {
    x: tightAxis(
      'Demand',
      [...seen, ...points.map(([demand]) => demand), Math.min(standing, 2 * most)],
      0.06,
    ),
    y: linearAxis(CHANCE, [0, ...points.map(([, chance]) => 1.1 * chance)]),
    series: [
      { kind: 'rule', axis: 'x', at: standing, label: 'Your order', colour: COLOURS.player, dash: '3 2' },
      { kind: 'bars', label: 'The adversary’s days', colour: COLOURS.adversary, points },
      {
        kind: 'dots',
        label: 'Days you saw',
        colour: COLOURS.past,
        marker: 'circle',
        size: 7,
        flag: true,
        points: seen.map((day) => [day, 0]),
      },
    ],
  };
}

export const inPercent = (chance: number): number => (100 * chance) / CERTAIN;

/** Chances on the board, alone or beside the worst case. `labels` names the two. */
export function boardChart(
  board: Board,
  chances: number[],
  labels: string[],
  worst?: number[],
): Omit<Picture, 'title'> {
  const { demands, order } = board;
  const gap = (demands[demands.length - 1] - demands[0]) / (demands.length - 1);
  const bars = (label: string, colour: string, values: number[], offset: number): Series => ({
    kind: 'bars',
    label,
    colour,
    width: (worst ? 0.38 : 0.7) * gap,
    offset: offset * gap,
    // The two colours alone are too alike for some eyes.
    opacity: offset < 0 ? 0.4 : 1,
    points: values.map((chance, kind) => [demands[kind], inPercent(chance)]),
  });
  return {
    x: {
      title: 'Demand',
      domain: [demands[0] - 0.6 * gap, demands[demands.length - 1] + 0.6 * gap],
      ticks: demands,
    },
    y: linearAxis(CHANCE, [
      0,
      ...(worst
        ? [...chances, ...worst].map(inPercent)
        : [Math.min(100, Math.max(60, inPercent(Math.max(...chances)) + 15))]),
    ]),
    series: [
      bars(labels[0], COLOURS.player, chances, worst ? -0.2 : 0),
      ...(worst ? [bars(labels[1], COLOURS.adversary, worst, 0.2)] : []),
      { kind: 'rule', axis: 'x', at: order, label: `The order, ${order}`, colour: 'var(--ink)', dash: '3 2' },
    ],
  };
}

/** What draws each chart of a player's turns. A turn adds its own words and handles. */
export const TURN_CHARTS = {
  days: daysChart,
  dailyProfits: profitsChart,
  opponent: answerChart,
  board: boardChart,
} satisfies Record<PictureOf<'turn'>, (...given: never[]) => Omit<Picture, 'title'>>;
