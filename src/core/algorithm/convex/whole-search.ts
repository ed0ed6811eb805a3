import TinyQueue from 'tinyqueue';
import { Stall } from '../../errors.ts';
import { clamp, extent } from '../../numerics/dense.ts';
import { halvesOf, trimmed } from '../boxes.ts';
import { nearestAllowed, type Region } from '../region.ts';
import type { Move, Separable } from '../types.ts';
import { type Accuracy, type ConvexSetting, OUTER_SHARE, type OuterSolution } from './convex-planner.ts';
import { narrow } from './cuts.ts';

/** A planner's outer problem, as the search needs it. */
export interface OuterProblem {
  /** Its value at a decision, or any bound under that which reaches `enough`. */
  costAt(x: number[], enough?: number): number;
  /** Its least on a box, whole or not, and the mixture of cuts that proves it. `from` is a good decision and a known bound. */
  relax(box: Region, from: Move, accuracy: Accuracy): Move & { proof: Separable | null };
}

interface Node {
  box: Region;
  bound: number;
  /** The latest relaxed answer, of this box or of one around it. */
  relaxed?: ReturnType<OuterProblem['relax']>;
  /** How many cuts there were when this box was last narrowed, and last relaxed. */
  narrowedBy: number;
  relaxedBy: number;
}

/** In a box with fewer whole decisions than this, halving and narrowing is quicker than an LP. */
const RELAX_FROM = 2 ** 14;
/**
 * Branch and bound can take exponential time, so a run has this long for all of it, unless its setting says
 * otherwise.
 */
const MOST_SECONDS = 15;

/** An entry this near to a whole number is one. */
const NEARLY_WHOLE = 1e-6;

/**
 * Splits across the entry in which the relaxed answer is least whole; failing that, across the middle of the widest side.
 * Under a budget the dear entries go first, since what is left over for the cheap ones then rounds at little loss.
 */
function halves({ box, relaxed }: Node): Region[] {
  const x = relaxed?.x.map((entry, i) => clamp(entry, box.lower[i], box.upper[i])) ?? box.lower;
  const urgency = x.map((entry, i) => {
    const part = Math.abs(entry - Math.round(entry));
    return part > NEARLY_WHOLE ? part * (box.budget?.cost[i] ?? 1) : -1;
  });
  const most = extent(urgency)[1];
  if (most >= 0) return halvesOf(box, urgency.indexOf(most), x[urgency.indexOf(most)]);
  const widths = box.upper.map((upper, i) => upper - box.lower[i]);
  return halvesOf(box, widths.indexOf(extent(widths)[1]));
}

/**
 * The outer problem over whole decisions, by branch and bound. Every bound is the minimum, on a box, of a cut or a
 * mixture of cuts. The LP only chooses the mixture, and any mixture is a valid cut, so a wrong answer from the LP
 * slows the search but cannot make a bound false. Cuts are never withdrawn, so one tree serves the whole run.
 */
export class WholeSearch {
  private readonly open = new TinyQueue<Node>([], (a, b) => a.bound - b.bound);
  private readonly cuts: Separable[] = [];
  private readonly outer: OuterProblem;
  private readonly cutShort: string;
  private secondsLeft: number;

  constructor({ region, searchSeconds = MOST_SECONDS }: ConvexSetting<unknown>, outer: OuterProblem) {
    this.outer = outer;
    this.secondsLeft = searchSeconds;
    this.cutShort = `The search among whole numbers was cut short after ${searchSeconds} seconds.`;
    this.open.push({ box: trimmed(region) ?? region, bound: -Infinity, narrowedBy: 0, relaxedBy: 0 });
  }

  /** Whenever the outer problem grows, by a cut that holds on the whole region. */
  add(cut: Separable): void {
    this.cuts.push(cut);
  }

  /** `ceiling` is the true cost of `start`: what cannot beat it is dropped for good. If `eager`, any clear progress is enough. */
  minimise(start: number[], ceiling: number, accuracy: Accuracy, eager = false): OuterSolution {
    const { open, outer, cuts } = this;
    const deadline = performance.now() / 1000 + this.secondsLeft;
    let found = { x: start, cost: outer.costAt(start) };

    function tryOut(x: number[]): number {
      const cost = outer.costAt(x, ceiling);
      if (cost < found.cost) found = { x, cost };
      return cost;
    }

    function relax(node: Node): Node {
      const { box, bound } = node;
      const from = { x: node.relaxed?.x ?? found.x, lower: bound };
      try {
        const relaxed = outer.relax(box, from, (lower) =>
          lower < ceiling ? OUTER_SHARE * Math.max(accuracy(lower), found.cost - lower) : Infinity,
        );
        if (relaxed.lower < found.cost) tryOut(nearestAllowed(box, relaxed.x));
        return { ...node, bound: Math.max(bound, relaxed.lower), relaxed, relaxedBy: cuts.length };
      } catch (error) {
        if (error instanceof Stall) return { ...node, relaxedBy: cuts.length }; // halving needs no LP
        throw error;
      }
    }

    /** Does the cheapest thing that may raise a box's bound, and gives what is left of the box. */
    function examine(before: Node): Node[] {
      const { relaxed, narrowedBy } = before;
      const news = cuts.slice(narrowedBy).concat(relaxed?.proof ?? []);
      const { box, least } = narrow(before.box, news.reverse(), ceiling);
      if (!box) return [];
      const node = { ...before, box, bound: Math.max(before.bound, least), narrowedBy: cuts.length };
      if (node.bound > (open.peek()?.bound ?? Infinity)) return [node];
      const count = box.upper.reduce((product, most, i) => product * (most - box.lower[i] + 1), 1);
      if (count === 1) return [{ ...node, bound: Math.max(node.bound, tryOut(box.lower)) }];
      if (count >= RELAX_FROM && node.relaxedBy < cuts.length) return [relax(node)];
      return halves(node).map((half) => ({ ...node, box: half, narrowedBy: 0, relaxedBy: 0 }));
    }

    for (;;) {
      const { x, cost } = found;
      const lower = Math.min(open.peek()?.bound ?? Infinity, cost);
      const promising = eager && ceiling - cost > OUTER_SHARE * (ceiling - lower);
      this.secondsLeft = deadline - performance.now() / 1000;
      if (open.length === 0 || promising || (lower > -Infinity && cost - lower <= accuracy(lower)))
        return { x, lower };
      if (this.secondsLeft <= 0) return { x, lower, failure: this.cutShort };
      for (const node of examine(open.pop() as Node)) if (!(node.bound >= ceiling)) open.push(node);
    }
  }
}
