import type { Region } from '../algorithm/region.ts';
import type { Space } from '../ambiguity/any/space.ts';
import type { Distribution } from '../distribution.ts';
import type { Method } from '../methods.ts';
import type { Model } from '../models.ts';
import type { RiskAttitude } from './attitudes/attitude.ts';
import type { Grid } from './grid.ts';
import type { Loss } from './loss.ts';
import type { Note } from './note.ts';
import type { Answer } from './result.ts';
import type { Sample } from './sample.ts';
import { legibleUtility } from './utility.ts';

/** Points, a loss, a region and a risk attitude: all that a run needs, for any model and method. */
export interface Problem extends Sample {
  loss: Loss;
  attitude: RiskAttitude;
  region: Region;
  /** The first decision, which lies in the region. */
  start: number[];
  /** Decisions to play before the planner's own, in a convex problem. */
  ownMoves?: number[][];
  /** Whether the sets follow the decision, so that the problem is not convex. */
  follows?: boolean;
  /** The decisions to keep to, if not all of the region. */
  grid: Grid | null;
  /** S, a typical size of the losses. */
  scale: number;
  /** As a share of S. */
  tolerance: number;
  maxIterations: number;
  /** Bounds on every loss in the region; infinite where none is known. */
  lossRange: [number, number];
  /** Throws an `InputError` for a model or method that does not suit the problem. */
  admit?(model: Model, method: Method): void;
  /** Given if the adversary may use any point of a box. For a model that can: the box, and what it changes. It may throw like `admit`. */
  widened?(model: Model): (Pick<Problem, 'region' | 'start' | 'lossRange'> & { space: Space }) | undefined;
  /** A decision with each entry that misses a kink of the loss, or a limit, by a hair put exactly on it. */
  snap?(x: number[], region: Region): number[];
  /** What a result adds about an order and its worst case. */
  measures?(order: number[], worst: Distribution): Pick<Answer, 'service'>;
  /** Why a model's set is empty, and the mend, in the problem's own words. */
  whyEmpty(model: Model): string;
  /** What a reader should know about the problem, and about the answer to it if there is one. */
  remarks(found: Found | null): Note[];
}

/** A model's best order, its loss, and the distributions that are worst for it, or nearly. */
export interface Found {
  model: Model;
  order: number[];
  loss: number;
  worst: Distribution[];
}

/** Whether exp(L/ρ) varies little enough to be cut and drawn as it is. */
export const isTame = ({ lossRange, attitude }: Problem): boolean => legibleUtility(lossRange, attitude.rho);
