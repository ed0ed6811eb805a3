import { drain } from '../algorithm/alternate.ts';
import type { Status } from '../algorithm/types.ts';
import type { Method } from '../methods.ts';
import type { Model } from '../models.ts';
import { paperScenario } from '../newsvendor/paper.ts';
import { buildProblem } from '../newsvendor/problem.ts';
import { type RhoTrap, rhoTrap } from '../newsvendor/rho-trap.ts';
import type { FullScenario } from '../newsvendor/scenario.ts';
import type { Service } from '../newsvendor/service.ts';
import type { LpSolver } from '../numerics/lp.ts';
import { run } from '../problem/run.ts';
import { fitOrder, settledFit } from './fit.ts';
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
  /** The profit that is certified for `order`; both are null without an answer. */
  promised: number | null;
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
  const { fit: found, end } = yield* fitOrder(problem, model, method, solveLp);
  const { status, iterations } = end;
  let { seconds } = end;
  for (let repeat = 0; timed && end.seconds < QUICK_SECONDS && repeat < REPEATS; repeat++) {
    const again = yield* fitOrder(problem, model, method, solveLp);
    seconds = Math.min(seconds, again.end.seconds);
  }
  const settled = input.settle ? yield* settledFit(problem, model, found, solveLp) : null;
  const fit = settled ?? found;
  const fresh = judged && scenario.stockEffect === 0 && unseenOf(scenario, NO_SHIFT);
  return {
    status,
    promised: fit?.promised ?? null,
    order: fit?.order ?? null,
    ...(settled && { doubt: settled.doubt }),
    ...(fresh &&
      fit && {
        unseen: fresh.estimate(fit.order, problem.attitude).profit,
        service: fresh.service(fit.order),
      }),
    iterations,
    seconds: Math.max(seconds, LEAST_SECONDS),
    rhoTrap: rhoTrap(problem),
  };
}
