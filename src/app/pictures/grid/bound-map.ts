import { WHOLE_PATCHES_UP_TO } from '../../../core/algorithm/grid-planner.ts';
import { formatCount, plural } from '../../../core/format.ts';
import { extent } from '../../../core/numerics/dense.ts';
import type { Grid } from '../../../core/problem/grid.ts';
import { cellAxis, cellEdges, finite } from '../../charts/axes.ts';
import type { ChartSpec, LinePoint, Series } from '../../charts/spec.ts';
import { momentOf } from '../playback/moment.ts';
import type { RunProps } from '../props.ts';
import { unitsOf } from '../units.ts';
import type { Knowledge, PooledPatch } from './knowledge.ts';

/** The border of a set of cells, as separate strokes. */
function outline([xs, ys]: number[][], places: number[][]): LinePoint[] {
  const inside = new Set(places.map(String));
  return places.flatMap(([column, row]) => {
    const [[left, right], [bottom, top]] = [cellEdges(xs, column), cellEdges(ys, row)];
    const sides: [number[], LinePoint, LinePoint][] = [
      [
        [column - 1, row],
        [left, bottom],
        [left, top],
      ],
      [
        [column + 1, row],
        [right, bottom],
        [right, top],
      ],
      [
        [column, row - 1],
        [left, bottom],
        [right, bottom],
      ],
      [
        [column, row + 1],
        [left, top],
        [right, top],
      ],
    ];
    return sides.flatMap(([neighbour, from, to]): LinePoint[] =>
      inside.has(String(neighbour)) ? [] : [from, to, [0, null]],
    );
  });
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
  const units = unitsOf(trace);
  const { moved, present } = momentOf(run, position);
  const [xs, ys] = grid.axes;
  const placeOf = (cell: number): number[] =>
    grid.decisions[cell].map((amount, i) => Math.round((amount - grid.axes[i][0]) / (grid.step[i] || 1)));
  const values = new Array<number | null>(xs.length * ys.length).fill(null);
  const excluded: [number, number, number, number][] = [];
  bounds.forEach((bound, cell) => {
    const [column, row] = placeOf(cell);
    if (bound === null) excluded.push([...cellEdges(xs, column), ...cellEdges(ys, row)]);
    else values[row * xs.length + column] = units.of(bound);
  });
  // The far corner costs so much that its colours would leave none for the valley.
  const sorted = finite(values).sort((a, b) => (units.profit ? b - a : a - b));
  const range =
    sorted.length > 0
      ? extent([sorted[0], sorted[Math.floor(0.8 * (sorted.length - 1))]])
      : ([0, 1] as const);
  const region = selected ? outline(grid.axes, Array.from(selected.cells, placeOf)) : [];

  const series: Series[] = [
    {
      kind: 'heat',
      label: 'Planner’s bound',
      colour: 'var(--ink)',
      xs,
      ys,
      values,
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
