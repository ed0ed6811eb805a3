import { dot } from '../../numerics/dense.ts';
import type { AmbiguitySet, ConvexObjective } from '../types.ts';

export interface Costs<P> {
  objective: ConvexObjective<P>;
  set: AmbiguitySet<P>;
}

/** The same costs plus rates·x. Small rates choose among decisions that tie, and move no other answer by much. */
export function tilted<P>({ objective, set }: Costs<P>, rates: number[]): Costs<P> {
  const { mix } = objective;
  const { saddle } = set;
  const plus = (amounts: number[]): number[] => amounts.map((amount, i) => amount + rates[i]);
  return {
    objective: {
      value: (x, distribution) => objective.value(x, distribution) + dot(rates, x),
      slope: (x, distribution) => plus(objective.slope(x, distribution)),
      mix: mix && ((shares, prices, box) => mix(shares, plus(prices), box)),
    },
    set: {
      saddle: saddle && ((part) => saddle(part, rates)),
      worstCase(x, suffices) {
        const extra = dot(rates, x);
        const answer = set.worstCase(x, suffices && ((low, high) => suffices(low + extra, high + extra)));
        return answer?.upper === undefined ? answer : { ...answer, upper: answer.upper + extra };
      },
    },
  };
}
