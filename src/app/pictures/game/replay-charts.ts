import { formatShort, roundUp } from '../../../core/format.ts';
import type { Cover } from '../../../core/game/cover.ts';
import { averageOf, type Draw, type Replay, type Tested } from '../../../core/game/replay.ts';
import { GAMMAS, reaches, type Rival, RIVALS } from '../../../core/game/rivals.ts';
import { extent } from '../../../core/numerics/dense.ts';
import { categoryAxis, linearAxis, tightAxis } from '../../charts/axes.ts';
import type { Axis, ChartSpec, LinePoint, Point, Series } from '../../charts/spec.ts';
import { COLOURS, estimated, jitter, lookOf, money } from './looks.ts';
import {
  ampleGamma1,
  coverCaption,
  isKept,
  keptCaption,
  priceCaption,
  timesKept,
} from './replay-captions.ts';

/** The models on many fresh draws of the game, with the class's own draw among them. */

/** A class may be meeting the models for the first time. */
const HABITS: Record<Rival, string> = {
  saa: 'trusts the data as it is',
  h1: 'is robust: it plans for the worst mix of days',
  h2: 'plans for one slightly poor day',
  scarf: 'trusts only the mean and the spread',
};

const OWN_DAYS = {
  kind: 'dots',
  label: 'Our days',
  colour: 'var(--ink)',
  marker: 'diamond',
  size: 12,
} as const;

/** One model's results in every draw. The columns of a chart stand at 1, 2, … */
interface Column {
  rival: Rival;
  label: string;
  measure(draw: Draw): number;
  /** Stands above it. */
  text: string;
}

const HALF_WIDTH = 0.3;

/** A short level line in each column. */
const levels = (heights: number[]): LinePoint[] =>
  heights.flatMap((height, i): LinePoint[] => [
    [i + 1 - HALF_WIDTH - 0.08, height],
    [i + 1 + HALF_WIDTH + 0.08, height],
    [i + 1.5, null],
  ]);

/** A dot for each fresh draw, with the class's own draw among them. */
function swarms({ own, fresh }: Replay, columns: Column[]): Series[] {
  const dots = { kind: 'dots', marker: 'circle' } as const;
  return [
    { ...dots, label: 'A replay', key: true, colour: COLOURS.past, points: [] },
    ...columns.map(({ rival, label, measure }, i): Series => ({
      ...dots,
      label,
      unlisted: true,
      colour: lookOf(rival).colour,
      size: 4,
      opacity: 0.5,
      points: fresh.map((draw, j) => [i + 1 + HALF_WIDTH * jitter(j), measure(draw)]),
    })),
    { ...OWN_DAYS, points: columns.map(({ measure }, i) => [i + 1, measure(own)]) },
  ];
}

/** For a game in which every draw ends the same way. */
const bars = ({ own }: Replay, columns: Column[]): Series[] =>
  columns.map(({ rival, label, measure }, i) => ({
    kind: 'bars',
    label,
    unlisted: true,
    colour: lookOf(rival).colour,
    opacity: 0.6,
    width: 2 * HALF_WIDTH,
    points: [[i + 1, measure(own)]],
  }));

/** The columns, and an axis for them and `shown` that leaves `room` above, as a share of their span. */
function drawColumns(
  replay: Replay,
  columns: Column[],
  axis: { title: string; shown: number[]; room: number },
): { y: Axis; series: Series[] } {
  const { game, own, fresh } = replay;
  const values = columns.flatMap(({ measure }) => [own, ...fresh].map(measure));
  const [least, most] = extent([...values, ...axis.shown, ...(game.told ? [0] : [])]);
  const span = most - least || 1;
  return {
    y: tightAxis(axis.title, [least - 0.06 * span, most + axis.room * span]),
    series: [
      ...(game.told ? bars : swarms)(replay, columns),
      {
        kind: 'text',
        label: 'Results',
        colour: 'var(--ink)',
        points: columns.map(({ text }, i) => [i + 1, most + 0.03 * span, text]),
      },
    ],
  };
}

