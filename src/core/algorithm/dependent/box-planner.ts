import TinyQueue from 'tinyqueue';
import { Stall } from '../../errors.ts';
import { dot, extent } from '../../numerics/dense.ts';
import { halvesOf, leastOfLinear, middleOf, trimmed } from '../boxes.ts';
import { localSearch, type Tried } from './local-search.ts';
import { nearestAllowed, type Region } from '../region.ts';
import type { ConvexObjective, Planner } from '../types.ts';

export interface BoundedBox {
  id: number;
  lower: number[];
  upper: number[];
  /** No decision in the box costs less; +∞ if all their sets are empty. */
  bound: number;
}

export interface BoxLearnt {
  /** The boxes that are new, or have a new bound, in the order in which that happened. */
  boxes: BoundedBox[];
  /** The ids of the boxes that were split. */
  split: number[];
  innerSolves: number;
}

export interface BoxSetting<P> {
  objective: ConvexObjective<P>;
  region: Region;
  start: number[];
  /** A bound on every cost. */
  floor: number;
  /** For each entry, a change that matters about as much as the others'. */
  units: number[];
  /** The true worst case of x; +∞ if its set is empty, and NaN if the solver stalls, as it can where a set is nearly empty. */
  costOf(x: number[]): number;
  /** A bad distribution that is in 𝒫(x) at every x in the box, if one is found. */
  common(box: Region): P | null;
  /** A bound under every distribution of every 𝒫(x) in the box; +∞ if there is none. It need not go above `enough`. */
  bestCase(box: Region, enough: number): number;
  /** How many inner problems those three have solved so far. */
  innerSolves(): number;
  /** The most boxes to examine in one iteration. */
  batch: number;
  /** The most directions that the local search tries in one iteration. */
  pace: number;
  /** Whether inner problems are so cheap that the middle of every box may be tried. */
  tryMiddles: boolean;
  /** If the gap is known never to close: why. */
  hopeless?: string;
}

interface Node<P> {
  id: number;
  box: Region;
  bound: number;
  /** A distribution that counts throughout the box. */
  pooled: P | null;
  examined: boolean;
}

/** In `units`, the narrowest box that is split. The halves of a narrower one would differ only by rounding error. */
const NARROWEST = 1e-9;
/** A run whose gap is known never to close still spends this many iterations looking for a good decision. */
const ITERATIONS_WITHOUT_HOPE = 60;

/** Table 1's outer problem over all of X, by branch and bound: a pooled P counts on the boxes where it is proved to. */
export function boxPlanner<P>(setting: BoxSetting<P>): Planner<P, BoxLearnt> {
  const { objective, region, start, floor, units, batch, costOf } = setting;
  const open = new TinyQueue<Node<P>>([], (a, b) => a.bound - b.bound || b.id - a.id);
  /** The least bound of the boxes that are too narrow to split. */
  let stuck = Infinity;
  let found: Tried = { x: start, cost: Infinity };
  let search: Generator<Tried, void> | undefined;
  let changes: Omit<BoxLearnt, 'innerSolves'> = { boxes: [], split: [] };
  let ids = 0;
  let k = 0;
  let gap = 0;
  let counted = 0;
  let proposed: number[] | undefined;
  let previous: number[] | undefined;

  function consider(tried: Tried): void {
    // A search is worth starting again only from a clearly better place.
    if (tried.cost < found.cost - gap) search = localSearch(region, tried, units, costOf, setting.pace);
    if (tried.cost < found.cost) found = tried;
  }

  /** The cost under one distribution is convex, so it lies above its tangent at the middle. */
  function tangentBound(box: Region, distribution: P | null): number {
    if (!distribution) return -Infinity;
    const x = middleOf(box);
    const slope = objective.slope(x, distribution);
    return objective.value(x, distribution) - dot(slope, x) + leastOfLinear(box, slope);
  }

  function keep(node: Node<P>): void {
    const { id, box, bound } = node;
    changes.boxes.push({ id, lower: box.lower, upper: box.upper, bound });
    if (bound < Infinity) open.push(node);
  }

  function examine(node: Node<P>): void {
    const { box } = node;
    const pooled = setting.common(box);
    const bound = pooled ? tangentBound(box, pooled) : setting.bestCase(box, found.cost);
    keep({ ...node, bound: Math.max(node.bound, bound), pooled: pooled ?? node.pooled, examined: true });
    if (bound >= found.cost - gap || !(setting.tryMiddles || found.cost === Infinity)) return;
    const x = nearestAllowed(box, middleOf(box));
    consider({ x, cost: costOf(x) });
  }

  function split({ id, box, bound, pooled }: Node<P>): void {
    const widths = units.map((unit, i) => (box.upper[i] - box.lower[i]) / unit);
    const widest = extent(widths)[1];
    if (!(widest > NARROWEST)) {
      stuck = Math.min(stuck, bound);
      // Such as a single whole decision, which may well be the best.
      return consider({ x: box.lower, cost: costOf(box.lower) });
    }
    changes.split.push(id);
    for (const half of halvesOf(box, widths.indexOf(widest)))
      keep({
        id: ids++,
        box: half,
        bound: Math.max(bound, tangentBound(half, pooled)),
        pooled,
        examined: false,
      });
  }

  keep({ id: ids++, box: trimmed(region) ?? region, bound: floor, pooled: null, examined: false });

  return {
    propose(best, gapWanted) {
      gap = gapWanted;
      if (best) consider({ x: best.x, cost: best.upper });
      const least = open.peek();
      const lower = Math.min(least?.bound ?? Infinity, stuck);
      if (lower === Infinity && found.cost === Infinity) return null;
      const closed = lower >= found.cost - gap;
      if (!closed && setting.hopeless && k >= ITERATIONS_WITHOUT_HOPE) throw new Stall(setting.hopeless);
      const unproposed = found.x !== proposed && (k === 0 || found.cost < (best?.upper ?? Infinity));
      if (unproposed) proposed = found.x;
      if (unproposed || closed) return { x: found.x, lower: Math.min(lower, found.cost) };
      if (!least || least.bound >= found.cost - gap)
        throw new Stall(
          'A box is too narrow to split, yet its bound is still too low: the cost jumps there.',
        );
      // An order that the adversary cannot answer would end the run.
      const { box } = least;
      const answerable = [middleOf(box), box.lower, box.upper, found.x]
        .map((x) => nearestAllowed(region, x))
        .find((x) => String(x) !== String(previous) && !Number.isNaN(costOf(x)));
      return { x: answerable ?? found.x, lower };
    },
    learn(x) {
      previous = x;
      const step = search?.next().value;
      if (step && step.cost < found.cost) found = step;
      // Few boxes at first, so that the first iterations can be followed by eye.
      let left = Math.min(batch, 2 + Math.floor((k++) ** 2 / 12));
      while (left > 0 && (open.peek()?.bound ?? Infinity) < found.cost - gap) {
        const node = open.pop() as Node<P>;
        if (node.examined) split(node);
        else {
          examine(node);
          left--;
        }
      }
      // The adversary's answer to x is one more.
      const learnt = { ...changes, innerSolves: 1 + setting.innerSolves() - counted };
      changes = { boxes: [], split: [] };
      counted = setting.innerSolves();
      return learnt;
    },
  };
}
