import type { BoundedBox } from '../../../core/algorithm/dependent/box-planner.ts';
import { formatCount, plural } from '../../../core/format.ts';
import { momentOf } from '../playback/moment.ts';
import type { RunProps } from '../props.ts';

/** The boxes that cover X at a playback position, by what is known of them. */
export interface LiveBoxes {
  /** They may still hold an order that beats the best so far by more than the tolerance. */
  open: BoundedBox[];
  ruledOut: BoundedBox[];
  excluded: BoundedBox[];
}

export function liveBoxes({ trace, run, position }: RunProps): LiveBoxes {
  const { answered, best } = momentOf(run, position);
  const live = new Map<number, BoundedBox>();
  for (const { learnt } of answered) {
    if (!learnt || !('boxes' in learnt)) continue;
    for (const box of learnt.boxes) live.set(box.id, box);
    for (const id of learnt.split) live.delete(id);
  }
  const enough = (best?.upper ?? Infinity) - trace.scenario.tolerance * trace.instance.scale;
  const sorted: LiveBoxes = { open: [], ruledOut: [], excluded: [] };
  for (const box of live.values())
    sorted[box.bound === Infinity ? 'excluded' : box.bound >= enough ? 'ruledOut' : 'open'].push(box);
  return sorted;
}

export function boxesInWords({ open, ruledOut, excluded }: LiveBoxes, alpha: number): string {
  const count = open.length + ruledOut.length + excluded.length;
  if (alpha === 0) return 'With α = 0 the problem is convex, and needs no boxes.';
  if (count === 0) return 'Nothing is known yet: all orders lie in one box.';
  const state =
    open.length > 0
      ? `Of these, ${formatCount(open.length)} could still hold a better order`
      : ruledOut.length > 0
        ? 'None can beat the best order by more than the tolerance. Orders beyond the limits were not searched'
        : 'Every set is empty';
  return `The orders lie in ${plural(count, 'box', 'boxes')}. ${state}.`;
}
