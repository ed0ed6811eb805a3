import { clamp } from '../../numerics/dense.ts';
import { trimmed } from '../boxes.ts';
import type { Region } from '../region.ts';
import type { Separable } from '../types.ts';

/** The plane value + slope·(x − at), which lies under the cost everywhere. */
export interface Cut {
  at: number[];
  value: number;
  slope: number[];
}

export function heightOf({ at, value, slope }: Cut, x: number[]): number {
  let height = value;
  for (let i = 0; i < x.length; i++) height += slope[i] * (x[i] - at[i]);
  return height;
}

/**
 * A plane as a sum of one term for each entry. It is least at the corner of the box that its slopes point away from.
 */
export function planeOn({ lower, upper }: Region, cut: Cut): Separable {
  const x = cut.slope.map((slope, i) => (slope > 0 ? lower[i] : upper[i]));
  return { x, least: heightOf(cut, x), rise: (i, amount) => cut.slope[i] * (amount - x[i]) };
}

/** The whole number farthest from `from`, towards `to`, that is allowed. Those between are too. */
function farthest(from: number, to: number, allowed: (amount: number) => boolean): number {
  if (from === to || allowed(to)) return to;
  for (;;) {
    const middle = Math.floor((from + to) / 2);
    if (middle === from || middle === to) return from;
    if (allowed(middle)) from = middle;
    else to = middle;
  }
}

/**
 * Shrinks a box of whole decisions to the part in which every cut can be under `ceiling`, and gives a bound on that
 * part. A cut is a sum of convex terms, so its minimum on the box is found one entry at a time. An amount is removed
 * if it takes the cut to the ceiling even with all other entries at their best. The box is null if nothing is left.
 */
export function narrow(
  given: Region,
  cuts: Separable[],
  ceiling: number,
): { box: Region | null; least: number } {
  const lower = given.lower.slice();
  const upper = given.upper.slice();
  let highest = -Infinity;
  for (const { x, least, rise } of cuts) {
    let bound = least;
    for (let i = 0; i < x.length; i++) {
      if (x[i] < lower[i]) bound += rise(i, lower[i]);
      else if (x[i] > upper[i]) bound += rise(i, upper[i]);
    }
    if (bound >= ceiling) return { box: null, least: bound };
    if (bound > highest) highest = bound;
    for (let i = 0; i < x.length; i++) {
      if (lower[i] === upper[i]) continue;
      const best = clamp(x[i], lower[i], upper[i]);
      const room = ceiling - bound + rise(i, best);
      const allowed = (amount: number): boolean => !(rise(i, amount) >= room);
      lower[i] = farthest(best, lower[i], allowed);
      upper[i] = farthest(best, upper[i], allowed);
    }
  }
  return { box: trimmed({ ...given, lower, upper }), least: highest };
}
