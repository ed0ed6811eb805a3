import { Stall } from '../../errors.ts';
import type { AmbiguitySet, DependentSet, Objective, Planner } from '../types.ts';

/** A pooled distribution, with the decisions at which it counts and its cost there. */
export interface Patch<P> {
  distribution: P;
  /** Positions in `decisions`. */
  cells: Int32Array;
  values: Float64Array;
}

export interface GridLearnt<P> {
  patches: Patch<P>[];
  /** The decisions newly known to have an empty set. */
  excluded: number[];
  /** The inner problems solved in this iteration. */
  innerSolves: number;
}

/** On a larger grid, a patch leaves out the decisions that are already ruled out. The moves are the same. */
export const WHOLE_PATCHES_UP_TO = 10_000;

export interface GridSetting<P> {
  objective: Objective<P>;
  set: DependentSet<P>;
  decisions: readonly number[][];
  /** For each decision, a bound under every distribution: what holds where no pooled one counts. */
  floors: ArrayLike<number>;
  /**
   * A smaller set, whose worst case is pooled too. The worst case of 𝒫(x) itself lies on its boundary, so few
   * neighbouring sets contain it.
   */
  tighter?: AmbiguitySet<P>;
  /** Whether the proof that the last set was empty covers another decision too. */
  provenEmpty?(x: number[]): boolean;
}

/** Table 1's outer problem over finitely many decisions, where a pooled P counts only at those x with P ∈ 𝒫(x). */
export function gridPlanner<P>({
  objective,
  set,
  decisions,
  floors,
  tighter,
  provenEmpty,
}: GridSetting<P>): Planner<P, GridLearnt<P>> {
  /** The worst pooled cost of each decision; +∞ once it is excluded, so that it cannot win. */
  const bounds = Float64Array.from(floors);
  const visited = new Set<number>();
  let live = Int32Array.from(decisions.keys());
  let chosen = 0;

  /** `member` is a decision whose set is known to hold the distribution, whatever rounding says. */
  function pool(distribution: P, member?: number): Patch<P> {
    const cells: number[] = [];
    const values: number[] = [];
    for (const cell of live) {
      const x = decisions[cell];
      if (cell !== member && (bounds[cell] === Infinity || !set.contains(distribution, x))) continue;
      const value = objective.value(x, distribution);
      bounds[cell] = Math.max(bounds[cell], value);
      cells.push(cell);
      values.push(value);
    }
    return { distribution, cells: Int32Array.from(cells), values: Float64Array.from(values) };
  }

  function exclude(): number[] {
    const excluded = provenEmpty
      ? decisions.flatMap((x, cell) =>
          cell !== chosen && bounds[cell] < Infinity && !visited.has(cell) && provenEmpty(x) ? [cell] : [],
        )
      : [];
    excluded.push(chosen);
    for (const cell of excluded) bounds[cell] = Infinity;
    return excluded;
  }

  function shortcut(x: number[]): Patch<P>[] {
    try {
      const answer = tighter?.worstCase(x);
      return answer ? [pool(answer.distribution)] : [];
    } catch (error) {
      if (error instanceof Stall) return []; // the run is right without it
      throw error;
    }
  }

  return {
    propose(best) {
      // A decision whose bound is above the best value will never be chosen.
      if (best && decisions.length > WHOLE_PATCHES_UP_TO)
        live = live.filter((cell) => bounds[cell] <= best.upper || decisions[cell] === best.x);
      for (const cell of live) if (bounds[cell] < bounds[chosen]) chosen = cell;
      return bounds[chosen] < Infinity ? { x: decisions[chosen], lower: bounds[chosen] } : null;
    },
    learn(x, distribution) {
      if (distribution === null) return { patches: [], excluded: exclude(), innerSolves: 1 };
      const patches = [pool(distribution, chosen)];
      const withShortcut = tighter !== undefined && !visited.has(chosen);
      visited.add(chosen);
      return {
        patches: withShortcut ? [...patches, ...shortcut(x)] : patches,
        excluded: [],
        innerSolves: withShortcut ? 2 : 1,
      };
    },
  };
}
