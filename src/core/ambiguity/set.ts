import type { WorstCase } from '../algorithm/types.ts';
import type { Distribution } from '../distribution.ts';
import type { Quadratic } from '../numerics/moment-certificate.ts';
import type { OneProgramSolution } from '../numerics/one-program.ts';
import type { Planning } from '../numerics/planning.ts';

/** An increasing affine image of a disutility, which runs from 0 at the least loss to 1 at the greatest. */
export interface UnitScale {
  fromLoss(loss: number): number;
  /** The sure loss that is as bad as an average on this scale. */
  toLoss(average: number): number;
}

/** What the adversary maximises the average of: a disutility of the loss at each point. */
export interface Stakes {
  losses: Float64Array;
  scaleOver(range: [number, number]): UnitScale;
}

export interface CertifiedWorstCase extends WorstCase<Distribution> {
  /** The dual quadratic in z − centre, on the unit scale of `lossRange`. It lies over the loss at every point. */
  envelope?: Quadratic & { lossRange: [number, number] };
}

/** A set of distributions on the points. It knows neither the loss nor the risk attitude. */
export interface PointSet {
  /** The member of 𝒫(x) with the highest average, or null if there is none. */
  maximise(x: number[], stakes: Stakes): CertifiedWorstCase | null;
  /** The planner's problem and the set's as one program, or null if that fails. Only after an answer from `maximise`. */
  solveWithPlanner?(planning: Planning): OneProgramSolution | null;
  /** Whether P ∈ 𝒫(x). Only a set that can follow the decision has this. */
  contains?(distribution: Distribution, x: number[]): boolean;
  /** Whether the latest proof that a set is empty holds for 𝒫(x) too. */
  provenEmpty?(x: number[]): boolean;
}
