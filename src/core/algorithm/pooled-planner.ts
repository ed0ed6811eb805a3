import {
  type ConvexPlanner,
  convexPlanner,
  type ConvexSetting,
  OUTER_SHARE,
  type OuterSolution,
} from './convex-planner.ts';
import { Pool } from './pool.ts';
import type { Incumbent, Suffices } from './types.ts';
import { wholeSolver } from './whole-solver.ts';

/** While the gap is this many tolerances, no order that is tried will be the last, so its answer may be rough. */
const FAR = 10;

/** Table 1: minimises the worst cost over the whole pool, by LP cuts. */
export function pooledPlanner<P>(
  setting: ConvexSetting<P>,
  effort: 'exact' | 'accelerated',
): ConvexPlanner<P> {
  const pool = new Pool(setting);
  const whole = setting.region.whole && wholeSolver(pool, setting, effort === 'accelerated');

  function solveOuter(best: Incumbent<P>, gapWanted: number): OuterSolution {
    const tolerance = Math.max(gapWanted, 100 * pool.noise);
    const accuracy = (bound: number): number =>
      OUTER_SHARE * (effort === 'exact' ? tolerance : Math.max(tolerance, best.upper - bound));
    const move = whole ? whole(best, tolerance, accuracy) : pool.minimise(best.x, tolerance, accuracy);
    const suffices: Suffices = (low, high) =>
      high - low <= OUTER_SHARE * (Math.min(high, best.upper) - move.lower) &&
      (low >= best.upper || high - move.lower > FAR * tolerance);
    return { ...move, underBest: pool.model.heightAt(best.x), ...(effort === 'accelerated' && { suffices }) };
  }

  return convexPlanner(setting, (cut, distribution) => pool.add(cut, distribution), solveOuter);
}
