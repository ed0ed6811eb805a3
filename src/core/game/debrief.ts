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
  /** What the same orders earn on average under the true law. */
  worth: number;
}

interface Standing {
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
  players: (Moves & Scores & Standing & { harm: number })[];
  rivals: (Scores & { rival: Rival })[];
  /** The true law's best orders. */
  best: Scores & Standing;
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
  const average = (values: number[]): number => mean(values) ?? NaN;
  const scoresOf = (orders: number[]): Scores => ({
    earned: average(days.map((day, round) => profitOf(game, orders[round], day))),
    worth: average(truths.map(({ meanProfit }, round) => meanProfit(orders[round]))),
  });

  const players = moves.map((own) => ({
    ...own,
    ...scoresOf(own.orders),
    truth: last.meanProfit(own.standing),
    harm: harmShare(board, own.chances, worst),
  }));
  const rivals = RIVALS.flatMap((rival) => {
    const advice = advised[rival];
    return advice ? { rival, ...scoresOf(advice.map(({ order }) => order)) } : [];
  });
  const bestOrders = truths.map(({ best }) => best[0]);
  const best = { ...scoresOf(bestOrders), truth: last.meanProfit(last.best[0]) };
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
