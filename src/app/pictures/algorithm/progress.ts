import type { Run, Trace } from '../../../core/experiments/assemble.ts';
import { formatGap, plural } from '../../../core/format.ts';
import { tightAxis } from '../../charts/axes.ts';
import type { Axis, LinePoint, Series } from '../../charts/spec.ts';
import { styleOf } from '../../controls/models.ts';
import { GHOST_OPACITY } from '../ghost.ts';
import { type Moment, momentsOf } from '../playback/moment.ts';

/** What the charts of the bounds and of the gap share. */

/** From the whole trace, not the part played, so that the axes hold still. */
export function iterationAxis(runs: Run[]): Axis {
  const last = Math.max(2, ...runs.map(({ steps }) => steps.length));
  const stride = last > 40 ? 10 : 5;
  return tightAxis('Iteration k', [1, stride * Math.ceil(last / stride)], 0.02, true);
}

function progress({ run, moved, best, finished }: Moment): string {
  const { label } = styleOf(run.model);
  const count = plural(run.steps.length, 'iteration');
  if (finished)
    return run.end?.status === 'optimal'
      ? `${label}’s bounds meet after ${count}`
      : `${label}’s bounds have not met after ${count}`;
  const gap = (best?.upper ?? Infinity) - (moved.at(-1)?.lower ?? -Infinity);
  return Number.isFinite(gap)
    ? `${label}’s best try is at most ${formatGap(gap)} from the best of all`
    : `${label} is not yet bounded on both sides`;
}

export const pinnedRuns = (ghost?: Trace): Run[] =>
  ghost ? momentsOf(ghost, null).map(({ run }) => run) : [];

export function ghostLine({ model }: Run, points: LinePoint[]): Series {
  const { label, colour, dash } = styleOf(model);
  return { kind: 'line', label: `${label} pinned`, colour, dash, opacity: GHOST_OPACITY, points };
}

const hasMet = ({ finished, run }: Moment): boolean => finished && run.end?.status === 'optimal';

export const noticeOf = (moments: Moment[]): string =>
  moments.length > 0
    ? `${moments.map((moment, i) => (i > 0 && moments.every(hasMet) ? `${styleOf(moment.run.model).label}’s after ${moment.run.steps.length}` : progress(moment))).join('; ')}.`
    : 'There are no bounds to show.';
