import type { Region } from '../region.ts';
import type { Direction } from './level-set.ts';

/** A side of the box around the optimal decisions. */
export interface Side extends Direction {
  /** How near to the best decision it need come. */
  wanted: number;
  /** How far towards it the cost is known to be flat. */
  flatFor: number;
}

/** A side is left once it is within this factor of a decision that is as good as the best. */
const NEAR_ENOUGH = 2;
export const MOST_PROBES = 40;

export const sidesOf = (wanted: number[]): Side[] =>
  wanted.flatMap((amount, axis) =>
    ([-1, 1] as const).map((sign) => ({ axis, sign, wanted: amount, flatFor: 0 })),
  );

/** The corner of the box that holds a side's end. */
export const cornerOf = (box: Region, { sign }: Side): number[] => (sign > 0 ? box.upper : box.lower);

export const isNearEnough = ({ wanted, flatFor }: Side, distance: number): boolean =>
  distance <= Math.max(wanted, NEAR_ENOUGH * flatFor);

/**
 * How far out to probe. The flat part ends between `flatFor` and `distance`. Those can differ by orders of magnitude,
 * so the probe bisects them on a logarithmic scale.
 */
export const nextProbe = ({ wanted, flatFor }: Side, distance: number): number =>
  Math.max(wanted / 2, Math.sqrt(flatFor * distance));