export function keptChart(replay: Replay): ChartSpec {
  const { game, own, fresh } = replay;
  const margin = ({ truth, promised }: Tested): number => truth - promised;
  function verdict(rival: Rival): string {
    if (!game.told) return `Kept in ${timesKept(replay, rival)} of ${fresh.length}`;
    const tested = own.models[rival];
    if (!isKept(tested)) return `Broken by ${money(-margin(tested))}`;
    return reaches(tested.promised, tested.truth)
      ? 'Kept exactly'
      : `Kept, with ${money(margin(tested))} to spare`;
  }
  const columns = RIVALS.map((rival): Column => ({
    rival,
    label: lookOf(rival).label,
    measure: ({ models }) => margin(models[rival]),
    text: verdict(rival),
  }));
  const { y, series } = drawColumns(replay, columns, {
    title: 'True mean profit, less the promise',
    shown: [0],
    room: 0.16,
  });
  return {
    title: 'How often does each model keep its promise?',
    notice: keptCaption(replay),
    x: categoryAxis(
      'Each model names one standing order, and promises its mean profit a day',
      RIVALS.map((rival) => lookOf(rival).label),
    ),
    y,
    series: [
      ...RIVALS.map((rival): Series => ({
        kind: 'bars',
        label: `${lookOf(rival).label} ${HABITS[rival]}`,
        key: true,
        colour: lookOf(rival).colour,
        points: [],
      })),
      ...series,
      {
        kind: 'rule',
        axis: 'y',
        at: 0,
        label: 'Broken below this line',
        colour: COLOURS.demand,
        dash: '3 2',
      },
    ],
  };
}

const TESTS = [
  ['truth', 'Under true demand'],
  ['attacked', 'Under the adversary'],
] as const;

export function priceChart(replay: Replay): ChartSpec {
  const columns = TESTS.flatMap(([test, name]) =>
    RIVALS.map((rival): Column => {
      const measure = ({ models }: Draw): number => models[rival][test];
      const label = `${lookOf(rival).label}, ${name.toLowerCase()}`;
      return { rival, label, measure, text: estimated(averageOf(replay, measure)) };
    }),
  );
  const promises = columns.map(
    ({ rival }) => averageOf(replay, ({ models }) => models[rival].promised).value,
  );
  const { y, series } = drawColumns(replay, columns, {
    title: 'Mean profit a day',
    // The margin keeps the figures clear of the highest promise, which they might seem to name.
    shown: promises.flatMap((promise) => [promise, promise + 0.1 * Math.abs(promise)]),
    room: 0.3,
  });
  const [floor, ceiling] = y.domain;
  const middle = (RIVALS.length + 1) / 2;
  const { told } = replay.game;
  return {
    title: 'What does robustness cost, and what does it buy?',
    notice: priceCaption(replay),
    x: categoryAxis(
      told
        ? 'What each model’s standing order earns'
        : 'What each model’s standing order earns: the average of the replays, ± its sampling error',
      columns.map(({ rival }) => lookOf(rival).label),
    ),
    y,
    series: [
      ...series,
      {
        kind: 'rule',
        axis: 'x',
        at: RIVALS.length + 0.5,
        label: 'Between the two tests',
        unlisted: true,
        colour: COLOURS.demand,
      },
      {
        kind: 'line',
        label: told ? 'Its promise' : 'Its average promise (each replay has its own)',
        colour: 'var(--ink)',
        dash: '3 2',
        points: levels(promises),
      },
      {
        kind: 'text',
        label: 'The two tests',
        colour: 'var(--ink)',
        points: TESTS.map(([, name], i) => [
          middle + i * RIVALS.length,
          ceiling - 0.08 * (ceiling - floor),
          name,
        ]),
      },
    ],
  };
}

export function coverChart(replay: Replay & { cover: Cover }): ChartSpec {
  const { own, fresh } = replay;
  const needed = fresh.map(({ gamma1Needed }) => gamma1Needed).toSorted((a, b) => a - b);
  const shareAt = (gamma1: number): number =>
    (100 * needed.filter((one) => one <= gamma1).length) / needed.length;
  const x = linearAxis('γ₁: how far from the mean of the days seen H1 allows the true mean to be', [
    0,
    2 * GAMMAS.gamma1,
    1.3 * ampleGamma1(replay),
    1.1 * own.gamma1Needed,
  ]);
  const end = x.domain[1];
  const stops = [0, ...needed.filter((gamma1) => gamma1 < end), end];
  const ours: Point = [own.gamma1Needed, shareAt(own.gamma1Needed)];
  return {
    title: 'Which γ₁ would have covered the true demand’s mean?',
    notice: coverCaption(replay),
    x,
    y: linearAxis('Replays covered, %', [0, 100]),
    series: [
      {
        kind: 'rule',
        axis: 'x',
        at: GAMMAS.gamma1,
        label: `H1 played with ${GAMMAS.gamma1}`,
        colour: COLOURS.demand,
        dash: '3 2',
        tag: { at: [GAMMAS.gamma1, 25] },
      },
      {
        kind: 'line',
        label: 'Replays whose true mean this γ₁ covers',
        colour: lookOf('h1').colour,
        points: stops.map((gamma1) => [gamma1, shareAt(gamma1)]),
      },
      {
        ...OWN_DAYS,
        points: [ours],
        tag: { at: ours, text: `Our days needed ${formatShort(roundUp(own.gamma1Needed, 2))}` },
      },
    ],
  };
}
