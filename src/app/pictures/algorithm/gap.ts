import type { Run, Trace } from '../../../core/experiments/assemble.ts';
import { logAxis } from '../../charts/axes.ts';
import type { ChartSpec, LinePoint, Series } from '../../charts/spec.ts';
import { styleOf } from '../../controls/models.ts';
import { momentsOf } from '../playback/moment.ts';
import { ghostLine, iterationAxis, noticeOf, pinnedRuns } from './progress.ts';

/** Gaps below this share of the tolerance are drawn at it: zero has no place on a log scale. */
const SMALLEST_GAP = 0.01;

export function gapChart(trace: Trace, position: number | null, ghost?: Trace): ChartSpec {
  const { tolerance } = trace.scenario;
  const gaps = (steps: Run['steps'], { scale } = trace.instance): LinePoint[] => {
    let best = Infinity;
    return steps.map(({ k, lower, upper }) => {
      best = Math.min(best, upper ?? Infinity);
      const gap = Math.max(SMALLEST_GAP * tolerance, (best - lower) / scale);
      return [k, gap < Infinity ? gap : null];
    });
  };
  const moments = momentsOf(trace, position);
  const pinned = pinnedRuns(ghost);
  const runs = [...moments.map(({ run }) => run), ...pinned];
  return {
    title: 'The bounds close in',
    notice: noticeOf(moments),
    x: iterationAxis(runs),
    frame: position,
    y: logAxis('Gap ÷ money at stake', [
      tolerance,
      ...runs.flatMap(({ steps }) => gaps(steps).map(([, gap]) => gap)),
    ]),
    series: [
      ...pinned.map((run) => ghostLine(run, gaps(run.steps, ghost?.instance))),
      ...moments.map(({ run, answered }): Series => {
        const style = styleOf(run.model);
        return { kind: 'line', ...style, label: `${style.label} gap`, points: gaps(answered) };
      }),
      { kind: 'rule', label: 'Tolerance', colour: 'var(--ink)', axis: 'y', at: tolerance, dash: '2 2' },
    ],
  };
}
