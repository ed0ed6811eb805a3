import type { AmbiguitySet } from '../algorithm/types.ts';
import { type Distribution, uniform } from '../distribution.ts';
import type { SetContext } from './context.ts';

/** The sample average: no ambiguity at all. */
export function saa({ dataRows }: SetContext): AmbiguitySet<Distribution> {
  const distribution = uniform(dataRows);
  return { worstCase: () => ({ distribution }) };
}
