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
  /** Each day's part in `value`, to first order and up to a constant. Their spread gives the error of a sample. */
  influence(losses: Float64Array, weights: Float64Array, value: number): Float64Array;
  /** The share of days that count, if not all. An error in an average grows by its inverse. */
  tail?: number;
  /** The scale of the stakes that it plays for. */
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
  /** What was worst for similar losses, and some members of the set. */
  earlier?: Distribution;
  members: Distribution[];
  suffices?: Suffices;
}
