import { alternate } from '../algorithm/alternate.ts';
import type { AmbiguitySet, Outcome, Step } from '../algorithm/types.ts';
import type { CertifiedWorstCase } from '../ambiguity/set.ts';
import type { Distribution } from '../distribution.ts';
import { Stall } from '../errors.ts';
import type { Method } from '../methods.ts';
import type { Model } from '../models.ts';
import { clamp } from '../numerics/dense.ts';
import type { LpSolver } from '../numerics/lp.ts';
import { judge } from './adversary.ts';
import type { Note } from './note.ts';
import { notesOn } from './notes.ts';
import { type Learnt, playersFor } from './players.ts';
import type { Problem } from './problem.ts';

export interface RunStep extends Step<Distribution, Learnt> {
  /** H1's dual quadratic, kept when there is one dimension to draw it in. */
  envelope?: CertifiedWorstCase['envelope'];
}

export interface RunEnd extends Outcome<Distribution> {
  iterations: number;
  innerSolves: number;
  /** Time spent computing, without the pauses between steps. */
  seconds: number;
  notes: Note[];
}

/** An answer below this share of S counts as 0, so that the finer tolerance does not shrink without end. */
const SMALLEST_ANSWER = 1e-5;
/** As a share of S, the most that a worst case may gain by missing a limit of its set through rounding. */
export const SET_SLACK = 1e-6;
/** A distribution counts as worst for the best order if its cost is within this many tolerances of the bound. */
const NEARLY_WORST = 5;

/** Solves one model by one method, yielding each iteration as it happens. Values are certainty-equivalent losses. `whyStop` can end it early. */
export function* run(
  given: Problem,
  model: Model,
  method: Method,
  solveLp: LpSolver,
  whyStop?: () => string | false,
): Generator<RunStep, RunEnd> {
  let resumed = performance.now();
  let seconds = 0;
  let iterations = 0;
  let innerSolves = 0;

  const problem = { ...given, ...given.widened?.(model) };
  const { context, scale, tolerance, maxIterations } = problem;
  const { objective, set, planner } = playersFor(problem, model, method, solveLp);
  let answer = null as CertifiedWorstCase | null;
  const invented: Distribution[] = [];
  const watched: AmbiguitySet<Distribution> = {
    worstCase(x, suffices) {
      const reason = whyStop?.();
      if (reason) throw new Stall(reason);
      return (answer = set.worstCase(x, suffices));
    },
  };
  const loop = alternate({
    objective,
    set: watched,
    planner,
    tolerance: tolerance * scale,
    // S can be far larger than the answer, as with a huge disposal fee. A gap that is small against S is then still
    // large against the answer, so the run goes on until it is small against both.
    finerTolerance: ({ upper }) => 10 * tolerance * Math.max(Math.abs(upper), SMALLEST_ANSWER * scale),
    floor: problem.lossRange[0],
    slack: SET_SLACK * scale,
    maxIterations,
  });

  for (;;) {
    const next = loop.next();
    seconds += (performance.now() - resumed) / 1000;
    if (next.done) {
      // Once bounds have crossed nothing is certified, so no order is handed on.
      const outcome = next.value.status === 'bounds-crossed' ? { ...next.value, best: null } : next.value;
      const { best } = outcome;
      // The best order may have been answered only roughly, and the result promises its worst case.
      if (
        best &&
        (problem.attitude.search || best.distribution.rows) &&
        best.upper - objective.value(best.x, best.distribution) > SET_SLACK * scale
      ) {
        const { distribution, upper } = judge(problem, set)(best.x) ?? best;
        outcome.best = { ...best, distribution, upper: clamp(upper, outcome.lower, best.upper) };
      }
      // At a kink of the cost several answers are worst, and the result rests on each.
      const worst = invented.filter(
        (one) => best && objective.value(best.x, one) >= best.upper - NEARLY_WORST * tolerance * scale,
      );
      return {
        ...outcome,
        iterations,
        innerSolves,
        seconds,
        notes: notesOn(
          problem,
          model,
          method,
          outcome,
          outcome.best ? [outcome.best.distribution, ...worst] : [],
        ),
      };
    }
    const { learnt, distribution } = next.value;
    if (distribution?.rows) invented.push(distribution);
    iterations++;
    innerSolves += learnt && 'innerSolves' in learnt ? learnt.innerSolves : 1;
    yield context.rank === 1 ? { ...next.value, envelope: answer?.envelope } : next.value;
    resumed = performance.now();
  }
}
