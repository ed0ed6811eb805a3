import { InputError } from '../../errors.ts';
import { pathOf, type Stretch } from '../../numerics/box-quadratic.ts';
import { clamp, dot, sum } from '../../numerics/dense.ts';
import type { Whitening } from '../../numerics/whitening.ts';
import type { SetContext } from '../context.ts';
import type { CertifiedWorstCase, UnitScale } from '../set.ts';

/** A box of points, on which the loss is a sum of one kinked line for each entry of the point. */
export interface Space {
  lower: number[];
  upper: number[];
  /** Below and above the kink; the second is the larger. */
  slopes: [number, number][];
  /** At a decision: where the kinks are, and the loss at that point. */
  kinksAt(x: number[]): Kinks;
}

/** The days from which a set takes its centre. */
export interface Sampled {
  support: Float64Array;
  frame: Whitening;
  context: SetContext;
}

export interface Kinks {
  at: number[];
  loss: number;
}

/** What the adversary maximises the average of: `scale` of the loss, which is first raised to the start of `range`. */
export interface OpenStakes {
  kinks: Kinks;
  range: [number, number];
  scale: UnitScale;
  /** In money: how near the bound must come to the distribution, unless less `suffices`. */
  accuracy: number;
  suffices?(low: number, high: number): boolean;
}

/** A set of distributions on a whole space. It is never empty. */
export type OpenSet = (stakes: OpenStakes) => CertifiedWorstCase;

export function lossIn({ slopes }: Space, { at, loss }: Kinks, point: ArrayLike<number>): number {
  let total = loss;
  for (let i = 0; i < at.length; i++) total += slopes[i][point[i] > at[i] ? 1 : 0] * (point[i] - at[i]);
  return total;
}

export function rangeIn({ lower, upper, slopes }: Space, { at, loss }: Kinks): [number, number] {
  const rises = at.map((kink, i) =>
    [lower[i], clamp(kink, lower[i], upper[i]), upper[i]].map(
      (entry) => slopes[i][entry > kink ? 1 : 0] * (entry - kink),
    ),
  );
  return [
    loss + sum(rises.map((some) => Math.min(...some))),
    loss + sum(rises.map((some) => Math.max(...some))),
  ];
}

/** As a share of the losses along it, more than a path can lose to rounding. */
export const PATH_ROUNDING = 1e-10;

/** One side of each kink. The loss is the largest of these affine pieces. */
export interface Piece {
  /** Per standard deviation. It is `size` times `direction`, whose largest entry is 1. */
  slope: number[];
  size: number;
  direction: number[];
  /** Its value at a point. */
  at(kinks: Kinks, point: ArrayLike<number>): number;
}

/** A space in standard deviations of the entries that vary. The others stay as they are. */
export interface Terrain {
  pieces: Piece[];
  /** Whitens a step, row-major; and WᵀW. */
  W: Float64Array;
  metric: Float64Array;
  /** The steps from a point that stay in the box. */
  room(from: ArrayLike<number>): { lower: number[]; upper: number[] };
  moved(from: ArrayLike<number>, step: number[]): number[];
  /** The steps from a point that gain most on a piece, for each distance. */
  path(from: ArrayLike<number>, piece: Piece): Generator<Stretch>;
}

/** A larger entry of the inverse correlation matrix would leave the paths with too few digits. */
const COLLINEAR = 1e6;

/** The entries that vary, their standard deviations, and a step of one of those in each, whitened. */
function axesOf({ mean, covariance, whiten }: Whitening) {
  const live = [...mean.keys()].filter((i) => covariance[i][i] > 0);
  const sd = live.map((i) => Math.sqrt(covariance[i][i]));
  const columns = live.map((i, a) => whiten(mean.with(i, mean[i] + sd[a])));
  const metric = Float64Array.from(columns.flatMap((first) => columns.map((second) => dot(first, second))));
  return { live, sd, columns, metric };
}

/** Whether some entries follow from the others, or nearly. */
export function isCollinear(frame: Whitening): boolean {
  const { live, metric } = axesOf(frame);
  return frame.rank < live.length || metric.some((entry) => entry > COLLINEAR);
}

export function terrainOf(space: Space, frame: Whitening): Terrain {
  const { mean, rank } = frame;
  const { live, sd, columns, metric } = axesOf(frame);
  if (isCollinear(frame))
    throw new InputError([
      {
        field: 'support',
        message:
          'any demand needs products that do not follow from one another, and these do, or nearly; drop duplicate products, add rows, or keep to the past days',
      },
    ]);

  const pieces = Array.from({ length: 2 ** live.length }, (_, bits): Piece => {
    const sides = mean.map((__, i) => (live.includes(i) ? (bits >> live.indexOf(i)) & 1 : -1));
    const slope = live.map((i, a) => space.slopes[i][sides[i]] * sd[a]);
    const size = Math.max(0, ...slope.map(Math.abs));
    return {
      slope,
      size,
      direction: slope.map((entry) => entry / (size || 1)),
      at({ at, loss }, point) {
        let total = loss;
        for (let i = 0; i < at.length; i++)
          total += space.slopes[i][sides[i] < 0 ? Number(point[i] > at[i]) : sides[i]] * (point[i] - at[i]);
        return total;
      },
    };
  });
  const room: Terrain['room'] = (from) => ({
    lower: live.map((i, a) => (space.lower[i] - from[i]) / sd[a]),
    upper: live.map((i, a) => (space.upper[i] - from[i]) / sd[a]),
  });
  return {
    pieces,
    metric,
    room,
    W: Float64Array.from({ length: rank * rank }, (_, cell) => columns[cell % rank][Math.floor(cell / rank)]),
    moved(from, step) {
      const point = Array.from(from);
      live.forEach((i, a) => (point[i] = clamp(from[i] + sd[a] * step[a], space.lower[i], space.upper[i])));
      return point;
    },
    path: (from, { direction }) => pathOf({ M: metric, b: direction, ...room(from) }),
  };
}

export const stepAt = ({ d0, d1 }: Stretch, t: number): number[] => d0.map((entry, i) => entry + t * d1[i]);
