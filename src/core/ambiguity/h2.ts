import { sparse } from '../distribution.ts';
import { type SetContext, squaredDistance } from './context.ts';
import type { PointSet } from './set.ts';

/** The largest ‖z‖² that H2 admits, with room for rounding so that a point exactly on the rim is in. */
export const admissionLimit = (gamma1: number, gamma2: number): number =>
  Math.min(gamma1, gamma2) * (1 + 1e-12) + 1e-20;

/** The paper's (19): probability only on points inside the ellipsoid. The worst case is the worst such point. */
export function h2(context: SetContext): PointSet {
  const limit = admissionLimit(context.gamma1, context.gamma2);
  return {
    maximise(x, { losses }) {
      const centre = context.centre(x);
      let worst = -1;
      for (const j of context.inRange) {
        if ((worst < 0 || losses[j] > losses[worst]) && squaredDistance(context, j, centre) <= limit)
          worst = j;
      }
      return worst < 0 ? null : { distribution: sparse([1], [worst]) };
    },
    contains({ points }, x) {
      const centre = context.centre(x);
      return points.every((j) => squaredDistance(context, j, centre) <= limit);
    },
  };
}
