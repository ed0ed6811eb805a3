import { Stall } from '../../errors.ts';
import type { LpSolver } from '../../numerics/lp.ts';
import type { Cut } from './cuts.ts';
import type { Region } from '../region.ts';
import type { ConvexObjective, Incumbent, Move, Planner } from '../types.ts';

export interface ConvexSetting<P> {
  objective: ConvexObjective<P>;
  region: Region;
  /** The first move, made before anything is known. */
  start: number[];
  /** A typical size of the cost. */
  scale: number;
  /** The gap that is wanted, as a share of `scale`. */
  tolerance: number;
  solveLp: LpSolver;
  /** For each entry, a change that moves the cost by about `scale`. The LP measures in these, or else in sides of the box. */
  units?: number[];
  /** How long a search among whole decisions may take in all. */
  searchSeconds?: number;
}

/** The tangent that an answer gives at the decision it answered; null for an empty set. */
export type ConvexPlanner<P> = Planner<P, Cut | null>;

export function tangent<P>(objective: ConvexObjective<P>, at: number[], distribution: P): Cut {
  return { at, value: objective.value(at, distribution), slope: objective.slope(at, distribution) };
}

/** A move, and why the planner will have no better one, if it will not. */
export type OuterSolution = Move & { failure?: string };

/** How far from its bound the outer problem may be left, given that bound. */
export type Accuracy = (bound: number) => number;

/** What both planners share. The set does not depend on x, so one empty answer excludes every decision. */
export function convexPlanner<P>(
  { objective, start }: ConvexSetting<P>,
  record: (cut: Cut, distribution: P) => void,
  solveOuter: (best: Incumbent<P>, gapWanted: number) => OuterSolution,
): ConvexPlanner<P> {
  let empty = false;
  let failure: string | undefined;
  return {
    propose(best, gapWanted) {
      if (!best) return empty ? null : { x: start, lower: -Infinity };
      // The move that failed is still played, for the sake of its bounds.
      if (failure) throw new Stall(failure);
      const move = solveOuter(best, gapWanted);
      failure = move.failure;
      return move;
    },
    learn(x, distribution) {
      if (distribution === null) {
        empty = true;
        return null;
      }
      const cut = tangent(objective, x, distribution);
      record(cut, distribution);
      return cut;
    },
  };
}

/** The outer problem is solved to this share of the tolerance (`exact`) or of the present gap (`accelerated`). */
export const OUTER_SHARE = 0.3;
