import type { FindSaddle, Suffices } from '../types.ts';
import type { ConvexPlanner, ConvexSetting } from './convex-planner.ts';

/** The first answer only shows that the set is not empty, and where to look. It may be this share of S short of its bound. */
const FIRST_ANSWER = 0.01;

/**
 * A planner whose second move comes from the set's shortcut, if it has one. The adversary answers that move like any
 * other, and usually the bounds then meet. If they do not, or if the shortcut fails, the planner goes on by itself.
 */
export function withShortcut<P>(
  planner: ConvexPlanner<P>,
  { region, scale }: ConvexSetting<P>,
  findSaddle: FindSaddle<P> | undefined,
): ConvexPlanner<P> {
  if (!findSaddle) return planner;
  const roughly: Suffices = (low, high) => high - low <= FIRST_ANSWER * scale;
  let isTried = false;
  return {
    learn: planner.learn,
    propose(best, gapWanted) {
      if (!best) {
        const first = planner.propose(best, gapWanted);
        return first && { ...first, suffices: roughly };
      }
      const found = isTried ? null : findSaddle(region);
      isTried = true;
      if (!found) return planner.propose(best, gapWanted);
      planner.learn(found.x, found.distribution);
      return { x: found.x, lower: found.cut.least, isShortcut: true };
    },
  };
}
