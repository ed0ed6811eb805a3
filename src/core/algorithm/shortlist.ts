import { sum } from '../numerics/dense.ts';
import { type Region, withinBudget } from './region.ts';
import type { SeparableCut } from './types.ts';

/** With more candidates than this, going through them is no quicker than branch and bound. */
const MOST_CANDIDATES = 400_000;
const MOST_AMOUNTS = 64;

/** For each entry, the whole amounts that matter, and what each adds to the least that the entry's term can be. */
type Menu = { amounts: number[]; extras: number[] }[];

function menuOf({ term }: SeparableCut, { lower, upper }: Region, near: number[], ceiling: number) {
  const valleys = near.map((start, i) => {
    let [at, least] = [start, term(i, start)];
    for (const step of [-1, 1]) {
      for (
        let steps = 0;
        at + step >= lower[i] && at + step <= upper[i] && term(i, at + step) < least;
        steps++
      ) {
        if (steps > MOST_AMOUNTS) return null;
        least = term(i, (at += step));
      }
    }
    return { at, least };
  });
  if (!valleys.every((valley) => valley !== null)) return null;
  const least = sum(valleys.map((valley) => valley.least));
  const menu: Menu = valleys.map(({ at, least: own }, i) => {
    const [amounts, extras] = [[at], [0]];
    for (const step of [-1, 1]) {
      for (
        let amount = at + step;
        amount >= lower[i] && amount <= upper[i] && amounts.length <= MOST_AMOUNTS;
        amount += step
      ) {
        const extra = term(i, amount) - own;
        if (least + extra >= ceiling) break;
        amounts.push(amount);
        extras.push(extra);
      }
    }
    return { amounts, extras };
  });
  return menu.every(({ amounts }) => amounts.length <= MOST_AMOUNTS) ? { menu, least } : null;
}

/**
 * Every whole decision that may still cost less than some ceiling, each with a lower bound. Near the end of a run they are
 * few but nearly equal, which is the worst case for branch and bound: it would prove the same thing afresh for every cut.
 */
export class Shortlist {
  private readonly menu: Menu;
  /** Row-major places in the menu. */
  private readonly choices: Uint8Array;
  private readonly bounds: Float64Array;
  private count: number;

  private constructor(menu: Menu, choices: Uint8Array, bounds: number[]) {
    this.menu = menu;
    this.choices = choices;
    this.bounds = Float64Array.from(bounds);
    this.count = bounds.length;
  }

  /** The decisions at which `cut` is below `ceiling`, or null if they are too many. `near` is a good one. */
  static below(cut: SeparableCut, region: Region, near: number[], ceiling: number): Shortlist | null {
    const found = menuOf(cut, region, near, ceiling - cut.offset);
    if (!found) return null;
    const { menu, least } = found;
    const n = menu.length;
    const choices = new Uint8Array(MOST_CANDIDATES * n);
    const bounds: number[] = [];
    const [places, x] = [new Uint8Array(n), near.slice()];
    let visits = 0;
    function visit(i: number, bound: number): void {
      if (i === n) {
        if (++visits > MOST_CANDIDATES || !withinBudget(region, x)) return;
        choices.set(places, n * (bounds.push(bound) - 1));
        return;
      }
      const { amounts, extras } = menu[i];
      for (let place = 0; place < amounts.length && visits <= MOST_CANDIDATES; place++) {
        if (bound + extras[place] >= ceiling) continue;
        places[i] = place;
        x[i] = amounts[place];
        visit(i + 1, bound + extras[place]);
      }
    }
    visit(0, cut.offset + least);
    return visits > MOST_CANDIDATES ? null : new Shortlist(menu, choices, bounds);
  }

  /** Raises the bounds by a cut, and drops the decisions that reach the ceiling. */
  apply({ offset, term }: SeparableCut, ceiling: number): void {
    const { menu, choices, bounds } = this;
    const n = menu.length;
    const table = new Float64Array(n * MOST_AMOUNTS);
    menu.forEach(({ amounts }, i) =>
      amounts.forEach((amount, place) => (table[i * MOST_AMOUNTS + place] = term(i, amount))),
    );
    let kept = 0;
    for (let c = 0; c < this.count; c++) {
      let height = offset;
      for (let i = 0; i < n; i++) height += table[i * MOST_AMOUNTS + choices[c * n + i]];
      height = Math.max(height, bounds[c]);
      if (height >= ceiling) continue;
      if (kept < c) for (let i = 0; i < n; i++) choices[kept * n + i] = choices[c * n + i];
      bounds[kept++] = height;
    }
    this.count = kept;
  }

  /** The decision with the least bound; null if none is left. */
  first(): { x: number[]; lower: number } | null {
    const { menu, choices, bounds, count } = this;
    let best = 0;
    for (let c = 1; c < count; c++) if (bounds[c] < bounds[best]) best = c;
    return count === 0
      ? null
      : { x: menu.map(({ amounts }, i) => amounts[choices[best * menu.length + i]]), lower: bounds[best] };
  }
}
