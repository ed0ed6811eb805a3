import { expect, test } from 'vitest';
import { resultsOf } from '../../../../src/core/experiments/plan.ts';
import { gammasNeeded } from '../../../../src/core/game/cover.ts';
import { daysOf, profitOf } from '../../../../src/core/game/game.ts';
import { PLAIN_GAME, READY_GAMES } from '../../../../src/core/game/ready.ts';
import { planAttacks, planOrders, replayOf } from '../../../../src/core/game/replay.ts';
import { replayGame } from '../../support/games.ts';
import { runPlan } from '../../support/jobs.ts';

const average = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

test('the replays are of the same game on other days, after the class’s own', () => {
  const game = READY_GAMES['Demand falls halfway'];
  const [own, ...fresh] = planOrders(game).known;
  expect(own).toEqual(daysOf(game));
  expect(new Set([own, ...fresh].map(String)).size).toBe(401);
  expect(average(fresh.flatMap((days) => days.slice(0, 16))) / 100).toBeCloseTo(1, 1);
  expect(average(fresh.flatMap((days) => days.slice(16))) / 60).toBeCloseTo(1, 1);
});

test('each order is tested on the true demand, and H1’s does best under its adversary', async () => {
  const demands = [10, 20, 40, 90];
  const game = { ...PLAIN_GAME, law: { kind: 'own', days: demands } };
  const { own, fresh } = await replayGame(game, 10);
  expect(fresh).toHaveLength(10);
  [own, ...fresh].forEach(({ models, gamma1Needed }, draw) => {
    const days = daysOf(game, draw);
    const earns = (order, on) => average(on.map((day) => profitOf(game, order, day)));
    expect(models.saa.promised).toBeCloseTo(earns(models.saa.order, days), 3);
    expect(models.h1.attacked).toBeCloseTo(models.h1.promised, 3);
    for (const { order, truth, attacked } of Object.values(models)) {
      expect(truth).toBeCloseTo(earns(order, demands), 9);
      expect(attacked).toBeLessThanOrEqual(earns(order, days) + 1e-6);
    }
    for (const { attacked } of [models.saa, models.h2])
      expect(attacked).toBeLessThanOrEqual(models.h1.attacked + 1e-3);
    const variance = average(days.map((day) => (day - average(days)) ** 2));
    expect(gamma1Needed).toBeCloseTo((40 - average(days)) ** 2 / variance, 9);
  });
});

test('the limits that cover a demand', () => {
  expect(gammasNeeded([90, 110], { mean: 95, sd: 10 })).toEqual({ gamma1: 0.25, gamma2: 1.25 });
  expect(gammasNeeded([5, 5], { mean: 5, sd: 1 })).toEqual({ gamma1: 0, gamma2: Infinity });
});

test.each([1, 2, 3, 4, 5, 6])(
  'on seed %i, limits that cover the fallen demand make H1 keep its promise',
  async (seed) => {
    const { cover } = await replayGame({ ...READY_GAMES['Demand falls halfway'], seed }, 1);
    expect(cover.all.truth).toBeGreaterThanOrEqual(cover.all.promised - 1e-6);
  },
);

test('a draw on which a model fails is left out for all, and without the class’s own there is no replay', async () => {
  const orders = planOrders(PLAIN_GAME, 3);
  const { entries } = await runPlan('summary', orders);
  async function without(draw) {
    const solved = resultsOf(entries.filter(({ key }) => key.draw !== draw || key.model !== 'h2'));
    const attacks = planAttacks(orders, solved);
    return replayOf(PLAIN_GAME, attacks, await runPlan('landscape', attacks));
  }
  const whole = await without(-1);
  expect((await without(2)).fresh).toEqual(whole.fresh.toSpliced(1, 1));
  expect(await without(0)).toBeNull();
});
