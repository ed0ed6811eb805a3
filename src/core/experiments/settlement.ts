import type { Model } from '../models.ts';
import { buildProblem } from '../newsvendor/problem.ts';
import type { FullScenario } from '../newsvendor/scenario.ts';
import type { LpSolver } from '../numerics/lp.ts';
import { settle, type Settled } from '../problem/settle.ts';
import { type Estimate, freshDrawsOf } from './unseen.ts';

/** It names no method, as every method's run settles on the same order. */
export interface SettlementInput {
  scenario: FullScenario;
  models: readonly Model[];
}

export interface SettledAnswer extends Settled {
  /** Its profit on fresh draws, if the scenario has a law to draw from. */
  unseen?: Estimate;
}

export interface Settlement {
  model: Model;
  /** Null if the order cannot be settled. */
  answer: SettledAnswer | null;
}

/** Settles each model's order in turn. */
export function* settlement(
  { scenario, models }: SettlementInput,
  solveLp: LpSolver,
): Generator<Settlement | undefined, void> {
  const problem = buildProblem(scenario);
  for (const model of models) {
    const settled = yield* settle(problem, model, solveLp);
    const unseen = settled && freshDrawsOf(scenario)?.estimate(settled.x, problem.attitude);
    yield { model, answer: settled && { ...settled, ...(unseen && { unseen }) } };
  }
}
