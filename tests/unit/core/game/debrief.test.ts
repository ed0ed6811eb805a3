import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { chaseChart, ordersChart } from '../../../../src/app/pictures/game/habit-charts.ts';
import {
  adversariesChart,
  luckChart,
  promisesChart,
} from '../../../../src/app/pictures/game/score-charts.ts';
import { boardOf, certifiedOf, worstCaseInput } from '../../../../src/core/game/board.ts';
import { debriefOf } from '../../../../src/core/game/debrief.ts';
import { daysOf } from '../../../../src/core/game/game.ts';
import { madeUpClass } from '../../../../src/core/game/made-up.ts';
import { PLAIN_GAME, READY_GAMES } from '../../../../src/core/game/ready.ts';
import { adviceOf, planRivals } from '../../../../src/core/game/rivals.ts';
import { toCsv } from '../../../../src/files/csv.ts';
import { encodeMoves } from '../../../../src/files/game/code.ts';
import { decodeGame, idOf } from '../../../../src/files/game/link.ts';
import { movesTable } from '../../../../src/files/game/moves-table.ts';
import { readPasted } from '../../../../src/files/game/pasted.ts';
import { fixture } from '../../support/fixtures.ts';
import { madeUpResults, runJob, runPlan } from '../../support/jobs.ts';
import { chatLog, scriptedClass } from '../../support/scripted-class.ts';

const CHARTS = [ordersChart, chaseChart, luckChart, promisesChart, adversariesChart];

async function advise(game) {
  const plan = planRivals(game);
  return adviceOf(plan, await runPlan('summary', plan));
}

async function debriefer(game) {
  const advised = await advise(game);
  const board = boardOf(game);
  const worst = certifiedOf(board, (await runJob('probe', worstCaseInput(board))).result.judged);
  return (players, advice = advised) => debriefOf(game, players, advice, worst);
}

const shown = ({ pull, chase, overpromise }) =>
  [pull, chase, overpromise].map((effect) => effect.shown ?? false);

describe.each(Object.entries(READY_GAMES))('%s', (_, game) => {
  test('300 players are read from a messy chat, and show what was planted', async () => {
    const players = scriptedClass(
      game,
      { anchoring: 110, chasing: 110, optimal: 70, absurd: 10 },
      { boast: 1.2 },
    );
    const pasted = readPasted(chatLog(game, players), game);
    expect(pasted.players).toEqual(players);
    const left = (why) =>
      pasted.leftOut.filter(({ reason }) => reason === why).map(({ text }) => text.slice(0, 4));
    expect(['damaged', 'repeated', 'foreign'].map(left)).toEqual([
      Array(9).fill('Oops'),
      Array(12).fill('Agai'),
      Array(5).fill('Last'),
    ]);
    expect(pasted.leftOut).toHaveLength(26);

    const debrief = (await debriefer(game))(pasted.players);
    expect(shown(debrief)).toEqual([true, true, true]);
    expect(ordersChart(debrief).notice).toMatch(/^\d+ of 300 players were pulled/);
    expect(chaseChart(debrief).notice).toMatch(/^\d+ of 300 players chased/);
    expect(promisesChart(debrief).notice).toMatch(/^\d+ of 300 players promised clearly too much/);
  });

  test.each([2, 3, 4])(
    'on seed %i a class without biases shows none, however noisy, and anchoring is no chasing',
    async (seed) => {
      const drawn = { ...game, seed };
      const debrief = await debriefer(drawn);
      for (const habit of game.told ? ['optimal'] : ['optimal', 'learning'])
        for (const noise of [0, 0.1, 0.5]) {
          const fair = debrief(scriptedClass(drawn, { [habit]: 295, absurd: 5 }, { noise, seed }));
          expect(shown(fair)).toEqual([false, false, false]);
          for (const chart of [ordersChart, chaseChart, promisesChart])
            expect(chart(fair).notice).toMatch(/^This class did not show|cannot be told/);
        }
      expect(debrief(scriptedClass(drawn, { anchoring: 300 })).chase.shown).toBe(false);
    },
  );

  test('every chart has room for nearly all of an ordinary class', async () => {
    const debrief = (await debriefer(game))(madeUpClass(game));
    for (const chart of CHARTS.slice(0, -1)) {
      const countOf = (start) =>
        chart(debrief, false).series.find(({ label }) => label.startsWith(start))?.points.length ?? 0;
      expect(countOf('Off the chart')).toBeLessThan(countOf('A player') / 8);
    }
  });

  test('one absurd player flattens no chart and moves no headline', async () => {
    const debrief = await debriefer(game);
    const sane = madeUpClass(game);
    const absurd = {
      ...sane[0],
      orders: sane[0].orders.map((_, round) => (round % 2) * 30_000),
      standing: 30_000,
      promise: 1e12,
    };
    for (const players of [sane, sane.slice(0, 2)]) {
      const before = debrief(players);
      const after = debrief([...players, absurd]);
      expect(shown(after)).toEqual(shown(before));
      for (const chart of CHARTS)
        for (const axis of ['x', 'y']) {
          const [usual, stretched] = [debrief(sane), after]
            .map((one) => chart(one, false)[axis].domain)
            .map(([from, to]) => to - from);
          expect(stretched / usual).toBeLessThan(1.5);
        }
    }
  });
});

