import { silently } from '../algorithm/alternate.ts';
import type { Method } from '../methods.ts';
import type { Model } from '../models.ts';
import type { LpSolver } from '../numerics/lp.ts';
import type { Problem } from '../problem/problem.ts';
import { run, type RunEnd } from '../problem/run.ts';
import { settle } from '../problem/settle.ts';

/** A model's answer as every experiment gives it. The solver works in losses, and here they become profits. */
export interface Fit {
  order: number[];
  /** The profit that the model certifies for the order, by the scenario's risk attitude. */
  promised: number;
  converged: boolean;
  /** If the order is settled: how far the optimal one can be from each entry. */
  doubt?: number[];
}

/** Fits a model to the problem's days. `fit` is null if it gives no order, and `end` then says why. */
export function* fitOrder(
  problem: Problem,
  model: Model,
  method: Method,
  solveLp: LpSolver,
): Generator<undefined, { fit: Fit | null; end: RunEnd }> {
  const end = yield* silently(run(problem, model, method, solveLp));
  const { best, status } = end;
  return { end, fit: best && { order: best.x, promised: 0 - best.upper, converged: status === 'optimal' } };
}

/** The same fit with its order settled. Null if it did not converge, or cannot be settled. */
export function* settledFit(
  problem: Problem,
  model: Model,
  fit: Fit | null,
  solveLp: LpSolver,
): Generator<undefined, Required<Fit> | null> {
  if (!fit?.converged) return null;
  const settled = yield* settle(problem, model, solveLp);
  return settled && { order: settled.x, promised: 0 - settled.upper, converged: true, doubt: settled.doubt };
}
