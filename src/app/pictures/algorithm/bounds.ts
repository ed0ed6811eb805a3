import type { Run, Trace } from '../../../core/experiments/assemble.ts';
import { formatNumber } from '../../../core/format.ts';
import { clamp, extent } from '../../../core/numerics/dense.ts';
import { finite, linearAxis } from '../../charts/axes.ts';
import type { Axis, ChartSpec, LinePoint, Point, Series } from '../../charts/spec.ts';
import { styleOf } from '../../controls/models.ts';
import { type Moment, momentsOf } from '../playback/moment.ts';
import { algorithmUnitsOf, boundNames, boundTags, type Units, withProfitScale } from '../units.ts';
import { ghostLine, iterationAxis, noticeOf, pinnedRuns } from './progress.ts';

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

const isOnScale = (point: LinePoint, { domain: [least, most] }: Axis): point is Point =>
  point[1] !== null && point[1] >= least && point[1] <= most;

/** A line is named at its outermost point in view, where the other line is farthest away. `side` is 1 for the top. */
function tagOn(points: LinePoint[], y: Axis, side: 1 | -1, text: string): Series['tag'] {
  const [at] = points.filter((point) => isOnScale(point, y)).sort((a, b) => side * (b[1] - a[1]));
  return at && { at, text };
}

/** A run's two bounds, and the gap between them. Only one run needs to say what they are. */
function boundSeries(
  { run, moved, answered, waiting, best }: Moment,
  units: Reading,
  y: Axis,
  isNamed: boolean,
): Series[] {
  const { label, colour, marker, dash } = styleOf(run.model);
  const names = boundNames(units, units.bestOnly);
  const tags = boundTags(units, units.bestOnly);
  const t = lowers(moved, units);
  const v = uppers(answered, units).filter(([, value]) => value !== null);
  const look = { kind: 'line', unlisted: true, colour, marker, dash } as const;
  // The newest tₖ has no vₖ yet. The best try is carried over to it, so that the gap can be seen as it stands.
  const bestCost = waiting && best && best.upper !== null ? units.cost(best.upper) : undefined;
  const carried: Point[] =
    best && bestCost !== undefined
      ? [
          [best.k, bestCost],
          [moved.length, bestCost],
        ]
      : [];
  return [
    {
      kind: 'band',
      label: `${label} gap`,
      colour,
      unlisted: true,
      open: 'down',
      points: [...v, ...carried.slice(1)].map(([k, high]) => [k, t[k - 1][1], high]),
    },
    {
      kind: 'line',
      label: `${label} best try`,
      unlisted: true,
      guide: true,
      colour,
      width: 1.2,
      points: carried,
    },
    {
      ...look,
      label: `${label} ${names.tried}`,
      points: v,
      width: v.length > 60 && !units.bestOnly ? 1.4 : undefined,
      tag: isNamed ? tagOn(v, y, 1, tags.tried) : undefined,
    },
    {
      ...look,
      label: `${label} ${names.hoped}`,
      points: t,
      hollow: true,
      tag: isNamed ? tagOn(t, y, -1, tags.hoped) : undefined,
    },
  ];
}

/** Names a run at its last point. Once its bounds have met, a line leads from there to its promise, on the scale of profit. */
function runLabel(trace: Trace, moment: Moment, units: Reading, x: Axis): Series[] {
  const { run, answered, finished, answer } = moment;
  const { label, colour } = styleOf(run.model);
  const look = {
    kind: 'line',
    label: `${label} answer`,
    colour,
    width: 1,
    dash: '2 2',
    guide: true,
  } as const;
  if (finished && run.end?.status === 'optimal' && answer && answer.upper !== null) {
    const height = units.cost(answer.upper);
    const end: Point = [x.domain[1], height];
    const text = `${label} promises ${formatNumber(0 - answer.upper)}`;
    return [{ ...look, points: [[answered.length, height], end], tag: { at: end, text } }];
  }
  const [k, value] = uppers(answered, units).findLast((point) => point[1] !== null) ?? [];
  if (trace.runs.length === 1 || k === undefined) return [];
  return [{ ...look, points: [], tag: { at: [k, value ?? 0], text: label } }];
}

function offScale(moments: Moment[], units: Reading, y: Axis): Series[] {
  const points = moments
    .flatMap(({ moved, answered }) => [...lowers(moved, units), ...uppers(answered, units)])
    .flatMap(([k, value]): Point[] =>
      value === null || isOnScale([k, value], y) ? [] : [[k, clamp(value, ...y.domain)]],
    );
  const look = { colour: 'var(--muted)', marker: 'cross', size: 6, flag: true } as const;
  return points.length > 0 ? [{ kind: 'dots', label: 'Off the scale', ...look, points }] : [];
}

export interface BoundsOptions {
  /** A pinned run, drawn faintly behind. */
  ghost?: Trace;
  /** Whether even the wildest bounds are on the scale. */
  whole?: boolean;
  /** Axes to use instead of those that suit the run, in cost. */
  x?: Axis;
  y?: Axis;
}

export function boundsChart(trace: Trace, position: number | null, options: BoundsOptions = {}): ChartSpec {
  const units = { ...algorithmUnitsOf(trace), bestOnly: trace.instance.dependent && !trace.instance.grid };
  const moments = momentsOf(trace, position);
  const pinned = pinnedRuns(options.ghost);
  const runs = [...moments.map(({ run }) => run), ...pinned];
  const { x = iterationAxis(runs), y = valueAxis(runs, units, options.whole ?? false) } = options;
  return units.orient({
    title: 'The bounds close in',
    notice: noticeOf(moments),
    x,
    y: withProfitScale(y, units),
    series: [
      ...pinned.map((run) =>
        ghostLine(run, [...uppers(run.steps, units), [0, null], ...lowers(run.steps, units)]),
      ),
      ...moments.flatMap((moment, i) => boundSeries(moment, units, y, i === 0)),
      ...offScale(moments, units, y),
      ...moments.flatMap((moment) => runLabel(trace, moment, units, x)),
    ],
    steady: true,
    frame: position,
  });
}
