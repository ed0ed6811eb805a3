import { sum } from '../../numerics/dense.ts';
import type { Region } from '../region.ts';
import type { FindSaddle, Separable } from '../types.ts';
import { cornerOf, isNearEnough, MOST_PROBES, nextProbe, type Side } from './sides.ts';

const BISECTIONS = 30;

/**
 * Moves the sides of `box` in towards the best decision x, whose cost is at most `ceiling`. For each side, the shortcut
 * solves the problem on the part of the region that lies a little beyond x. The cut of that answer rises towards the
 * side, and excludes all amounts at which it passes the ceiling. Where x lies on a kink, any of the cuts does that.
 *
 * It yields after each answer, and leaves a side as it is if the shortcut fails.
 */
export function* encloseBySaddles<P>(
  findSaddle: FindSaddle<P>,
  { region, x, ceiling }: { region: Region; x: number[]; ceiling: number },
  box: Region,
  sides: Side[],
): Generator<undefined, void> {
  const distanceOf = (side: Side): number => side.sign * (cornerOf(box, side)[side.axis] - x[side.axis]);

  /** A cut that rules out the best decision itself has been lifted by rounding. */
  const allowsBest = ({ least, rise }: Separable): boolean =>
    least + sum(x.map((entry, i) => rise(i, entry))) <= ceiling;

  /** Along one entry a cut is convex, so it only rises beyond its lowest place. */
  function cutOff(side: Side, cut: Separable): void {
    const { axis, sign } = side;
    const corner = cornerOf(box, side);
    const isExcluded = (amount: number): boolean =>
      sign * (amount - cut.x[axis]) > 0 && cut.least + cut.rise(axis, amount) > ceiling;
    if (distanceOf(side) <= side.wanted || !isExcluded(corner[axis])) return;
    let inside = x[axis];
    for (let round = 0; round < BISECTIONS; round++) {
      const middle = (inside + corner[axis]) / 2;
      if (isExcluded(middle)) corner[axis] = middle;
      else inside = middle;
    }
  }

  for (const side of sides) {
    const { axis, sign } = side;
    for (let probes = 0; probes < MOST_PROBES && !isNearEnough(side, distanceOf(side)); probes++) {
      const aim = nextProbe(side, distanceOf(side));
      const nearEnd = sign > 0 ? 'lower' : 'upper';
      const found = findSaddle({ ...region, [nearEnd]: region[nearEnd].with(axis, x[axis] + sign * aim) });
      if (!found || !allowsBest(found.cut)) break;
      for (const other of sides) cutOff(other, found.cut);
      if (distanceOf(side) > aim) side.flatFor = aim;
      yield;
    }
  }
}
