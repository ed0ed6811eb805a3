import { silently } from '../algorithm/alternate.ts';
import type { Model } from '../models.ts';
import { buildProblem } from '../newsvendor/problem.ts';
import type { FullScenario } from '../newsvendor/scenario.ts';
import type { LpSolver } from '../numerics/lp.ts';
import { adversaryOf, judge } from '../problem/adversary.ts';
import { type BeyondGrid, beyondGrid } from '../problem/beyond-grid.ts';
import type { Problem } from '../problem/problem.ts';
import { run } from '../problem/run.ts';

export interface DependenceInput {
  scenario: FullScenario;
  model: Model;
  /** The answer under the true α, and its loss. */
  order: number[];
  loss: number;
}

export interface Dependence {
  /** The share by which γ₁ and γ₂ could both shrink before 𝒫(order) is empty. Slater's condition holds if it is above 0. */
  margin: number;
  /** The best order among the same orders for α = 0: the loss it promises, and its true loss (null if its set is empty). */
  naive: { order: number[]; promised: number; loss: number | null } | null;
  /** For an answer on a grid. */
  beyond: BeyondGrid | null;
}

const BISECTIONS = 12;
const EFFORT_BEYOND_GRID = 600_000;

/** By bisection, keeping the side on which a distribution was found; so the margin errs on the low side. */
function* slaterMargin(problem: Problem, model: Model, order: number[]): Generator<undefined, number> {
  const { context } = problem;
  if (context.gamma1 === 0 || context.gamma2 === 0) return 0;
  let inhabited = 0;
  let empty = 1;
  for (let round = 0; round < BISECTIONS; round++) {
    const share = (inhabited + empty) / 2;
    const shrunk = { gamma1: (1 - share) * context.gamma1, gamma2: (1 - share) * context.gamma2 };
    if (judge(problem, adversaryOf(problem, model, shrunk))(order)) inhabited = share;
    else empty = share;
    yield;
  }
  return inhabited;
}

export function* dependence(
  { scenario, model, order }: DependenceInput,
  solveLp: LpSolver,
): Generator<undefined, Dependence> {
  const problem = buildProblem(scenario, true);
  const margin = yield* slaterMargin(problem, model, order);
  const { status, best } = yield* silently(
    run(buildProblem({ ...scenario, stockEffect: 0 }, true), model, 'accelerated', solveLp),
  );
  const judged = best && status === 'optimal' ? judge(problem, model)(best.x) : undefined;
  return {
    margin,
    beyond: problem.grid && (yield* beyondGrid(problem, model, solveLp, EFFORT_BEYOND_GRID)),
    naive:
      best && judged !== undefined
        ? { order: best.x, promised: best.upper, loss: judged?.upper ?? null }
        : null,
  };
}
