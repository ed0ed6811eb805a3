import { sum } from '../numerics/dense.ts';
import { type ConvexSetting, OUTER_SHARE, type OuterSolution } from './convex-planner.ts';
import { Pool } from './pool.ts';
import { nearestAllowed, type Region, withinBudget } from './region.ts';
import { Shortlist } from './shortlist.ts';
import type { Incumbent, Move, SeparableCut } from './types.ts';

/** From a whole point, steps of one unit that lower the cost. A few sweeps are enough to polish a rounded point. */
function descend(region: Region, start: number[], cost: (x: number[]) => number): number[] {
  let [x, value] = [start, cost(start)];
  for (let sweep = 0, moved = true; moved && sweep < 3; sweep++) {
    moved = false;
    for (const i of x.keys()) {
      for (const amount of [x[i] - 1, x[i] + 1]) {
        const next = x.with(i, amount);
        if (amount < region.lower[i] || amount > region.upper[i] || !withinBudget(region, next)) continue;
        const nextValue = cost(next);
        if (nextValue < value) [x, value, moved] = [next, nextValue, true];
      }
    }
  }
  return x;
}

/** The proof of the relaxed bound, with a separable cut in place of each tangent. It is at least as high everywhere. */
function separableProof<P>(pool: Pool<P>, { objective }: ConvexSetting<P>): SeparableCut | null {
  const { shares, prices, allowance } = pool.proof();
  const cuts = shares.flatMap(({ at, distribution }) => objective.separate?.(at, distribution) ?? []);
  if (cuts.length === 0) return null;
  const mixed = (read: (cut: SeparableCut) => number): number =>
    sum(cuts.map((cut, e) => shares[e].share * read(cut)));
  return {
    offset: mixed(({ offset }) => offset) - allowance,
    term: (i, amount) => mixed(({ term }) => term(i, amount)) + prices[i] * amount,
  };
}

/** Before a shortlist is drawn up, the relaxed problem is solved to this share of the gap. */
const SHARP = 0.1;

type Accuracy = (bound: number) => number;

/**
 * Table 1's outer problem over whole decisions. It tries the cheapest means first: rounding the relaxed answer, then a
 * shortlist of all that could still be best, and then branch and bound. If `eager`, any clear progress is enough.
 */
export function wholeSolver<P>(
  pool: Pool<P>,
  setting: ConvexSetting<P>,
  eager: boolean,
): (best: Incumbent<P>, tolerance: number, accuracy: Accuracy) => OuterSolution {
  const { region, objective } = setting;
  let lower = -Infinity;
  let shortlist: Shortlist | null = null;

  function pick(list: Shortlist, best: Incumbent<P>, accuracy: Accuracy): Move {
    for (;;) {
      const first = list.first();
      if (!first || first.lower >= best.upper) return { x: best.x, lower: best.upper };
      lower = Math.max(lower, first.lower);
      const good = first.lower + accuracy(lower);
      const { value, distribution } = pool.worstAt(first.x, Math.max(best.upper, good + pool.noise));
      if (value <= good || !objective.separate) return { x: first.x, lower };
      list.apply(objective.separate(first.x, distribution), best.upper);
    }
  }

  return (best, tolerance, accuracy) => {
    if (shortlist) return pick(shortlist, best, accuracy);
    const relaxed = pool.minimise(best.x, tolerance, accuracy);
    lower = Math.max(lower, relaxed.lower);
    let found = { x: best.x, value: pool.worstAt(best.x).value };
    let next = descend(region, nearestAllowed(region, relaxed.x), (x) => pool.worstAt(x).value);
    for (let idle = 0, round = 0, failure: string | undefined; ; idle++, round++) {
      const known = pool.model.heightAt(next);
      const { value } = pool.cutAt(next);
      if (value > known + pool.noise) idle = 0;
      if (value < found.value) found = { x: next, value };
      const promising = eager && best.upper - found.value > OUTER_SHARE * (best.upper - lower);
      if (promising || failure || idle > 2 || found.value - lower <= accuracy(lower))
        return { x: found.x, lower, failure };

      if (round === 0) {
        // The closer the relaxed bound, the shorter the list.
        lower = Math.max(
          lower,
          pool.minimise(relaxed.x, tolerance, (bound) =>
            Math.min(accuracy(bound), SHARP * (best.upper - bound)),
          ).lower,
        );
        const proof = separableProof(pool, setting);
        shortlist = proof && Shortlist.below(proof, region, found.x, best.upper);
        if (shortlist) return pick(shortlist, best, accuracy);
      }
      ({
        x: next,
        lower,
        failure,
      } = pool.model.minimiseWhole(found.x, { ...relaxed, lower }, accuracy(lower)));
    }
  };
}
