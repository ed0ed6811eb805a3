import type { Run, Trace } from '../../../core/experiments/assemble.ts';
import { capitalised, formatNumber, plural } from '../../../core/format.ts';
import { extent } from '../../../core/numerics/dense.ts';
import { finite, linearAxis, logAxis, tightAxis } from '../../charts/axes.ts';
import type { Axis, ChartSpec, LinePoint, Series } from '../../charts/spec.ts';
import { styleOf } from '../../controls/models.ts';
import { GHOST_OPACITY } from '../ghost.ts';
import { type Moment, momentsOf } from '../playback/moment.ts';
import { boundNames, type Units, unitsOf } from '../units.ts';

type Reading = Units & { bestOnly: boolean };

const lowers = (steps: Run['steps'], units: Units): LinePoint[] =>
  steps.map(({ k, lower }) => [k, lower > -Infinity ? units.cost(lower) : null]);
/** A search over all orders tries far corners to rule them out, so there only the best so far tells a story. */
function uppers(steps: Run['steps'], { cost, bestOnly }: Reading): LinePoint[] {
  let best = Infinity;
  return steps.map(({ k, upper }) => {
    best = Math.min(best, upper ?? Infinity);
    const value = bestOnly ? best : (upper ?? Infinity);
    return [k, value < Infinity ? cost(value) : null];
  });
}

/** From the whole trace, not the part played, so that the axes hold still. */
function iterationAxis(runs: Run[]): Axis {
  const last = Math.max(2, ...runs.map(({ steps }) => steps.length));
  const stride = last > 40 ? 10 : 5;
  return tightAxis('Iteration k', [1, stride * Math.ceil(last / stride)], 0.02, true);
}

/** Shows the answers and the approach to them, leaving the wild first bounds off the scale unless `whole`. */
function valueAxis(runs: Run[], units: Reading, whole: boolean): Axis {
  const finals: number[] = [];
  const values: number[] = [];
  const distances: number[] = [];
  for (const { steps } of runs) {
    const highs = finite(uppers(steps, units).map(([, v]) => v));
    if (highs.length === 0) continue;
    const final = extent(highs)[0];
    finals.push(final);
    for (const value of [...highs, ...finite(lowers(steps, units).map(([, t]) => t))]) {
      values.push(value);
      distances.push(Math.abs(value - final));
    }
  }
  const [least, most] = extent(finals);
  const usual = distances.sort((a, b) => a - b)[Math.floor(0.7 * distances.length)];
  const reach = whole ? Infinity : Math.max(0.6 * (most - least), 2.5 * usual);
  const [lowest, highest] = extent(values);
  return linearAxis(units.title, [Math.max(lowest, least - reach), Math.min(highest, most + reach)]);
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
    ? `${label}’s best promise is known to within ${formatNumber(gap, 2)}`
    : `${label} is not yet bounded on both sides`;
}

const pinnedRuns = (ghost?: Trace): Run[] => (ghost ? momentsOf(ghost, null).map(({ run }) => run) : []);

function ghostLine({ model }: Run, points: LinePoint[]): Series {
  const { label, colour, dash } = styleOf(model);
  return { kind: 'line', label: `${label} pinned`, colour, dash, opacity: GHOST_OPACITY, points };
}

const hasMet = ({ finished, run }: Moment): boolean => finished && run.end?.status === 'optimal';

const noticeOf = (moments: Moment[]): string =>
  moments.length > 0
    ? `${moments.map((moment, i) => (i > 0 && moments.every(hasMet) ? `${styleOf(moment.run.model).label}’s after ${moment.run.steps.length}` : progress(moment))).join('; ')}.`
    : 'There are no bounds to show.';

export function boundsChart(trace: Trace, position: number | null, ghost?: Trace, whole = false): ChartSpec {
  const units = { ...unitsOf(trace), bestOnly: trace.instance.dependent && !trace.instance.grid };
  const { tried, hoped } = boundNames(units, units.bestOnly);
  const moments = momentsOf(trace, position);
  const pinned = pinnedRuns(ghost);
  const runs = [...moments.map(({ run }) => run), ...pinned];
  const y = valueAxis(runs, units, whole);
  const offScale: [number, number][] = [];

  const series = moments.flatMap(({ run, moved, answered }): Series[] => {
    const { label, colour, marker, dash } = styleOf(run.model);
    const t = lowers(moved, units);
    const v = uppers(answered, units);
    for (const [k, value] of [...t, ...v]) {
      const clipped = Math.min(y.domain[1], Math.max(y.domain[0], value ?? y.domain[0]));
      if (value !== null && value !== clipped) offScale.push([k, clipped]);
    }
    const answers = v.filter((point) => point[1] !== null);
    const last = answers.at(-1);
    return [
      {
        kind: 'band',
        label: `${label} gap`,
        colour,
        unlisted: true,
        open: 'down',
        points: answers.map(([k, high]) => [k, t[k - 1][1], high]),
      },
      {
        kind: 'line',
        label: `${label} ${tried}`,
        unlisted: true,
        tag: last && { at: [last[0], last[1] ?? 0], text: label },
        colour,
        marker,
        dash,
        points: answers,
        width: answers.length > 60 && !units.bestOnly ? 1.4 : undefined,
      },
      {
        kind: 'line',
        label: `${label} ${hoped}`,
        unlisted: true,
        colour,
        marker,
        dash,
        points: t,
        hollow: true,
      },
    ];
  });
  const key = (label: string, hollow: boolean, drawn: boolean): Series[] =>
    drawn
      ? [{ kind: 'dots', label, colour: 'var(--ink)', marker: 'circle', hollow, key: true, points: [] }]
      : [];
  series.unshift(
    ...key(
      capitalised(tried),
      false,
      moments.some(({ best }) => best),
    ),
    ...key(
      capitalised(hoped),
      true,
      moments.some(({ moved }) => moved.some(({ lower }) => lower > -Infinity)),
    ),
    ...pinned.map((run) =>
      ghostLine(run, [...uppers(run.steps, units), [0, null], ...lowers(run.steps, units)]),
    ),
  );
  if (offScale.length > 0)
    series.push({
      kind: 'dots',
      label: 'Off the scale',
      colour: 'var(--muted)',
      marker: 'cross',
      size: 6,
      flag: true,
      points: offScale,
    });
  return units.orient({
    title: 'The bounds close in',
    notice: noticeOf(moments),
    x: iterationAxis(runs),
    y,
    series,
    steady: true,
    frame: position,
  });
}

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
