import type { Plan, Results } from '../experiments/plan.ts';
import type { Summary, SummaryInput } from '../experiments/summary.ts';
import { roundUp } from '../format.ts';
import { daysOf, type Game } from './game.ts';
import { type Advice, GAMMAS, momentsOfDays, rivalInput, solvedAdvice } from './rivals.ts';
import { lastTruthOf, type Truth } from './truth.ts';

/** How wide H1's limits would have had to be to cover the true demand, and what H1 would have done with them. */

type Gammas = typeof GAMMAS;

/**
 * For days with mean m and variance s², H1 allows (E ξ − m)² ≤ γ₁s² and E (ξ − m)² ≤ γ₂s². These are the least γ₁ and
 * γ₂ with which the true demand passes. No limit is wide enough if the days never vary and demand does.
 */
export function gammasNeeded(days: number[], truth: Pick<Truth, 'mean' | 'sd'>): Gammas {
  const { mean, sd } = momentsOfDays(days);
  const inVariances = (square: number): number => (square === 0 ? 0 : square / sd ** 2);
  const miss = (truth.mean - mean) ** 2;
  return { gamma1: inVariances(miss), gamma2: inVariances(miss + truth.sd ** 2) };
}

/** `mean` raises γ₁ alone. `all` raises γ₂ too, and frees the adversary from the days seen. */
export interface CoverKey {
  widened: 'mean' | 'all';
}

export interface CoverPlan extends Plan<CoverKey, SummaryInput> {
  game: Game;
  /** For the class's own days: rounded up to the two digits that are shown, and never below those of the game. */
  gammas: Gammas;
}

export function planCover(game: Game): CoverPlan {
  const days = daysOf(game);
  const needed = gammasNeeded(days, lastTruthOf(game));
  const gammas = {
    gamma1: Math.max(GAMMAS.gamma1, roundUp(needed.gamma1, 2)),
    gamma2: Math.max(GAMMAS.gamma2, roundUp(needed.gamma2, 2)),
  };
  const { scenario, ...solve } = rivalInput(game, days, 'h1');
  const runs: CoverPlan['runs'] = [
    { key: { widened: 'mean' }, input: { ...solve, scenario: { ...scenario, gamma1: gammas.gamma1 } } },
    { key: { widened: 'all' }, input: { ...solve, scenario: { ...scenario, ...gammas, support: 'any' } } },
  ];
  return { game, gammas, runs: game.told ? [] : runs };
}

/** H1's standing order under each widening that was solved, with what it earns under the true demand. */
export type Cover = Gammas & Record<CoverKey['widened'], (Advice & { truth: number }) | undefined>;

export function coverOf({ game, gammas }: CoverPlan, results: Results<CoverKey, Summary>): Cover {
  const { meanProfit } = lastTruthOf(game);
  function tested(widened: CoverKey['widened']): Cover['mean'] {
    const advice = solvedAdvice(results.get({ widened }));
    return advice && { ...advice, truth: meanProfit(advice.order) };
  }
  return { ...gammas, mean: tested('mean'), all: tested('all') };
}
