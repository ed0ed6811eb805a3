import type { Region } from './region.ts';

/** Throughout, x is a decision and P a distribution in whatever form the problem likes. Lower values are better. */

export interface Objective<P> {
  /** The cost of x under P. */
  value(x: number[], distribution: P): number;
}

export interface ConvexObjective<P> extends Objective<P> {
  /** A subgradient of `value` in x. */
  slope(x: number[], distribution: P): number[];
  /** Where the loss is a sum over the entries of x: a mixture of cuts that beat the tangents, plus prices·x. Null if not worth it. */
  mix?(shares: Share<P>[], prices: number[], box: Box): Separable | null;
}

export interface Box {
  lower: number[];
  upper: number[];
  /** Whether only its whole points count. Then its corners are whole. */
  whole?: boolean;
}

/** A part of a mixture: the cut at `at` for a distribution. The shares add up to 1. */
export interface Share<P> {
  at: number[];
  distribution: P;
  share: number;
}

/** least + Σ rise(i, xᵢ), which lies under the cost on a box. Each rise is convex, and is 0 at `x`, its lowest place there. */
export interface Separable {
  x: number[];
  least: number;
  rise(i: number, amount: number): number;
}

/** A guess at the optimum and its worst case, from solving for both at once. Only the cut is proved. */
export interface Saddle<P> {
  x: number[];
  /** A member of the set. */
  distribution: P;
  /** It lies under the cost on the whole region. If the guess is good, it touches the cost at x. */
  cut: Separable;
}

/** Minimises the worst cost, plus prices·x if given, on a part of the region. Null if that fails. */
export type FindSaddle<P> = (part: Region, prices?: number[]) => Saddle<P> | null;

/** Whether these bounds on a decision's worst case tell the planner all that it needs. */
export type Suffices = (low: number, high: number) => boolean;

export interface WorstCase<P> {
  distribution: P;
  /** A proven bound on the cost of x over the whole set. If absent, `distribution` is taken to be exactly worst. */
  upper?: number;
  /** An estimate of how much too costly `distribution` is, if it is only nearly in the set. Lower bounds give that much up. */
  overshoot?: number;
}

export interface AmbiguitySet<P> {
  /** The adversary's answer to x, or null if 𝒫(x) is empty. */
  worstCase(x: number[], suffices?: Suffices): WorstCase<P> | null;
  /** Only some sets have this shortcut, and only after their first answer. */
  saddle?: FindSaddle<P>;
}

export interface DependentSet<P> extends AmbiguitySet<P> {
  /** Whether P ∈ 𝒫(x). */
  contains(distribution: P, x: number[]): boolean;
}

export interface Incumbent<P> {
  x: number[];
  upper: number;
  distribution: P;
}

export interface Move {
  x: number[];
  /** A lower bound on the optimum. */
  lower: number;
  /**
   * A lower bound on the cost of the best decision so far. A wrong cut takes this above that decision's known cost
   * long before it takes `lower` there, so it is an early check on the cuts.
   */
  underBest?: number;
  /** Lets an adversary that has to search stop early. */
  suffices?: Suffices;
  /** Whether the move and its bound come from the set's shortcut, and not from the answers so far. */
  isShortcut?: boolean;
}

/** The outer problem. `Learnt` is its record of what one answer taught it. */
export interface Planner<P, Learnt> {
  /** The best decision against the pool. Null if every decision is excluded. */
  propose(best: Incumbent<P> | null, gapWanted: number): Move | null;
  /** Pools the adversary's answer to x; null says that 𝒫(x) is empty. */
  learn(x: number[], distribution: P | null): Learnt;
}

export type Status = 'optimal' | 'iteration-limit' | 'stalled' | 'bounds-crossed' | 'empty-ambiguity-set';

export interface Step<P, Learnt> extends Pick<Move, 'isShortcut'> {
  /** Counts from 1. */
  k: number;
  x: number[];
  /** tₖ; −∞ while there is no bound. */
  lower: number;
  /** vₖ; null where 𝒫(x) is empty. */
  upper: number | null;
  distribution: P | null;
  learnt: Learnt;
}

export interface Outcome<P> {
  status: Status;
  lower: number;
  best: Incumbent<P> | null;
  /** The largest `overshoot` of any answer, if one had any. `lower` then rests on an estimate. */
  overshoot?: number;
  /** Why the run stalled or its bounds crossed; if it is `optimal`, why it could not meet the finer tolerance. */
  reason?: string;
}
