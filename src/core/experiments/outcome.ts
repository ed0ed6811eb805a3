import { uniform } from '../distribution.ts';
import type { RiskAttitude } from '../problem/attitudes/attitude.ts';

/** How an order is judged on days that its model has not seen. Every figure is a profit, so higher is better. */

export interface Outcome {
  /** What the model said that the order would earn. */
  promised: number;
  /** What it earns on the unseen days, by the same risk attitude. */
  unseen: number;
}

export interface Judgement {
  profit: number;
  /** Each day's part in it, as a loss. The standard error of `profit` is that of the mean of these. */
  influences: Float64Array;
}

/** The attitude applied once to all the days. CVaR and a certainty equivalent are not means, so days cannot be judged in groups and averaged. */
export function judgeDays(
  attitude: RiskAttitude,
  losses: Float64Array,
  weights = uniform(losses.length).weights,
): Judgement {
  const loss = attitude.value(losses, weights);
  return { profit: 0 - loss, influences: attitude.influence(losses, weights, loss) };
}

/** A promise met exactly, as when stock always sells out, must not be lost to rounding. */
export const keptPromise = ({ promised, unseen }: Outcome): boolean =>
  unseen >= promised - 1e-9 * Math.abs(promised);

export const shareKept = (outcomes: readonly Outcome[]): number =>
  outcomes.filter(keptPromise).length / outcomes.length;

export type Verdict = 'kept' | 'broken' | 'close';

/** One promise is judged only if the unseen days leave no doubt: two standard errors. */
export function verdictOf({ promised, unseen }: Outcome, error: number): Verdict {
  if (keptPromise({ promised, unseen: unseen - 2 * error })) return 'kept';
  return keptPromise({ promised, unseen: unseen + 2 * error }) ? 'close' : 'broken';
}
