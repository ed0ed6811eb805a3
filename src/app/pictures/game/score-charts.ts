import { greatest, mean } from 'd3-array';
import { plural } from '../../../core/format.ts';
import { kindsUsed, profitUnder } from '../../../core/game/board.ts';
import type { Debrief } from '../../../core/game/debrief.ts';
import { middle } from '../../../core/game/effects.ts';
import { RIVALS } from '../../../core/game/rivals.ts';
import { categoryAxis, tightAxis } from '../../charts/axes.ts';
import type { Axis, ChartSpec, Point, Series } from '../../charts/spec.ts';
import { notShown, outOf } from './habit-charts.ts';
import { COLOURS, jitter, lookOf, money, percent } from './looks.ts';
import { boardChart } from './player-charts.ts';
import { clippedAxis, onPlot, swarm } from './swarm.ts';

/** How the class did. */

type Player = Debrief['players'][number];

/** Profits nearer than this share of the best are level. */
const LEVEL = 0.01;

const list = new Intl.ListFormat('en-GB');

function diagonal(label: string, x: Axis, y: Axis): Series {
  const from = Math.max(x.domain[0], y.domain[0]);
  const to = Math.min(x.domain[1], y.domain[1]);
  const at = from + 0.12 * (to - from);
  return {
    ...{ kind: 'line', label, colour: COLOURS.demand, dash: '3 2', width: 1.6, guide: true },
    points: [
      [from, from],
      [to, to],
    ],
    tag: from < to ? { at: [at, at] } : undefined,
  };
}

const marked = (
  label: string,
  at: Point,
  look: Pick<Series & { kind: 'dots' }, 'colour' | 'marker'>,
): Series => ({
  ...{ kind: 'dots', size: 12, colour: look.colour, marker: look.marker, label, points: [at] },
  tag: { at },
});

export function luckChart({ players, best }: Debrief, named: boolean): ChartSpec {
  const placeOf = ({ worth, earned }: Pick<Player, 'worth' | 'earned'>): Point => [worth, earned];
  const x = clippedAxis(
    'Skill: what the orders earn on average',
    players.map(({ worth }) => worth),
    [best.worth],
  );
  const y = clippedAxis(
    'Profit earned, a round',
    players.map(({ earned }) => earned),
    [best.earned, best.worth],
  );
  const level = LEVEL * best.worth;
  const richest = greatest(players, ({ earned }) => earned) ?? players[0];
  const ablest = greatest(players, ({ worth }) => worth) ?? players[0];
  const ahead = players.filter(({ worth }) => worth > richest.worth + level).length;
  const luck = middle(players.map(({ earned, worth }) => earned - worth));
  const days =
    Math.abs(luck) <= level
      ? 'Luck made no difference to the typical player.'
      : `The days were ${luck > 0 ? 'kind' : 'unkind'}: luck typically ${luck > 0 ? 'added' : 'took'} ${money(Math.abs(luck))} a round.`;
  const winner = (title: string, player: Player): Series =>
    marked(named ? `${title}: ${player.nickname}` : title, onPlot(placeOf(player), x, y), {
      colour: 'var(--ink)',
      marker: 'circle',
    });
  return {
    title: 'Was it luck or skill?',
    notice: `${days} ${ahead > 0 ? `The top earner was lucky too: ${plural(ahead, 'player')} ordered better.` : 'Luck did not pick the winner: nobody ordered clearly better than the top earner.'}`,
    x,
    y,
    series: [
      diagonal('No luck', x, y),
      ...swarm('A player', players.map(placeOf), x, y),
      marked('Best order', placeOf(best), { colour: COLOURS.best, marker: 'star' }),
      winner('Earned most', richest),
      ...(ahead > 0 ? [winner('Ordered best', ablest)] : []),
    ],
  };
}

function missing({ rivals }: Debrief): string {
  const absent = RIVALS.filter((one) => !rivals.some(({ rival }) => rival === one)).map(
    (one) => lookOf(one).label,
  );
  return absent.length > 0 ? ` The solver did not converge for ${list.format(absent)}.` : '';
}

