import { Stall } from '../../errors.ts';
import type { Region } from '../region.ts';
import type { AmbiguitySet, Incumbent } from '../types.ts';
import type { AnswerPool } from './answer-pool.ts';
import { type ConvexSetting, tangent } from './convex-planner.ts';
import { encloseBySaddles } from './enclose-by-saddles.ts';
import { extremeOf } from './level-set.ts';
import { cornerOf, isNearEnough, MOST_PROBES, nextProbe, type Side, sidesOf } from './sides.ts';

export interface Enclosing<P> extends ConvexSetting<P> {
  set: AmbiguitySet<P>;
  /** The answers of a run that has all but closed its gap. */
  pool: AnswerPool<P>;
  /** For each entry, how near to the best decision the box need come. Infinity leaves it alone. */
  wanted: number[];
  /** Costs that differ by no more than this cannot be told apart. */
  noise: number;
}

export interface Enclosure<P> {
  best: Incumbent<P>;
  /** Every optimal decision lies in this box. */
  box: Region;
}

/** An LP's bound is the sharper the smaller the box is, so the sides are gone through again while some still halve. */
const MOST_SWEEPS = 4;

/**
 * Boxes in the optimal decisions. For each side of the box, an LP finds the farthest decision that the cuts still allow.
 * The adversary is then asked about a point on the way there. If that costs more than the best, so does all beyond it,
 * by convexity, and its cut takes the far decision away. If not, the cost is flat that far, and the next probe goes further.
 * If the set has a shortcut to the optimum, that goes first, and usually leaves nothing to do.
 *
 * It yields after each probe. Once the adversary stalls, the remaining sides get what the cuts so far can prove.
 */
export function* enclose<P>(
  enclosing: Enclosing<P>,
  start: Incumbent<P>,
): Generator<undefined, Enclosure<P>> {
  const { objective, set, pool, region, wanted, noise, solveLp } = enclosing;
  const box = { ...region, lower: region.lower.slice(), upper: region.upper.slice() };
  const units = wanted.map((amount) => (amount < Infinity ? amount : 1));
  let best = start;
  let stalled = false;

  /** Whether x is as good as the best, for all that the adversary can tell. If not, a new cut says so. */
  function probe(x: number[]): boolean {
    // The LP's point can lie a hair outside the level set. That excess is known already, and would make no new cut.
    const ceiling = Math.max(best.upper, pool.model.heightAt(x)) + noise;
    if (pool.cutAt(x).value > ceiling) return false;
    const answer = set.worstCase(x);
    if (!answer) return false;
    const cut = tangent(objective, x, answer.distribution);
    pool.add(cut, answer.distribution);
    const upper = Math.max(cut.value, answer.upper ?? -Infinity);
    if (upper < best.upper - noise && !region.whole) best = { x, upper, distribution: answer.distribution };
    return cut.value <= ceiling;
  }

  /** Returns whether the side has come at least halfway in. */
  function* tighten(side: Side): Generator<undefined, boolean> {
    const { axis, sign } = side;
    const ends = cornerOf(box, side);
    const away = (amount: number): number => sign * (amount - best.x[axis]);
    const before = ends[axis];
    for (let probes = 0; probes < MOST_PROBES && away(ends[axis]) > side.wanted; probes++) {
      const levelSet = { cuts: pool.model.allCuts(), ceiling: best.upper + noise, box, centre: best.x };
      const far = extremeOf(levelSet, side, units, solveLp);
      if (!far) break;
      if (away(far.bound) < away(ends[axis])) ends[axis] = away(far.bound) > 0 ? far.bound : best.x[axis];
      const distance = away(far.x[axis]);
      if (stalled || isNearEnough(side, Math.min(distance, away(ends[axis])))) break;

      const aim = nextProbe(side, distance);
      const from = best;
      try {
        const isFlat = probe(from.x.map((entry, i) => entry + (aim / distance) * (far.x[i] - entry)));
        if (isFlat) side.flatFor = best === from ? aim : 0;
      } catch (error) {
        if (!(error instanceof Stall)) throw error;
        stalled = true;
      }
      yield;
    }
    return away(ends[axis]) < away(before) / 2;
  }

  const sides = sidesOf(wanted);
  if (set.saddle)
    yield* encloseBySaddles(set.saddle, { region, x: best.x, ceiling: best.upper + noise }, box, sides);
  for (let sweep = 0; sweep < MOST_SWEEPS; sweep++) {
    let hasShrunk = false;
    for (const side of sides) if (yield* tighten(side)) hasShrunk = true;
    if (!hasShrunk || stalled) break;
  }
  return { best, box };
}
