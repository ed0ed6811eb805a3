import { contours } from 'd3-contour';
import type { Run, Trace } from '../../../core/experiments/assemble.ts';
import type { Landscape, LandscapeInput } from '../../../core/experiments/landscape.ts';
import { formatNumber, plural } from '../../../core/format.ts';
import { linspace } from '../../../core/numerics/dense.ts';
import { finite, tightAxis } from '../../charts/axes.ts';
import type { ChartSpec, LinePoint, Series } from '../../charts/spec.ts';
import { styleOf } from '../../controls/models.ts';
import { momentOf } from '../playback/moment.ts';
import { algorithmUnitsOf } from '../units.ts';

/** The cost over both orders of a two-product problem. */
export interface Terrain {
  trace: Trace;
  run: Run;
  request: LandscapeInput;
}

const SIDE = 27;
/** Contours enclose these shares of the box, so that they crowd where the path does. */
const SHARES = [0.015, 0.06, 0.15, 0.3, 0.5, 0.75];

export function terrainOf(trace: Trace, run: Run): Terrain | null {
  if (!run.end?.best) return null;
  const { lower, upper } = trace.instance.region;
  const orders = linspace(lower[1], upper[1], SIDE).flatMap((second) =>
    linspace(lower[0], upper[0], SIDE).map((first) => [first, second]),
  );
  return { trace, run, request: { scenario: trace.scenario, model: run.model, orders, pool: [] } };
}

export function contourSeries({ trace }: Terrain, { truth }: Landscape): Series[] {
  const { lower, upper, budget } = trace.instance.region;
  const units = algorithmUnitsOf(trace);
  const values = truth.map((loss) => units.cost(loss ?? NaN));
  const sorted = finite(values).sort((a, b) => a - b);
  const place = (cell: number, i: number): number =>
    lower[i] + ((cell - 0.5) / (SIDE - 1)) * (upper[i] - lower[i]);
  const inside = (cell: number): boolean => cell >= 0.5 && cell <= SIDE - 0.5;

  const lines: LinePoint[] = [];
  const labels: [number, number, string][] = [];
  for (const level of new Set(
    SHARES.map((share) => sorted[Math.floor(share * sorted.length)]).filter(Number.isFinite),
  )) {
    const rings = contours().size([SIDE, SIDE]).contour(values, level).coordinates.flat();
    // d3 closes each ring around the outside of the grid; those stretches are no contour.
    const points = rings.flatMap((ring) => [
      ...ring.map(([i, j]): LinePoint => [place(i, 0), inside(i) && inside(j) ? place(j, 1) : null]),
      [0, null] as const,
    ]);
    lines.push(...points);
    const reach = ([x, y]: LinePoint): number =>
      y === null
        ? -Infinity
        : Math.min((x - lower[0]) / (upper[0] - lower[0]), (y - lower[1]) / (upper[1] - lower[1]));
    const corner = points.reduce((best, point) => (reach(point) > reach(best) ? point : best), [0, null]);
    if (corner[1] !== null)
      labels.push([corner[0], corner[1], formatNumber(units.profit ? -level : level, 3)]);
  }
  const series: Series[] = [
    {
      kind: 'line',
      label: `Equal ${units.title.replace(/^./, (letter) => letter.toLowerCase())}`,
      colour: 'var(--point)',
      width: 1.5,
      guide: true,
      points: lines,
    },
    { kind: 'text', label: 'Level', colour: 'var(--muted)', points: labels.slice(1) },
  ];
  if (budget?.cost.every((cost) => cost > 0)) {
    series.push({
      kind: 'line',
      label: 'Budget',
      colour: 'var(--ink)',
      width: 1.8,
      dash: '3 2',
      guide: true,
      points: [
        [0, budget.limit / budget.cost[1]],
        [budget.limit / budget.cost[0], 0],
      ],
    });
  }
  return series;
}

export function pathChart({ trace, run }: Terrain, levels: Series[], position: number | null): ChartSpec {
  const { label, colour, marker } = styleOf(run.model);
  const { moved, present, finished } = momentOf(run, position);
  const { lower, upper } = trace.instance.region;
  const axis = (i: number) => tightAxis(`Order of ${trace.scenario.products[i].name}`, [lower[i], upper[i]]);
  const path = moved.map(({ x }) => [x[0], x[1]] as const);
  const onEdge = moved.filter(({ x }) => x.some((entry, i) => entry <= lower[i] || entry >= upper[i])).length;
  return {
    title: `The planner’s path (${label})`,
    notice: `Of ${plural(moved.length, 'move')}${finished ? '' : ' so far'}, ${onEdge === 0 ? 'none' : onEdge} went to the edge of the allowed orders.`,
    frame: position,
    x: axis(0),
    y: axis(1),
    series: [
      ...levels,
      { kind: 'line', label: 'The planner’s path', colour, width: 1.8, guide: true, points: path },
      { kind: 'dots', label: 'Moves', unlisted: true, colour, marker, size: 7, points: path },
      {
        kind: 'dots',
        label: finished ? 'Answer' : 'Present order',
        colour: 'var(--accent)',
        marker: 'star',
        size: 13,
        points: present ? [[present.x[0], present.x[1]]] : [],
      },
    ],
  };
}
