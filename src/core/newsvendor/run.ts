import { alternate } from '../algorithm/alternate.ts';
import type { AmbiguitySet, Outcome, Step } from '../algorithm/types.ts';
import type { CertifiedWorstCase } from '../ambiguity/h1.ts';
import type { Distribution } from '../distribution.ts';
import type { LpSolver } from '../numerics/lp.ts';
import type { Method, Model } from '../options.ts';
import { notesOn } from './notes.ts';
import { type Lesson, playersFor } from './planners.ts';
import type { Problem } from './problem.ts';

export interface RunStep extends Step<Distribution, Lesson> {
  /** H1's dual quadratic, kept when there is one dimension to draw it in. */
  envelope?: CertifiedWorstCase['envelope'];
}

export interface RunEnd extends Outcome<Distribution> {
  iterations: number;
  innerSolves: number;
  /** Time spent computing, without the pauses between steps. */
  seconds: number;
  notes: string[];
}

/** Solves one model by one method, yielding each iteration as it happens. Values are certainty-equivalent losses. */
export function* run(
  problem: Problem,
  model: Model,
  method: Method,
  solveLp: LpSolver,
): Generator<RunStep, RunEnd> {
  let resumed = performance.now();
  let seconds = 0;
  let iterations = 0;
  let innerSolves = 0;

  const { scenario, objective, context, tolerance } = problem;
  const { set, planner } = playersFor(problem, model, method, solveLp);
  let answer = null as CertifiedWorstCase | null;
  const watched: AmbiguitySet<Distribution> = { worstCase: (x) => (answer = set.worstCase(x)) };
  const loop = alternate({
    objective,
    set: watched,
    planner,
    tolerance,
    maxIterations: scenario.maxIterations,
  });

  for (;;) {
    const next = loop.next();
    seconds += (performance.now() - resumed) / 1000;
    if (next.done) {
      const outcome = { ...next.value, lower: Math.max(next.value.lower, problem.lossRange[0]) };
      if (outcome.best) outcome.lower = Math.min(outcome.lower, outcome.best.upper);
      return {
        ...outcome,
        iterations,
        innerSolves,
        seconds,
        notes: notesOn(problem, model, method, outcome),
      };
    }
    const { lesson } = next.value;
    iterations++;
    innerSolves += lesson && 'innerSolves' in lesson ? lesson.innerSolves : 1;
    yield context.rank === 1 ? { ...next.value, envelope: answer?.envelope } : next.value;
    resumed = performance.now();
  }
}