test('version-1 codes and the models beside them get the scores that they were released with', async () => {
  const read = (name) => JSON.parse(readFileSync(fixture(name), 'utf8'));
  const { games } = read('v1/games.json');
  const released = read('v1/game-scores.json');
  expect(released.map(({ link }) => link)).toEqual(games.map(({ link }) => link));
  for (const [i, { link, code }] of games.entries()) {
    const game = decodeGame(link);
    const { players, rivals } = (await debriefer(game))(readPasted(code, game).players);
    const near = (scores) =>
      Object.fromEntries(Object.entries(scores).map(([name, score]) => [name, expect.closeTo(score, 4)]));
    expect(players).toMatchObject([near(released[i].player)]);
    expect(Object.fromEntries(rivals.map(({ rival, worth }) => [rival, worth]))).toEqual(
      near(released[i].models),
    );
  }
});

test.each(Object.entries(READY_GAMES))(
  '%s: what is said of promises kept and of the models is so',
  async (_, ready) => {
    for (const seed of [1, 2, 3]) {
      const game = { ...ready, seed };
      const debrief = (await debriefer(game))(madeUpClass(game));
      const kept = debrief.players.filter(({ promise, truth }) => promise <= truth).length;
      expect(promisesChart(debrief).notice).toContain(`${kept} kept their promise and ${40 - kept} broke it`);
      const worths = debrief.players.map(({ worth }) => worth).sort((a, b) => a - b);
      const [, named] = luckChart(debrief, false).notice.match(/on these days (.*) ordered clearly better/);
      for (const { rival, worth } of debrief.rivals)
        expect(named.toLowerCase().includes(rival)).toBe(
          worth - (worths[19] + worths[20]) / 2 > 0.01 * debrief.best.worth,
        );
    }
  },
);

test('the size of an effect is the one planted', async () => {
  const game = READY_GAMES['Schweitzer–Cachon, high profit'];
  const debrief = await debriefer(game);
  const anchoring = scriptedClass(game, { anchoring: 10 }, { noise: 0 });
  expect(debrief(anchoring).pull.size).toBeCloseTo(0.7, 2);
  let order = 1000;
  const orders = [order, ...daysOf(game).map((day) => Math.round((order += 0.4 * (day - 150.5))))].slice(
    0,
    12,
  );
  expect(debrief(anchoring.map((moves) => ({ ...moves, orders }))).chase.size).toBeCloseTo(0.4, 2);
});

test('scores come from the moves, and nicknames are hidden, and stay text', async () => {
  const game = { ...PLAIN_GAME, law: { kind: 'own', days: [10, 20, 30, 40] }, salvage: 1, rounds: 4 };
  const nickname = '=1+1,"<b>"';
  const moves = {
    player: 1,
    orders: [0, 10, 25, 50],
    standing: 25,
    promise: 200,
    chances: boardOf(game).start,
    nickname,
  };
  const debrief = (await debriefer(game))(readPasted(encodeMoves(idOf(game), moves), game).players);
  const [{ earned, worth, truth, harm }] = debrief.players;
  const sold = daysOf(game)
    .slice(10)
    .reduce((sum, day, round) => sum + Math.min(day, moves.orders[round]), 0);
  expect([earned, worth, truth, harm]).toEqual([(11 * sold - 2 * 85) / 4, (0 + 90 + 170 + 175) / 4, 170, 0]);
  expect(JSON.stringify(CHARTS.map((chart) => chart(debrief, false)))).not.toContain('1+1');
  expect(JSON.stringify(luckChart(debrief, true))).toContain('1+1');
  expect(ordersChart(debrief).notice).toMatch(/^Too few played/);
  expect(Papa.parse(toCsv(movesTable(debrief))).data[1].slice(0, 7)).toEqual([
    `'${nickname}`,
    '0',
    '10',
    '25',
    '50',
    '25',
    '200',
  ]);
});

test('a caption says when no pull can show, or a model has no answer', async () => {
  const game = { ...READY_GAMES['Schweitzer–Cachon, high profit'], cost: 6 };
  const debrief = await debriefer(game);
  expect(ordersChart(debrief(madeUpClass(game))).notice).toMatch(/no pull towards the mean can show/);
  const plan = planRivals(game);
  const stalled = adviceOf(
    plan,
    madeUpResults(plan, ({ model }) => ({
      status: model === 'h1' ? 'stalled' : 'optimal',
      order: [150],
      promised: 0,
    })),
  );
  expect(luckChart(debrief(madeUpClass(game), stalled), false).notice).toMatch(/did not converge for H1\.$/);
});
