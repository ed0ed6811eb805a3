import type { Suffices } from '../../algorithm/types.ts';
import type { CertifiedWorstCase, Stakes } from '../../ambiguity/set.ts';
import type { Distribution } from '../../distribution.ts';

/** How a spread of losses is judged: as the sure loss that is just as bad. */
export interface RiskAttitude {
  kind: 'average' | 'exponential' | 'cvar';
  /** The name of that sure loss, or profit, in a sentence. */
  measure: string;
  /** ρ, if values can also be given as the paper's E U. */
  rho: number | null;
  /** It must be convex and increasing in the losses, and concave in the weights. */
  value(losses: Float64Array, weights: Float64Array): number;
  /** A subgradient of `value` in the losses, up to a positive factor. */
  emphasis(losses: Float64Array, weights: Float64Array): Float64Array;
  /**
   * Given if `value` has kinks, where many emphases are subgradients: one near `wanted` that adds up to 1, and under
   * which no losses have a mean above their `value`.
   */
  emphasisNear?(wanted: Float64Array, weights: Float64Array): Float64Array;
  /**
   * The influence function: how much each day moves `value`, to first order and up to a constant. By the delta
   * method, the standard error of `value` on a sample is that of the mean of these numbers.
   */
  influence(losses: Float64Array, weights: Float64Array, value: number): Float64Array;
  /**
   * The share of days that count, if not all do. `value` divides an average by it, and so magnifies that average's
   * error.
   */
  tail?: number;
  /**
   * Maps a range of losses to disutilities between 0 and 1, whose average the adversary maximises, and back to money.
   */
  scaleOver: Stakes['scaleOver'];
  /**
   * The distribution with the highest `value`, given a way to maximise averages over the set. An attitude that is
   * the average of a disutility needs none of its own.
   */
  search?(game: Search): CertifiedWorstCase | null;
}

export interface Search {
  /** Of all the losses that the set can reach. */
  range: [number, number];
  /** In money: the most that a full answer may be short of its bound. */
  accuracy: number;
  lossesOf(distribution: Distribution): Float64Array;
  /** The highest average of the losses, each raised to at least `floor`. */
  maximise(floor: number): CertifiedWorstCase | null;
  /** What was worst for similar losses. */
  earlier?: Distribution;
  /** A threshold and a member of the set that are thought to be the answer. */
  guess?: { threshold: number; distribution: Distribution };
  suffices?: Suffices;
}
