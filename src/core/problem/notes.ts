import type { Outcome } from '../algorithm/types.ts';
import type { Distribution } from '../distribution.ts';
import { formatNumber, formatShort, plural } from '../format.ts';
import type { Method } from '../methods.ts';
import type { Model } from '../models.ts';
import { type Note, notesOfKind } from './note.ts';
import { isTame, type Problem } from './problem.ts';

function* aboutStatus(
  problem: Problem,
  model: Model,
  method: Method,
  { status, best, lower, reason }: Outcome<unknown>,
): Generator<string> {
  const gap = best && formatNumber(best.upper - lower, 3);
  const state = gap ? `The bounds hold, but are still ${gap} apart.` : 'No order has been certified.';
  const remedy = problem.grid
    ? ' A coarser grid needs fewer iterations.'
    : method === 'linearized'
      ? ' The accelerated method needs far fewer iterations.'
      : '';
  if (status === 'empty-ambiguity-set') yield problem.whyEmpty(model);
  if (status === 'stalled') yield `Not converged. ${reason} ${state}`;
  if (status === 'iteration-limit')
    yield `Not converged within the limit of ${plural(problem.maxIterations, 'iteration')}. ${state}${remedy}`;
  if (status === 'bounds-crossed')
    yield `Not certified. ${reason} Either the loss is not convex, or its slope is wrong, or rounding has spoilt a bound.`;
  if (status === 'optimal' && reason)
    yield `The bounds are ${gap} apart: within the tolerance of the amount at stake, but not of the answer, which is much smaller. The run could get no further. ${reason}`;
}

function* aboutAllowance({ best, overshoot }: Outcome<unknown>): Generator<string> {
  if (!best || overshoot === undefined) return;
  yield 'The set has little or no interior, so the lower bound rests on an allowance for rounding that is an estimate, not a proof. The promise itself is proved. A slightly larger γ₂ avoids this.';
}

function* aboutGrid({ grid }: Problem, { status, best }: Outcome<unknown>): Generator<string> {
  if (!grid || !best) return;
  const steps = grid.step.map((size) => formatShort(size));
  const step = new Set(steps).size === 1 ? steps[0] : steps.join(' × ');
  yield `${status === 'optimal' ? 'Optimal on' : 'The bounds are for'} the grid of ${plural(grid.decisions.length, 'order')}, with step ${step}.`;
}

function* aboutCuts(problem: Problem, method: Method, { best }: Outcome<unknown>): Generator<string> {
  if (method !== 'linearized' || !best || problem.attitude.rho === null || isTame(problem)) return;
  yield `Cuts were made on the certainty equivalent, not on E U, whose range here ${problem.lossRange[1] < Infinity ? 'would' : 'could'} spoil the linear program.`;
}

/** What a reader of the result should know, the most important first. */
export const notesOn = (
  problem: Problem,
  model: Model,
  method: Method,
  outcome: Outcome<unknown>,
  worst: Distribution[],
): Note[] => [
  ...notesOfKind('status', aboutStatus(problem, model, method, outcome)),
  ...notesOfKind('remark', aboutGrid(problem, outcome)),
  ...notesOfKind('basis', aboutAllowance(outcome)),
  ...problem.remarks(outcome.best && { model, order: outcome.best.x, loss: outcome.best.upper, worst }),
  ...notesOfKind('remark', aboutCuts(problem, method, outcome)),
];
