import { greatest, mean } from 'd3-array';
import { plural } from '../../../core/format.ts';
import { kindsUsed, profitUnder } from '../../../core/game/board.ts';
import type { Debrief } from '../../../core/game/debrief.ts';
import { middle } from '../../../core/game/effects.ts';
import { reaches, RIVALS } from '../../../core/game/rivals.ts';
import type { Axis, ChartSpec, Point, Series } from '../../charts/spec.ts';
import { notShown, outOf } from './habit-charts.ts';
import { COLOURS, lookOf, money, percent } from './looks.ts';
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

function aboutModels({ players, rivals, best }: Debrief): string {
  const median = middle(players.map(({ worth }) => worth));
  const ahead = rivals
    .filter(({ worth }) => worth > median + LEVEL * best.worth)
    .toSorted((a, b) => b.worth - a.worth)
    .map(({ rival }) => lookOf(rival).label);
  const absent = RIVALS.filter((one) => !rivals.some(({ rival }) => rival === one)).map(
    (one) => lookOf(one).label,
  );
  const verdict = `Four models played too, and on these days ${ahead.length > 0 ? list.format(ahead) : 'none'} ordered clearly better than our typical player.`;
  return absent.length > 0 ? `${verdict} The solver did not converge for ${list.format(absent)}.` : verdict;
}

export function luckChart(debrief: Debrief, named: boolean): ChartSpec {
  const { players, rivals, best } = debrief;
  const placeOf = ({ worth, earned }: Pick<Player, 'worth' | 'earned'>): Point => [worth, earned];
  const x = clippedAxis(
    'Skill: what the orders earn on average',
    players.map(({ worth }) => worth),
    [best, ...rivals].map(({ worth }) => worth),
  );
  const y = clippedAxis(
    'Profit earned, a round',
    players.map(({ earned }) => earned),
    [best.worth, ...[best, ...rivals].map(({ earned }) => earned)],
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
    notice: `${days} ${ahead > 0 ? `The top earner was lucky too: ${plural(ahead, 'player')} ordered better.` : 'Luck did not pick the winner: nobody ordered clearly better than the top earner.'} ${aboutModels(debrief)}`,
    x,
    y,
    series: [
      diagonal('No luck', x, y),
      ...swarm('A player', players.map(placeOf), x, y),
      ...rivals.map((one) => marked(lookOf(one.rival).label, placeOf(one), lookOf(one.rival))),
      marked('Best order', placeOf(best), { colour: COLOURS.best, marker: 'star' }),
      winner('Earned most', richest),
      ...(ahead > 0 ? [winner('Ordered best', ablest)] : []),
    ],
  };
}

export function promisesChart(debrief: Debrief): ChartSpec {
  const { players, best, overpromise } = debrief;
  const x = clippedAxis(
    'What the standing order earns on average, under the true demand',
    players.map(({ truth }) => truth),
    [best.truth],
  );
  const y = clippedAxis(
    'Profit promised',
    players.map(({ promise }) => promise),
    [best.truth],
  );
  const kept = players.filter(({ truth, promise }) => reaches(truth, promise)).length;
  const habit = overpromise.shown
    ? `${outOf(overpromise.showing, debrief)} promised clearly too much, typically by ${money(overpromise.size)}.`
    : notShown('promises that were clearly too high', overpromise, debrief);
  return {
    title: 'Did we keep our promises?',
    notice: `${habit} Under the true demand, ${kept} kept their promise and ${players.length - kept} broke it.`,
    x,
    y,
    series: [
      diagonal('Broken above this line, kept below', x, y),
      ...swarm(
        'A player',
        players.map(({ truth, promise }) => [truth, promise]),
        x,
        y,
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
    title: 'How much harm can an adversary do?',
    notice: `On this small board, an adversary changes how often each demand comes, within H1’s limits on the mean and the spread. For an order of ${board.order}, the certified worst case ${fall}, with ${its} of the ${board.demands.length} kinds of day. The typical player ${harm > 0 ? `did ${percent(harm)} of that harm` : 'did no harm'}, and used ${theirs > its ? `${Math.ceil(theirs)} kinds` : 'no more kinds than that'}.`,
    ...boardChart(board, chances, ['The class, on average', 'The certified worst case'], worst.chances),
  };
}
