import type { Grid } from '../../../core/problem/grid.ts';
import { cellAxis, cellEdges } from '../../charts/axes.ts';
import type { ChartSpec, LinePoint, Series } from '../../charts/spec.ts';
import { momentOf } from '../playback/moment.ts';
import type { RunProps } from '../props.ts';
import { algorithmUnitsOf } from '../units.ts';
import type { Knowledge, PooledPatch } from './knowledge.ts';
import { valleyColours } from './valley-colours.ts';
import { beforeAnyAnswer, boundMeaning, whereItCounts } from './wording.ts';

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

/** Two products: the planner's bound over the grid, and where one answer counts. */
export function boundMap(
  { trace, run, position }: RunProps,
  grid: Grid,
  { bounds }: Knowledge,
  selected: PooledPatch | undefined,
  order?: number[],
): ChartSpec {
  const units = algorithmUnitsOf(trace);
  const moment = momentOf(run, position);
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
  const region = selected ? outline(grid.axes, selected.cells.map(placeOf)) : [];

  const series: Series[] = [
    {
      kind: 'heat',
      label: boundMeaning(units),
      colour: 'var(--ink)',
      xs,
      ys,
      values,
      ...valleyColours(values, units),
    },
    {
      kind: 'dots',
      label: 'Orders tried',
      colour: 'var(--ink)',
      marker: 'circle',
      size: 4.5,
      points: moment.moved.map(({ x }) => [x[0], x[1]]),
    },
    // An answer may count at its own order alone, so its outline goes over the star.
    orderStar(order, moment.present?.x),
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
      label: 'Where the answer counts',
      colour: 'var(--danger)',
      guide: true,
      points: region,
    },
  ];
  if (excluded.length > 0)
    series.splice(1, 0, {
      kind: 'areas',
      label: 'Excluded: empty set',
      colour: 'var(--point)',
      hatched: true,
      boxes: excluded,
    });
  const [x, y] = grid.axes.map((axis, i) => cellAxis(`Order of ${trace.scenario.products[i].name}`, axis));
  return {
    title: 'The planner’s bound',
    notice: selected
      ? whereItCounts(trace, grid, selected, selected.cells.length, grid.decisions.length)
      : beforeAnyAnswer(moment),
    x,
    y,
    series,
  };
}
