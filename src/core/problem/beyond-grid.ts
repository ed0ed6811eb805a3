import type { Model } from '../models.ts';
import type { LpSolver } from '../numerics/lp.ts';
import type { Problem } from './problem.ts';
import { run } from './run.ts';

/** What a short search of all decisions finds. */
export interface BeyondGrid {
  /** No decision, on the grid or off it, has a smaller loss. */
  lower: number;
  best: { order: number[]; loss: number } | null;
}

/** `effort` counts inner solves times the cells of the table, so that the result does not depend on the machine. */
export function* beyondGrid(
  problem: Problem,
  model: Model,
  solveLp: LpSolver,
  effort: number,
): Generator<undefined, BeyondGrid> {
  const steps = run({ ...problem, grid: null }, model, 'accelerated', solveLp);
  const found: BeyondGrid = { lower: problem.lossRange[0], best: null };
  for (let spent = 0; spent < effort; yield) {
    const next = steps.next();
    if (next.done)
      return next.value.status === 'bounds-crossed' ? { lower: problem.lossRange[0], best: null } : found;
    const { x, lower, upper, learnt } = next.value;
    found.lower = Math.max(found.lower, lower);
    if (upper !== null && upper < (found.best?.loss ?? Infinity)) found.best = { order: x, loss: upper };
    spent += problem.support.length * (learnt && 'innerSolves' in learnt ? learnt.innerSolves : 1);
  }
  return found;
}
