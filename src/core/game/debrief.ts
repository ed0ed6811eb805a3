import { mean } from 'd3-array';
import { type Board, boardOf, type Certified, harmShare } from './board.ts';
import { chaseOf, type Effect, effectOf, pullOf } from './effects.ts';
import { daysOf, type Game, profitOf } from './game.ts';
import type { Moves } from './play.ts';
import { type Advised, type Rival, RIVALS } from './rivals.ts';
import { type Truth, truthsOf } from './truth.ts';

/** Every score, worked out from the game and the moves. Profits are for one round. */

export interface Scores {
  /** On the days as they fell. */
  earned: number;
  /** What the same orders earn on average under the true law: in all, and before and after a shift. */
  worth: number;
  worthByPeriod: number[];
  promise: number;
  /** What the standing order earns on average. */
  truth: number;
}

export interface Debrief {
  game: Game;
  /** Of the rounds. */
  days: number[];
  truths: Truth[];
  board: Board;
  worst: Certified;
  players: (Moves & Scores & { harm: number })[];
  rivals: (Scores & { rival: Rival })[];
  /** The true law's best orders. */
  best: Scores;
  pull: ReturnType<typeof pullOf>;
  chase: ReturnType<typeof chaseOf>;
  overpromise: Effect;
}

/** As a share of the best profit: a promise nearer to the truth than this is about right. */
const CLEAR_MISS = 0.02;

export function debriefOf(game: Game, moves: Moves[], advised: Advised, worst: Certified): Debrief {
  const days = daysOf(game).slice(game.past);
  const truths = truthsOf(game);
  const board = boardOf(game);
  const last = truths[game.rounds - 1];
  const cut = game.shift && game.shift.round - 1;
  const average = (values: number[]): number => mean(values) ?? NaN;
  function scoresOf(orders: number[], standing: number, promise: number): Scores {
    const worths = truths.map(({ meanProfit }, round) => meanProfit(orders[round]));
    return {
      earned: average(days.map((day, round) => profitOf(game, orders[round], day))),
      worth: average(worths),
      worthByPeriod: (cut ? [worths.slice(0, cut), worths.slice(cut)] : [worths]).map(average),
      promise,
      truth: last.meanProfit(standing),
    };
  }

  const players = moves.map((own) => ({
    ...own,
    ...scoresOf(own.orders, own.standing, own.promise),
    harm: harmShare(board, own.chances, worst),
  }));
  const rivals = RIVALS.flatMap((rival) => {
    const advice = advised[rival];
    if (!advice) return [];
    const { order, promised } = advice[game.rounds];
    return {
      rival,
      ...scoresOf(
        advice.map((one) => one.order),
        order,
        promised,
      ),
    };
  });
  const bestOrders = truths.map(({ best }) => best[0]);
  const best = scoresOf(bestOrders, last.best[0], last.meanProfit(last.best[0]));
  const orders = moves.map((own) => own.orders);
  const clear = CLEAR_MISS * best.truth + 1e-9;
  return {
    ...{ game, days, truths, board, worst, players, rivals, best },
    pull: pullOf(game, truths, orders),
    chase: chaseOf(game, truths, orders),
    overpromise: effectOf(
      players.map(({ promise, truth }) => ({
        size: promise - truth,
        above: promise - truth,
        below: truth - promise,
        clear,
      })),
    ),
  };
}
