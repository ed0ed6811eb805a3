import { sparse } from '../distribution.ts';
import type { SetContext } from './context.ts';
import type { PointSet } from './set.ts';

/** The sample average: no ambiguity at all. */
export function saa({ masses }: SetContext): PointSet {
  const distribution = sparse(masses);
  return { maximise: () => ({ distribution }) };
}
