import { drain, silently } from '../algorithm/alternate.ts';
import type { Status } from '../algorithm/types.ts';
import { paperScenario } from '../newsvendor/paper.ts';
import { buildProblem } from '../newsvendor/problem.ts';
import { type RhoTrap, rhoTrap } from '../newsvendor/rho-trap.ts';
import type { FullScenario } from '../newsvendor/scenario.ts';
import type { Service } from '../newsvendor/service.ts';
import type { LpSolver } from '../numerics/lp.ts';
import type { Method, Model } from '../options.ts';
import { run, type RunEnd } from '../problem/run.ts';
import { settle } from '../problem/settle.ts';
import { isLaw, NO_SHIFT, trainingScenario } from './split.ts';
import { unseenOf } from './unseen.ts';

export interface SummaryInput {
  scenario: FullScenario;
  model: Model;
  method: Method;
  /** The seconds will be compared, so they must not include compiling the solver, or a hiccup of the machine. */
  timed?: boolean;
  /** Also judges the order on unseen days. A table of days then keeps its last quarter out of the fit. */
  judged?: boolean;
  /** Settles the order after an optimal run. */
  settle?: boolean;
}

/** One solve, without its trace. */
export interface Summary {
  status: Status;
  /** The certified certainty-equivalent loss of `order`; both are null without an answer. */
  loss: number | null;
  order: number[] | null;
  /** If the order is settled: how far the optimal one can be from each entry. */
  doubt?: number[];
  /** Its profit and service on unseen days, if that was asked for and there is no stock effect. */
  unseen?: number;
  service?: Service[];
  iterations: number;
  seconds: number;
  rhoTrap: RhoTrap | null;
}

/** A timed solve that is quicker than this is repeated, and its least time counts. */
const QUICK_SECONDS = 0.1;
const REPEATS = 2;
/** Browsers round their clocks, and a time of 0 has no place on a log scale. */
const LEAST_SECONDS = 1e-4;

let warm = false;

export function* summary(input: SummaryInput, solveLp: LpSolver): Generator<undefined, Summary> {
  const { scenario, model, method, timed, judged } = input;
  if (timed && !warm) drain(run(buildProblem(paperScenario(4)), 'h1', 'linearized', solveLp));
  warm ||= timed === true;
  const problem = buildProblem(judged && !isLaw(scenario) ? trainingScenario(scenario) : scenario);
  const solve = (): Generator<undefined, RunEnd> => silently(run(problem, model, method, solveLp));
  const { status, best: found, iterations, seconds: first } = yield* solve();
  let seconds = first;
  for (let repeat = 0; timed && first < QUICK_SECONDS && repeat < REPEATS; repeat++)
    seconds = Math.min(seconds, (yield* solve()).seconds);
  const settled = input.settle && status === 'optimal' ? yield* settle(problem, model, solveLp) : null;
  const best = settled ?? found;
  const fresh = judged && scenario.stockEffect === 0 && unseenOf(scenario, NO_SHIFT);
  return {
    status,
    loss: best?.upper ?? null,
    order: best?.x ?? null,
    ...(settled && { doubt: settled.doubt }),
    ...(fresh &&
      best && { unseen: 0 - fresh.estimate(best.x, problem.attitude).value, service: fresh.service(best.x) }),
    iterations,
    seconds: Math.max(seconds, LEAST_SECONDS),
    rhoTrap: rhoTrap(problem),
  };
}
