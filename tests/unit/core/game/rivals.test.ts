import { expect, test } from 'vitest';
import { daysOf } from '../../../../src/core/game/game.ts';
import { PLAIN_GAME, READY_GAMES } from '../../../../src/core/game/ready.ts';
import { adviceOf, planRivals } from '../../../../src/core/game/rivals.ts';
import { runPlan } from '../../support/jobs.ts';

async function advise(game) {
  const plan = planRivals(game);
  return adviceOf(plan, await runPlan('summary', plan));
}

test('the models never see a day before the players did', async () => {
  const advised = await advise(PLAIN_GAME);
  const days = daysOf(PLAIN_GAME);
  // All that a solver is given is prices, settings and the days so far.
  planRivals(PLAIN_GAME).runs.forEach(({ key: { round }, input: { scenario } }) =>
    expect(scenario.demand).toEqual({
      kind: 'table',
      rows: days.slice(0, 10 + round).map((day) => [day]),
    }),
  );
  for (let round = 2; round <= 11; round++) {
    const shifted = await advise({ ...PLAIN_GAME, shift: { round, percent: 500 } });
    for (const rival of ['saa', 'h1', 'h2', 'scarf']) {
      expect(shifted[rival].slice(0, round)).toEqual(advised[rival].slice(0, round));
    }
    expect(shifted.scarf[round]).not.toEqual(advised.scarf[round]);
  }
});

test('told the law, SAA orders what is best', async () => {
  const { saa } = await advise(READY_GAMES['Schweitzer–Cachon, low profit']);
  for (const { order, promised } of saa) {
    expect([75, 76]).toContain(order);
    expect(promised).toBeCloseTo(114, 6);
  }
});
