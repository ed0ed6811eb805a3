import { mean, variance as varianceOf } from 'd3-array';
import type { Landscape, LandscapeInput } from '../experiments/landscape.ts';
import type { Plan, Results } from '../experiments/plan.ts';
import type { Summary, SummaryInput } from '../experiments/summary.ts';
import { gammasNeeded } from './cover.ts';
import { daysOf, type Game } from './game.ts';
import {
  type Advice,
  knownBefore,
  type Rival,
  rivalInput,
  RIVALS,
  scarfAdvice,
  scenarioOf,
  SOLVED,
  type Solved,
  solvedAdvice,
} from './rivals.ts';
import { lastTruthOf } from './truth.ts';

/**
 * A class sees one draw of days, which says little about a model. So the models choose their standing orders again on
 * fresh draws of the same game. H1's adversary then answers those orders, and the true demand judges them.
 */

/** Fewer would leave the cost of caution in the plain game within its sampling error too often. */
export const REPLAYS = 400;

/** Draw 0 is the class's own. */
export interface DrawKey {
  draw: number;
}

export interface OrderPlan extends Plan<DrawKey & { model: Solved }, SummaryInput> {
  game: Game;
  /** What the models know at the end of each draw. */
  known: number[][];
}

/** Models that are told the distribution ignore the days, so such a game needs no fresh draws. */
export function planOrders(game: Game, replays = REPLAYS): OrderPlan {
  const fresh = Array.from({ length: game.told ? 0 : replays }, (_, i) => daysOf(game, i + 1));
  const known = [knownBefore(game, game.rounds), ...fresh];
  const runs = known.flatMap((days, draw) =>
    SOLVED.map((model) => ({ key: { draw, model }, input: rivalInput(game, days, model) })),
  );
  return { game, known, runs };
}

interface Ordered extends DrawKey {
  days: number[];
  /** In the order of `RIVALS`. */
  advice: Advice[];
}

export interface AttackPlan extends Plan<DrawKey, LandscapeInput> {
  ordered: Ordered[];
}

/** The models are compared on the same days, so a draw counts only if all of them have an order. */
export function planAttacks(
  { game, known }: OrderPlan,
  results: Results<DrawKey & { model: Solved }, Summary>,
): AttackPlan {
  const ordered = known.flatMap((days, draw) => {
    const advice = RIVALS.map((model) =>
      model === 'scarf' ? scarfAdvice(game, days) : solvedAdvice(results.get({ draw, model })),
    );
    return advice.every((one) => one !== undefined) ? [{ draw, days, advice }] : [];
  });
  const runs = ordered.map(({ draw, days, advice }) => {
    const orders = advice.map(({ order }) => [order]);
    const input: LandscapeInput = { scenario: scenarioOf(game, days), model: 'h1', orders, pool: [] };
    return { key: { draw }, input };
  });
  return { ordered, runs };
}

/** A standing order with its promise, and its mean profit under the true demand and under H1's adversary. */
export interface Tested extends Advice {
  truth: number;
  attacked: number;
}

export interface Draw {
  models: Record<Rival, Tested>;
  /** The least γ₁ that lets the adversary move the mean of these days to the true mean. */
  gamma1Needed: number;
}

export interface Replay {
  game: Game;
  own: Draw;
  fresh: Draw[];
}

/** Null if the solver failed on the class's own days, or on all the others. */
export function replayOf(
  game: Game,
  { ordered }: AttackPlan,
  results: Results<DrawKey, Landscape>,
): Replay | null {
  const truth = lastTruthOf(game);
  let own: Draw | undefined;
  const fresh: Draw[] = [];
  for (const { draw, days, advice } of ordered) {
    const losses = results.get({ draw })?.truth;
    const tested = advice.map((one, i): Tested => ({
      ...one,
      truth: truth.meanProfit(one.order),
      attacked: 0 - (losses?.[i] ?? NaN),
    }));
    if (tested.some(({ attacked }) => Number.isNaN(attacked))) continue;
    const judged: Draw = {
      models: Object.fromEntries(RIVALS.map((rival, i) => [rival, tested[i]])) as Draw['models'],
      gamma1Needed: gammasNeeded(days, truth).gamma1,
    };
    if (draw === 0) own = judged;
    else fresh.push(judged);
  }
  return own && (game.told || fresh.length > 0) ? { game, own, fresh } : null;
}

export interface Estimate {
  value: number;
  /** One standard error. */
  error: number;
}

/** A measure's mean over the fresh draws. In a game that needs none, the class's own draw gives it exactly. */
export function averageOf({ own, fresh }: Replay, measure: (draw: Draw) => number): Estimate {
  if (fresh.length === 0) return { value: measure(own), error: 0 };
  const variance = varianceOf(fresh, measure) ?? Infinity;
  return { value: mean(fresh, measure) ?? NaN, error: Math.sqrt(variance / fresh.length) };
}
