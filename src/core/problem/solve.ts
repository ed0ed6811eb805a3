import { drain } from '../algorithm/alternate.ts';
import { dense } from '../distribution.ts';
import { InputError } from '../errors.ts';
import { formatShort, roundUp } from '../format.ts';
import { type Method, METHODS } from '../methods.ts';
import { type Model, MODELS } from '../models.ts';
import { loadLpSolver } from '../numerics/lp.ts';
import type { Result } from '../problem/result.ts';
import { run } from '../problem/run.ts';
import { beyondGrid } from './beyond-grid.ts';
import { textsOf } from './note.ts';
import type { Problem } from './problem.ts';
import { aboutSettling, settle } from './settle.ts';
import { utilityInRange } from './utility.ts';

/** One iteration as it happens. Its bounds are certainty-equivalent losses, since `units` is not known yet. */
export interface Progress {
  k: number;
  order: number[];
  lower: number | null;
  upper: number | null;
}

export interface SolveOptions {
  /** `h1` by default. */
  model?: Model;
  /** `accelerated` by default. */
  method?: Method;
  /** Refines an optimal answer until the order's digits are known. `iterations` still lists the run before that. */
  settle?: boolean;
  onIteration?: (progress: Progress) => void;
}

export interface Solved {
  result: Result;
  /** If the order has been settled: how far the optimal one can be from each of its entries. */
  doubt?: number[];
}

/** About 500 inner solves for two products and 200 rows. */
const EFFORT_BEYOND_GRID = 200_000;

function checkChoice(field: string, value: string, choices: readonly string[]): void {
  if (!choices.includes(value))
    throw new InputError([{ field, message: `must be one of ${choices.join(', ')}, not "${value}"` }]);
}

/** Runs a problem to its end. Building it counts towards `seconds`. */
export async function solveProblem(build: () => Problem, options: SolveOptions): Promise<Solved> {
  const { model = 'h1', method = 'accelerated', onIteration } = options;
  checkChoice('model', model, MODELS);
  checkChoice('method', method, METHODS);
  if (!['boolean', 'undefined'].includes(typeof options.settle))
    throw new InputError([{ field: 'settle', message: 'must be true or false' }]);
  const solveLp = await loadLpSolver();

  const started = performance.now();
  const problem = build();
  const setUpSeconds = (performance.now() - started) / 1000;
  const trace: Progress[] = [];
  const end = drain(run(problem, model, method, solveLp), (step) => {
    const progress = {
      k: step.k,
      order: step.x,
      lower: step.lower > -Infinity ? step.lower : null,
      upper: step.upper,
    };
    trace.push(progress);
    onIteration?.({ ...progress, order: [...step.x] });
  });
  const { status, innerSolves, seconds } = end;
  if (!end.best || status === 'empty-ambiguity-set' || status === 'bounds-crossed')
    return { result: { status: status === 'optimal' ? 'stalled' : status, notes: textsOf(end.notes) } };

  const ended = performance.now();
  const settles = options.settle && status === 'optimal';
  const settled = settles ? drain(settle(problem, model, solveLp)) : null;
  const { lower, best } = settled
    ? { lower: settled.lower, best: settled }
    : { lower: end.lower, best: end.best };
  // An optimal run has a note on its status only about its gap, which settling has replaced.
  const notes = textsOf(end.notes.filter(({ kind }) => !settled || kind !== 'status'));
  if (settles) notes.push(...aboutSettling(problem, settled));
  const { grid } = problem;
  const lowerOverAll = grid
    ? Math.min(lower, drain(beyondGrid(problem, model, solveLp, EFFORT_BEYOND_GRID)).lower)
    : lower;
  if (grid)
    notes.push(
      `Within the order limits, the best of all orders promises at most ${formatShort(roundUp(best.upper - lowerOverAll))} more. To find it, set gridPoints to null.`,
    );

  const { rho } = problem.attitude;
  const utility =
    utilityInRange(best.upper, rho) && trace.every(({ upper }) => utilityInRange(upper ?? 0, rho));
  const inUnits = (loss: number): number => (utility ? Math.exp(loss / rho) : loss);
  if (rho !== null && !utility)
    notes.push('E U is out of floating-point range, so values are certainty equivalents, in money.');
  const { probabilities, invented } = dense(best.distribution, problem.size);
  const result: Result = {
    status,
    lower,
    upper: best.upper,
    value: inUnits(best.upper),
    units: utility ? 'utility' : 'money',
    order: best.x,
    worstCase: probabilities,
    ...(problem.widened && { extraPoints: invented }),
    ...problem.measures?.(best.x, best.distribution),
    iterations: trace.map(({ k, order, lower: t, upper: v }) => ({
      k,
      t: t === null ? t : inUnits(t),
      v: v === null ? v : inUnits(v),
      order,
    })),
    ...(grid && { grid: { points: grid.decisions.length, step: grid.step, innerSolves, lowerOverAll } }),
    ...(!grid && problem.follows && { search: { innerSolves } }),
    seconds: setUpSeconds + seconds + (performance.now() - ended) / 1000,
    notes,
  };
  return { result, doubt: settled?.doubt };
}
