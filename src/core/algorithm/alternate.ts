import { Stall } from '../errors.ts';
import type { AmbiguitySet, Incumbent, Objective, Outcome, Planner, Status, Step } from './types.ts';

export interface Game<P, Lesson> {
  objective: Objective<P>;
  set: AmbiguitySet<P>;
  planner: Planner<P, Lesson>;
  /** In the objective's units. */
  tolerance: number;
  maxIterations: number;
}

/** The alternating iteration of Lin, Zhang and Shi (2022). The planner decides whether it is Table 1 or Table 2. */
export function* alternate<P, Lesson>(game: Game<P, Lesson>): Generator<Step<P, Lesson>, Outcome<P>> {
  const { objective, set, planner, tolerance, maxIterations } = game;
  let best = null as Incumbent<P> | null;
  let lower = -Infinity;
  let previous: number[] | undefined;
  const end = (status: Status): Outcome<P> => ({
    status,
    best,
    lower: Math.min(lower, best?.upper ?? Infinity),
  });

  try {
    for (let k = 1; ; k++) {
      // The planner moves
      const move = planner.propose(best);
      if (!move) return end('empty-ambiguity-set');
      if (k > maxIterations) return end('iteration-limit');
      const { x } = move;
      const repeated = move.lower <= lower && x.every((entry, i) => entry === previous?.[i]);
      if (repeated)
        throw new Stall('The planner repeats its move, so rounding error keeps the gap from closing.');
      previous = x;

      // The adversary answers
      const answer = set.worstCase(x);
      const distribution = answer ? answer.distribution : null;
      let upper: number | null = null;
      if (answer) {
        upper = Math.max(answer.upper ?? -Infinity, objective.value(x, answer.distribution));
        if (!best || upper < best.upper) best = { x, upper, distribution: answer.distribution };
      }
      lower = Math.max(lower, Math.min(move.lower, best?.upper ?? Infinity));

      // The pool grows, until the bounds meet
      yield { k, x, lower, upper, distribution, lesson: planner.learn(x, distribution) };
      if (best && best.upper - lower <= tolerance) return end('optimal');
    }
  } catch (error) {
    if (error instanceof Stall) return { ...end('stalled'), reason: error.message };
    throw error;
  }
}

/** Runs a generator to its end and returns its result. */
export function drain<Item, Result>(generator: Generator<Item, Result>, each?: (item: Item) => void): Result {
  for (;;) {
    const next = generator.next();
    if (next.done) return next.value;
    each?.(next.value);
  }
}

/** Keeps a generator's pauses, at which a job can be cancelled, but not its items. */
export function* silently<Result>(generator: Generator<unknown, Result>): Generator<undefined, Result> {
  for (;;) {
    const next = generator.next();
    if (next.done) return next.value;
    yield;
  }
}
