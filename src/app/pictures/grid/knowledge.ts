import { type Patch, WHOLE_PATCHES_UP_TO } from '../../../core/algorithm/dependent/grid-planner.ts';
import type { Distribution } from '../../../core/distribution.ts';
import type { Grid } from '../../../core/problem/grid.ts';
import type { RunStep } from '../../../core/problem/run.ts';
import type { Moment } from '../playback/moment.ts';

export interface PooledPatch extends Patch<Distribution> {
  k: number;
  /** The order that it answered. */
  order: number[];
  /** Whether it is the worst case of the tighter set, which `accelerated` pools as well. */
  tighter: boolean;
}

/** What the planner knows after some answers. */
export interface Knowledge {
  patches: PooledPatch[];
  /** The lower bound at each grid order; null once it is excluded. */
  bounds: (number | null)[];
}

export function knowledgeAfter({ floors }: Grid, answered: RunStep[]): Knowledge {
  const bounds = floors.slice();
  const patches: PooledPatch[] = [];
  for (const { k, x, learnt } of answered) {
    if (!learnt || !('patches' in learnt)) continue;
    for (const cell of learnt.excluded) bounds[cell] = Infinity;
    learnt.patches.forEach((patch, i) => {
      patches.push({ ...patch, k, order: x, tighter: i > 0 });
      const { cells, values } = patch;
      for (let e = 0; e < cells.length; e++) if (values[e] > bounds[cells[e]]) bounds[cells[e]] = values[e];
    });
  }
  return { patches, bounds: Array.from(bounds, (bound) => (bound < Infinity ? bound : null)) };
}

/** The answer to picture: the latest one, or that to the best order once the run is over. Of two answers to one order, it is the later. */
export function answerInFocus(
  patches: PooledPatch[],
  { finished, best, answered }: Moment,
): PooledPatch | undefined {
  const latest = (finished ? best : answered.at(-1))?.k ?? 0;
  return patches.findLast(({ k }) => k <= latest);
}

/** Whether a patch lists every order at which it counts. On a larger grid it leaves out those already ruled out. */
export const hasWholePatches = ({ decisions }: Grid): boolean => decisions.length <= WHOLE_PATCHES_UP_TO;
