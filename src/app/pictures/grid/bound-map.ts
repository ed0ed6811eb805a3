import { interpolateViridis } from 'd3-scale-chromatic';
import { WHOLE_PATCHES_UP_TO } from '../../../core/algorithm/dependent/grid-planner.ts';
import { formatCount, plural } from '../../../core/format.ts';
import { extent } from '../../../core/numerics/dense.ts';
import type { Grid } from '../../../core/problem/grid.ts';
import { cellAxis, cellEdges, finite } from '../../charts/axes.ts';
import type { ChartSpec, LinePoint, Series } from '../../charts/spec.ts';
import { momentOf } from '../playback/moment.ts';
import type { RunProps } from '../props.ts';
import { algorithmUnitsOf } from '../units.ts';
import type { Knowledge, PooledPatch } from './knowledge.ts';

/** The border of a set of places, as separate strokes. Places count along the rows. */
function outline([xs, ys]: number[][], places: Int32Array): LinePoint[] {
  const width = xs.length;
  const inside = new Uint8Array(width * ys.length);
  for (const place of places) inside[place] = 1;
  const strokes: LinePoint[] = [];
  for (const place of places) {
    const column = place % width;
    const leftOpen = column === 0 || !inside[place - 1];
    const rightOpen = column === width - 1 || !inside[place + 1];
    if (!leftOpen && !rightOpen && inside[place - width] && inside[place + width]) continue;
    const [left, right] = cellEdges(xs, column);
    const [bottom, top] = cellEdges(ys, Math.floor(place / width));
    if (leftOpen) strokes.push([left, bottom], [left, top], [0, null]);
    if (rightOpen) strokes.push([right, bottom], [right, top], [0, null]);
    if (!inside[place - width]) strokes.push([left, bottom], [right, bottom], [0, null]);
    if (!inside[place + width]) strokes.push([left, top], [right, top], [0, null]);
  }
  return strokes;
}

/** The user's own order if there is one, or else the planner's. */
export function orderStar(own?: number[], present?: number[]): Series {
  const shown = own ?? present;
  const label = own ? 'Your order' : 'Present order';
  return {
    kind: 'dots',
    label,
    colour: 'var(--ink)',
    marker: 'star',
    hollow: true,
    size: 13,
    points: shown ? [[shown[0], shown[1]]] : [],
  };
}

/** Two products: the lower bound over the grid. */
export function boundMap(
  { trace, run, position }: RunProps,
  grid: Grid,
  { bounds }: Knowledge,
  selected: PooledPatch | undefined,
  order?: number[],
): ChartSpec {
  const units = algorithmUnitsOf(trace);
  const { moved, present } = momentOf(run, position);
  const [xs, ys] = grid.axes;
  // A large grid is redrawn often, so nothing here makes garbage for each cell.
  const along = (cell: number, i: number): number =>
    Math.round((grid.decisions[cell][i] - grid.axes[i][0]) / (grid.step[i] || 1));
  const placeOf = (cell: number): number => along(cell, 1) * xs.length + along(cell, 0);
  const values = new Array<number | null>(xs.length * ys.length).fill(null);
  const excluded: [number, number, number, number][] = [];
  bounds.forEach((bound, cell) => {
    if (bound === null) excluded.push([...cellEdges(xs, along(cell, 0)), ...cellEdges(ys, along(cell, 1))]);
    else values[placeOf(cell)] = units.of(bound);
  });
  // The far corner costs so much that its colours would leave none for the valley.
  const sorted = new Float64Array(finite(values)).sort();
  if (units.profit) sorted.reverse();
  const range =
    sorted.length > 0
      ? extent([sorted[0], sorted[Math.floor(0.8 * (sorted.length - 1))]])
      : ([0, 1] as const);
  const region = selected ? outline(grid.axes, selected.cells.map(placeOf)) : [];

  const series: Series[] = [
    {
      kind: 'heat',
      label: 'Planner’s bound',
      colour: 'var(--ink)',
      xs,
      ys,
      values,
      palette: interpolateViridis,
      range,
      capped: units.profit ? 'below' : 'above',
    },
    {
      kind: 'dots',
      label: 'Visited',
      colour: 'var(--ink)',
      marker: 'circle',
      size: 4.5,
      points: moved.map(({ x }) => [x[0], x[1]]),
    },
    {
      kind: 'line',
      label: 'Halo',
      colour: 'var(--paper)',
      width: 5,
      guide: true,
      unlisted: true,
      points: region,
    },
    {
      kind: 'line',
      label: 'Where the selected one counts',
      colour: 'var(--danger)',
      guide: true,
      points: region,
    },
    orderStar(order, present?.x),
  ];
  if (excluded.length > 0)
    series.splice(1, 0, {
      kind: 'areas',
      label: 'Excluded: empty set',
      colour: 'var(--point)',
      hatched: true,
      boxes: excluded,
    });
  const counts = selected
    ? `; the ${selected.tighter ? 'tighter set’s ' : ''}answer of iteration ${selected.k} counts at ${formatCount(selected.cells.length)}${grid.decisions.length > WHOLE_PATCHES_UP_TO ? ' of those not yet ruled out' : ''}`
    : '';
  const [x, y] = grid.axes.map((axis, i) => cellAxis(`Order of ${trace.scenario.products[i].name}`, axis));
  return {
    title: 'The planner’s bound',
    notice: `The planner has visited ${formatCount(new Set(moved.map((step) => String(step.x))).size)} of ${plural(grid.decisions.length, 'order')}${counts}.`,
    x,
    y,
    series,
  };
}
