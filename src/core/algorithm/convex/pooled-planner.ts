import { pullInside } from '../region.ts';
import type { Incumbent, Suffices } from '../types.ts';
import { AnswerPool } from './answer-pool.ts';
import {
  type Accuracy,
  type ConvexPlanner,
  convexPlanner,
  type ConvexSetting,
  OUTER_SHARE,
  type OuterSolution,
} from './convex-planner.ts';
import { type Cut, planeOn } from './cuts.ts';
import { WholeSearch } from './whole-search.ts';

/**
 * `accelerated` lets the adversary stop once its own bounds are within this share of the present gap. That is allowed
 * only for an order that cannot be the last: one that is no better than the best, or more than the tolerance above the
 * lower bound.
 */
const ROUGH_SHARE = 0.6;

/** Table 1: minimises the worst cost over the whole pool, by LP cuts. */
export function pooledPlanner<P>(
  setting: ConvexSetting<P>,
  effort: 'exact' | 'accelerated',
  pool = new AnswerPool(setting),
): ConvexPlanner<P> {
  const { region } = setting;
  let lower = -Infinity;
  let tolerance = 0;
  const search = region.whole
    ? new WholeSearch(setting, {
        costAt: (x, enough) => pool.worstAt(x, enough).value,
        relax: (box, from, accuracy) =>
          pool.minimise(box, { ...from, x: pullInside(box, from.x) }, tolerance, accuracy),
      })
    : null;

  function record(cut: Cut, distribution: P): void {
    pool.add(cut, distribution);
    search?.add(pool.sharpened({ shares: [[cut, 1]], budgetPrice: 0 }, region) ?? planeOn(region, cut));
  }

  function solveOuter(best: Incumbent<P>, gapWanted: number): OuterSolution {
    tolerance = Math.max(gapWanted, 100 * pool.noise);
    const accuracy: Accuracy = (bound) =>
      OUTER_SHARE * (effort === 'exact' ? tolerance : Math.max(tolerance, best.upper - bound));
    const move = search
      ? search.minimise(best.x, best.upper, accuracy, effort === 'accelerated')
      : pool.minimise(region, { x: best.x, lower }, tolerance, accuracy);
    lower = move.lower;
    const suffices: Suffices = (low, high) =>
      high - low <= ROUGH_SHARE * (Math.min(high, best.upper) - move.lower) &&
      (low >= best.upper || high - move.lower > tolerance);
    return { ...move, underBest: pool.model.heightAt(best.x), ...(effort === 'accelerated' && { suffices }) };
  }

  return convexPlanner(setting, record, solveOuter);
}