export function rivalsChart(debrief: Debrief): ChartSpec {
  const { players, rivals, best, game } = debrief;
  const periods = game.shift ? ['Before the shift', 'After it'] : [''];
  const medians = periods.map((_, p) => middle(players.map(({ worthByPeriod }) => worthByPeriod[p])));
  const names = ['Class', ...rivals.map(({ rival }) => lookOf(rival).label)];
  const x = categoryAxis(
    game.shift ? 'Before the shift, and after it' : 'Each knew only what the players knew',
    periods.flatMap(() => names),
  );
  const place = (period: number, column: number): number => period * names.length + column + 1;
  const shown = [best, ...rivals].flatMap(({ worthByPeriod }) => worthByPeriod);
  const worths = players.flatMap(({ worthByPeriod }) => worthByPeriod);
  const { title, domain } = clippedAxis('Mean profit a round, luck aside', worths, shown);
  // With room for the best order's label.
  const y = tightAxis(title, [domain[0], domain[1] + 0.07 * (domain[1] - domain[0])]);
  const columns = [
    { label: 'Class median', colour: 'var(--ink)', marker: 'circle' as const, values: medians },
    ...rivals.map(({ rival, worthByPeriod }) => ({ ...lookOf(rival), values: worthByPeriod })),
  ];
  const dots = players.flatMap(({ worthByPeriod }, i) =>
    worthByPeriod.map((worth, p): Point => [place(p, 0) + 0.35 * jitter(i), worth]),
  );
  const suffixOf = (period: number): string => (game.shift ? [' before', ' after'][period] : '');
  function verdict(period: string, p: number): string {
    const beat = columns
      .slice(1)
      .filter(({ values }) => values[p] > medians[p] + LEVEL * best.worthByPeriod[p]);
    const who =
      beat.length > 0
        ? list.format(beat.toSorted((a, b) => b.values[p] - a.values[p]).map(({ label }) => label))
        : `${period ? 'n' : 'N'}o model`;
    return `${period && `${period}, `}${who} clearly beat the class’s median.`;
  }
  return {
    title: 'What are the models worth?',
    notice: periods.map(verdict).join(' ') + missing(debrief),
    x,
    y,
    series: [
      ...swarm('A player', dots, x, y),
      ...(game.shift
        ? [
            {
              kind: 'rule',
              axis: 'x',
              at: names.length + 0.5,
              label: 'The shift',
              colour: COLOURS.demand,
              dash: '3 2',
            } as const,
          ]
        : []),
      ...best.worthByPeriod.map((worth, p): Series => ({
        ...{
          kind: 'line',
          colour: COLOURS.best,
          label: `Best order${suffixOf(p)}, ${money(worth)}`,
        },
        points: [
          [place(p, -0.5), worth],
          [place(p, names.length - 0.5), worth],
        ],
        tag: { at: [place(p, names.length / 2), worth] },
      })),
      ...columns.flatMap(({ label, values, ...look }, column) =>
        values.map((value, p): Series => {
          const at = onPlot([place(p, column), value], x, y);
          const text = column === 0 ? `Median ${money(value)}` : money(value);
          return { ...marked(label + suffixOf(p), at, look), tag: { at, text } };
        }),
      ),
    ],
  };
}

export function promisesChart(debrief: Debrief): ChartSpec {
  const { players, rivals, overpromise } = debrief;
  const ends = rivals.flatMap(({ truth, promise }) => [truth, promise]);
  const x = clippedAxis(
    'Truth: what the standing order earns on average',
    players.map(({ truth }) => truth),
    rivals.map(({ truth }) => truth),
  );
  const y = clippedAxis(
    'Profit promised',
    players.map(({ promise }) => promise),
    ends,
  );
  const those = (broke: boolean): string[] =>
    rivals
      .filter(({ truth, promise }) => promise > truth + 1e-6 * Math.abs(truth) === broke)
      .map(({ rival }) => lookOf(rival).label);
  const models = [
    those(true).length > 0 && `${list.format(those(true))} promised too much`,
    those(false).length > 0 && `${list.format(those(false))} did not`,
  ];
  const people = overpromise.shown
    ? `${outOf(overpromise.showing, debrief)} promised too much, typically by ${money(overpromise.size)}.`
    : notShown('promises that were too high', overpromise, debrief);
  return {
    title: 'Did we promise too much?',
    notice: `${people} ${models[0] ? `${models.filter(Boolean).join('; ')}.` : 'Every model kept its promise.'}${missing(debrief)}`,
    x,
    y,
    series: [
      diagonal('Above this line, too much', x, y),
      ...swarm(
        'A player',
        players.map(({ truth, promise }) => [truth, promise]),
        x,
        y,
      ),
      ...rivals.map(({ rival, truth, promise }) =>
        marked(lookOf(rival).label, [truth, promise], lookOf(rival)),
      ),
    ],
  };
}

export function adversariesChart({ players, board, worst }: Debrief): ChartSpec {
  // Chances are bounded, so here no absurd player can move a mean, and means add up to 100%.
  const chances = board.demands.map((_, kind) => mean(players, (player) => player.chances[kind]) ?? 0);
  const theirs = middle(players.map((player) => kindsUsed(player.chances)));
  const its = kindsUsed(worst.chances);
  const harm = middle(players.map((player) => player.harm));
  const fall = `lowers the profit from ${money(profitUnder(board, board.start))} to ${money(worst.profit)}`;
  return {
    title: 'How bad can it get?',
    notice: `The certified worst case ${fall}, with ${its} of the ${board.demands.length} kinds of day. The typical player ${harm > 0 ? `did ${percent(harm)} of that harm` : 'did no harm'}, and used ${theirs > its ? `${Math.ceil(theirs)} kinds` : 'no more kinds than that'}.`,
    ...boardChart(board, chances, ['The class, on average', 'The certified worst case'], worst.chances),
  };
}
