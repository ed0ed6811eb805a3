import { Stall } from '../errors.ts';
import { formatShort, plural } from '../format.ts';
import type { AmbiguitySet, Incumbent, Objective, Outcome, Planner, Status, Step } from './types.ts';

export interface Game<P, Learnt> {
  objective: Objective<P>;
  set: AmbiguitySet<P>;
  planner: Planner<P, Learnt>;
  /** The gap at which an answer is optimal. Like the next three, it is in the objective's units. */
  tolerance: number;
  /** The gap to go on to if that is possible, given the best answer so far. */
  finerTolerance?(best: Incumbent<P>): number;
  /** A bound on the optimum that is known beforehand. */
  floor?: number;
  /** How far the set's own inexactness can make two bounds cross. */
  slack?: number;
  maxIterations: number;
}

class Crossing extends Error {
  constructor(lower: number, upper: number) {
    super(
      `The bounds cross: the lower bound ${formatShort(lower, 8)} lies above ${formatShort(upper, 8)}, the worst case of a decision that was tried.`,
    );
  }
}

/** The share of the largest value so far that arithmetic may lose. */
const ROUNDING = 1e-9;

const NOT_A_NUMBER = 'A bound could not be worked out in floating-point numbers.';

/** The alternating iteration of Lin, Zhang and Shi (2022). The planner decides whether it is Table 1 or Table 2. */
export function* alternate<P, Learnt>(game: Game<P, Learnt>): Generator<Step<P, Learnt>, Outcome<P>> {
  const { objective, set, planner, tolerance, floor = -Infinity, slack = 0, maxIterations } = game;
  let best = null as Incumbent<P> | null;
  let lower = -Infinity;
  let gapWanted = tolerance;
  let largest = 0;
  let overshoot: number | undefined;
  /** The last decision, if its answer was as good as the adversary can give. */
  let exhausted: string | undefined;
  const tried = new Set<string>();

  const gap = (): number => (best?.upper ?? Infinity) - lower;
  const end = (status: Status, reason?: string): Outcome<P> => ({
    status,
    best,
    lower:
      status === 'bounds-crossed' ? -Infinity : Math.min(Math.max(lower, floor), best?.upper ?? Infinity),
    ...(overshoot !== undefined && { overshoot }),
    ...(reason && { reason }),
  });
  const giveUp = (status: Status, reason: string): Outcome<P> =>
    end(gap() <= tolerance ? 'optimal' : status, reason);
  /** Bounds that cross by rounding are equal. By more, one of them is wrong, and nothing is certified. */
  function check(low: number, high: number): void {
    if (low - high > slack + ROUNDING * largest) throw new Crossing(low, high);
  }

  try {
    for (let k = 1; ; k++) {
      // The planner moves
      const move = planner.propose(best, gapWanted);
      if (!move) return end('empty-ambiguity-set');
      const allowance = overshoot ?? 0;
      const bound = move.lower - allowance;
      if (Number.isNaN(bound) || move.x.some(Number.isNaN)) throw new Stall(NOT_A_NUMBER);
      if (best) check(Math.max(bound, (move.underBest ?? -Infinity) - allowance), best.upper);
      if (k > maxIterations)
        return giveUp('iteration-limit', `It reached the limit of ${plural(maxIterations, 'iteration')}.`);
      const { x, isShortcut } = move;
      const key = String(x);
      const repeated = bound <= lower && tried.has(key);
      if (repeated && key === exhausted)
        throw new Stall('The planner repeats its move, so rounding error keeps the gap from closing.');
      tried.add(key);

      // The adversary answers. A rough answer may be what brought the planner back, so a repeated move gets a full one.
      const suffices = repeated ? undefined : move.suffices;
      const answer = set.worstCase(x, suffices);
      exhausted = suffices ? undefined : key;
      const distribution = answer ? answer.distribution : null;
      let upper: number | null = null;
      if (answer) {
        upper = Math.max(answer.upper ?? -Infinity, objective.value(x, answer.distribution));
        if (Number.isNaN(upper + (answer.overshoot ?? 0))) throw new Stall(NOT_A_NUMBER);
        if (Number.isFinite(upper)) largest = Math.max(largest, Math.abs(upper));
        if (!best || upper < best.upper) best = { x, upper, distribution: answer.distribution };
        check(Math.max(lower, bound, floor), best.upper);
        if (answer.overshoot !== undefined) overshoot = Math.max(allowance, answer.overshoot);
      }
      lower = Math.max(lower, Math.min(bound, best?.upper ?? Infinity));

      // The pool grows, until the bounds meet
      const learnt = planner.learn(x, distribution);
      yield { k, x, lower, upper, distribution, learnt, ...(isShortcut && { isShortcut }) };
      if (!best || !(gap() <= tolerance)) continue;
      gapWanted = Math.min(tolerance, game.finerTolerance?.(best) ?? tolerance);
      if (best.upper - Math.max(lower, floor) <= gapWanted) return end('optimal');
    }
  } catch (error) {
    if (error instanceof Crossing) return end('bounds-crossed', error.message);
    if (error instanceof Stall) return giveUp('stalled', error.message);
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
