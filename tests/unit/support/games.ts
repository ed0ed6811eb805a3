import { coverOf, planCover } from '../../../src/core/game/cover.ts';
import { PLAIN_GAME, READY_GAMES } from '../../../src/core/game/ready.ts';
import { planAttacks, planOrders, replayOf } from '../../../src/core/game/replay.ts';
import { runPlan } from './jobs.ts';

const withLaw = (law, more = {}) => ({ ...PLAIN_GAME, law, ...more });

/** The ready games, and awkward ones. */
export const GAMES = {
  ...READY_GAMES,
  'normal, cut at 0': withLaw(
    { kind: 'normal', values: { mean: 20, sd: 40 } },
    { cost: 4.25, price: 9.99, salvage: -0.5 },
  ),
  'Poisson, shifted onto halves': withLaw(
    { kind: 'poisson', values: { mean: 3 } },
    { shift: { round: 2, percent: 50 } },
  ),
  triangular: withLaw(
    { kind: 'triangular', values: { low: 10, mode: 20, high: 90 } },
    { rounds: 40, past: 60 },
  ),
  Weibull: withLaw({ kind: 'weibull', values: { scale: 5000, shape: 2 } }, { rounds: 3, past: 2 }),
  Pareto: withLaw({ kind: 'pareto', values: { low: 50, shape: 4 } }, { told: true }),
  'own data that ties': withLaw({ kind: 'own', days: [0, 1, 1, 3] }, { cost: 5, price: 10 }),
};

/** The debrief's replay, on this thread. */
export async function replayGame(game, replays?) {
  const orders = planOrders(game, replays);
  const attacks = planAttacks(orders, await runPlan('summary', orders));
  const replay = replayOf(game, attacks, await runPlan('landscape', attacks));
  const cover = planCover(game);
  return replay && { ...replay, cover: coverOf(cover, await runPlan('summary', cover)) };
}
