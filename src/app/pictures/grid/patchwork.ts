import type { Run, Trace } from '../../../core/experiments/assemble.ts';
import type { Landscape, LandscapeInput } from '../../../core/experiments/landscape.ts';
import { plural } from '../../../core/format.ts';
import type { Grid } from '../../../core/problem/grid.ts';
import { cellAxis, cellEdges, finite, linearAxis } from '../../charts/axes.ts';
import type { ChartSpec, LinePoint, Series } from '../../charts/spec.ts';
import { styleOf } from '../../controls/models.ts';
import { momentOf } from '../playback/moment.ts';
import { algorithmUnitsOf } from '../units.ts';
import { knowledgeAfter, type PooledPatch } from './knowledge.ts';

/** The grid orders along one product, the others held at the answer. */
export interface GridLine {
  trace: Trace;
  run: Run;
  grid: Grid;
  product: number;
  cells: number[];
  request: LandscapeInput;
}

export function gridLineOf(trace: Trace, run: Run, product: number): GridLine | null {
  const { grid } = trace.instance;
  if (!grid || !run.end) return null;
  const anchor = run.end.best?.x ?? grid.decisions[0];
  const cells = grid.decisions.flatMap((x, cell) =>
    x.every((amount, i) => i === product || amount === anchor[i]) ? [cell] : [],
  );
  return {
    trace,
    run,
    grid,
    product,
    cells,
    request: {
      scenario: trace.scenario,
      model: run.model,
      orders: cells.map((cell) => grid.decisions[cell]),
      pool: [],
    },
  };
}

export function patchworkChart(
  { trace, run, grid, product, cells, request }: GridLine,
  { truth }: Landscape,
  position: number | null,
  order?: number[],
): ChartSpec {
  const units = algorithmUnitsOf(trace);
  const { colour } = styleOf(run.model);
  const { answered, present } = momentOf(run, position);
  const { patches, bounds } = knowledgeAfter(grid, answered);
  const amounts = request.orders.map((x) => x[product]);
  const places = new Map(cells.map((cell, i) => [cell, i]));
  const along = (losses: (number | null)[]): LinePoint[] =>
    losses.map((loss, i) => [amounts[i], loss === null ? null : units.cost(loss)]);

  /** A patch, broken wherever it does not count. */
  function pieces(patch: PooledPatch): LinePoint[] {
    const losses = amounts.map((): number | null => null);
    patch.cells.forEach((cell, e) => places.has(cell) && (losses[places.get(cell) ?? 0] = patch.values[e]));
    return losses.some((loss) => loss !== null) ? [...along(losses), [0, null]] : [];
  }

  const newest = patches.filter(({ k }) => k === answered.length);
  const floors = cells.map((cell) => grid.floors[cell]);
  const heights = finite(along(truth).map(([, y]) => y)).sort((a, b) => a - b);
  // Both far ends are cut off: the wall of over-ordering, and the floor beneath it.
  const [least, wall] =
    heights.length > 0
      ? [heights[0], heights[Math.floor(0.8 * (heights.length - 1))]]
      : [units.cost(floors[floors.length - 1]), units.cost(floors[0])];
  const y = linearAxis(units.title, [
    Math.min(least - 0.6 * (wall - least), units.cost(floors[Math.floor(floors.length / 2)])),
    wall,
  ]);
  const empty = amounts.flatMap((_, i) =>
    truth[i] === null ? [[...cellEdges(amounts, i), ...y.domain] as const] : [],
  );
  const covered = cells.filter(
    (cell) => bounds[cell] !== null && patches.some((patch) => patch.cells.includes(cell)),
  ).length;
  const shown = order ?? present?.x;

  const series: Series[] = [
    { kind: 'line', label: 'True worst case', colour: 'var(--ink)', width: 3.4, points: along(truth) },
    {
      kind: 'line',
      label: 'The best day',
      colour: 'var(--point)',
      width: 1.2,
      dash: '4 3',
      points: along(floors),
    },
    {
      kind: 'line',
      label: 'Pooled, where they count',
      colour,
      width: 2.4,
      opacity: 0.5,
      guide: true,
      points: patches.filter((patch) => !newest.includes(patch)).flatMap(pieces),
    },
    {
      kind: 'line',
      label: 'Newest',
      colour: 'var(--accent)',
      width: 4,
      guide: true,
      points: newest.flatMap(pieces),
    },
    {
      kind: 'dots',
      label: 'Planner’s bound',
      colour,
      marker: 'circle',
      size: cells.length > 60 ? 3.5 : 5.5,
      points: along(cells.map((cell) => bounds[cell])).flatMap(([x, bound]) =>
        bound === null ? [] : [[x, bound] as const],
      ),
    },
  ];
  if (empty.length > 0)
    series.unshift({
      kind: 'areas',
      label: 'Excluded: empty set',
      colour: 'var(--point)',
      opacity: 0.6,
      hatched: true,
      flag: true,
      boxes: empty,
    });
  if (shown)
    series.push({
      kind: 'rule',
      label: order ? 'Your order' : 'Present order',
      colour: 'var(--muted)',
      axis: 'x',
      at: shown[product],
      dash: '1 2',
      tag: { at: [shown[product], y.domain[1]] },
    });
  return units.orient({
    frame: position,
    title: 'The planner’s bound is a patchwork',
    notice: `${plural(patches.length, 'pooled distribution')} now cover${patches.length === 1 ? 's' : ''} ${covered} of these ${plural(cells.length, 'order')}${covered + empty.length < cells.length ? '; elsewhere the planner knows only the best day' : ''}.`,
    x: cellAxis(`Order of ${trace.scenario.products[product].name}`, amounts),
    y,
    series,
  });
}
