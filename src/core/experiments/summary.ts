import { drain, silently } from '../algorithm/alternate.ts';
import type { Status } from '../algorithm/types.ts';
import { paperScenario } from '../newsvendor/paper.ts';
import { buildProblem } from '../newsvendor/problem.ts';
import { type RhoTrap, rhoTrap } from '../newsvendor/rho-trap.ts';
import type { FullScenario } from '../newsvendor/scenario.ts';
import type { LpSolver } from '../numerics/lp.ts';
import type { Method, Model } from '../options.ts';
import { run } from '../problem/run.ts';

export interface SummaryInput {
  scenario: FullScenario;
  model: Model;
  method: Method;
  /** The seconds will be compared, so they must not include compiling the solver. */
  timed?: boolean;
}

/** One solve, without its trace. */
export interface Summary {
  status: Status;
  /** The certified certainty-equivalent loss of `order`; both are null without an answer. */
  loss: number | null;
  order: number[] | null;
  iterations: number;
  seconds: number;
  rhoTrap: RhoTrap | null;
}

let warm = false;

export function* summary(
  { scenario, model, method, timed }: SummaryInput,
  solveLp: LpSolver,
): Generator<undefined, Summary> {
  if (timed && !warm) drain(run(buildProblem(paperScenario(4)), 'h1', 'linearized', solveLp));
  warm ||= timed === true;
  const problem = buildProblem(scenario);
  const { status, best, iterations, seconds } = yield* silently(run(problem, model, method, solveLp));
  return {
    status,
    loss: best?.upper ?? null,
    order: best?.x ?? null,
    iterations,
    seconds,
    rhoTrap: rhoTrap(problem),
  };
}
