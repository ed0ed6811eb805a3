import type { Plan, Results } from '../experiments/plan.ts';
import type { Summary, SummaryInput } from '../experiments/summary.ts';
import { DEFAULTS, type FullScenario } from '../newsvendor/scenario.ts';
import { scarfRule } from '../newsvendor/textbook.ts';
import { type Game, marginalOfLaw, type Prices, productOf, seenBefore, standIns, toUnits } from './game.ts';

/** The models that play beside the class. */

/** The paper's. Codes are checked against them, so they never change. */
export const GAMMAS = { gamma1: 0.1, gamma2: 1.1 };
export const SOLVED = ['saa', 'h1', 'h2'] as const;
export type Solved = (typeof SOLVED)[number];
export const RIVALS = [...SOLVED, 'scarf'] as const;
export type Rival = (typeof RIVALS)[number];

const DAYS_OF_A_TOLD_LAW = 300;

/** All that is known of demand when a round is to be played. The models get nothing else. */
export const knownBefore = (game: Game, round: number): number[] =>
  game.told ? standIns(marginalOfLaw(game.law), DAYS_OF_A_TOLD_LAW).map(toUnits) : seenBefore(game, round);

export const scenarioOf = (prices: Prices, days: number[]): FullScenario => ({
  ...DEFAULTS,
  ...GAMMAS,
  version: 1,
  products: [productOf(prices)],
  demand: { kind: 'table', rows: days.map((day) => [day]) },
  riskTolerance: null,
  wholeUnits: true,
  tolerance: 1e-6,
});

export function rivalInput(prices: Prices, days: number[], model: Solved): SummaryInput {
  const scenario = scenarioOf(prices, days);
  // Among a few days, none may lie near enough to the mean for H2.
  return {
    model,
    method: 'accelerated',
    scenario: model === 'h2' ? { ...scenario, support: 'any' } : scenario,
  };
}

export interface RivalKey {
  model: Solved;
  /** From 0. */
  round: number;
}

export interface RivalPlan extends Plan<RivalKey, SummaryInput> {
  game: Game;
  /** For each round. */
  known: number[][];
}

export function planRivals(game: Game): RivalPlan {
  const known = Array.from({ length: game.rounds }, (_, round) => knownBefore(game, round));
  const runs = known.flatMap((days, round) =>
    SOLVED.map((model) => ({ key: { model, round }, input: rivalInput(game, days, model) })),
  );
  return { game, known, runs };
}

export interface Advice {
  order: number;
  promised: number;
}

export function momentsOfDays(days: number[]): { mean: number; sd: number } {
  const mean = days.reduce((total, day) => total + day, 0) / days.length;
  return { mean, sd: Math.sqrt(days.reduce((total, day) => total + (day - mean) ** 2, 0) / days.length) };
}

export function scarfAdvice(prices: Prices, days: number[]): Advice {
  const { order, profit } = scarfRule(productOf(prices), momentsOfDays(days));
  return { order: order ?? 0, promised: profit ?? 0 };
}

/** A solve that did not converge gives none. */
export function solvedAdvice(summary?: Summary): Advice | undefined {
  const { status, order, promised } = summary ?? {};
  return status === 'optimal' && order ? { order: order[0], promised: promised ?? 0 } : undefined;
}

/**
 * Whether a mean profit reaches a promise, the solver's rounding aside. A promise faces two tests, each with its own words.
 * Under the true demand it is "kept" or "broken". Against the adversary it is "safe" or "at risk".
 */
export const reaches = (profit: number, promise: number): boolean =>
  promise <= profit + 1e-6 * Math.abs(profit);

/** Each model's advice for every entry of `known`. One that failed to converge in any round is left out. */
export type Advised = Partial<Record<Rival, Advice[]>>;

export function adviceOf({ game, known }: RivalPlan, results: Results<RivalKey, Summary>): Advised {
  const advised: Advised = { scarf: known.map((days) => scarfAdvice(game, days)) };
  for (const model of SOLVED) {
    const advice = known.flatMap((_, round) => solvedAdvice(results.get({ model, round })) ?? []);
    if (advice.length === known.length) advised[model] = advice;
  }
  return advised;
}
