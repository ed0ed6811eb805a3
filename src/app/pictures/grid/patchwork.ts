import type { Run, Trace } from '../../../core/experiments/assemble.ts';
import type { Landscape, LandscapeInput } from '../../../core/experiments/landscape.ts';
import type { Grid } from '../../../core/problem/grid.ts';
import { cellAxis, cellEdges, linearAxis } from '../../charts/axes.ts';
import type { Axis, ChartSpec, LinePoint, Series } from '../../charts/spec.ts';
import { styleOf } from '../../controls/models.ts';
import { momentOf } from '../playback/moment.ts';
import { algorithmUnitsOf, withProfitScale } from '../units.ts';
import { answerInFocus, hasWholePatches, knowledgeAfter, type PooledPatch } from './knowledge.ts';
import { beforeAnyAnswer, boundInWords, measureOf, OTHERS_HELD, whereItCounts } from './wording.ts';

/** The grid orders along one product, the others held at the answer. */
export interface GridLine {
  trace: Trace;
  run: Run;
  grid: Grid;
  product: number;
  cells: number[];
  /** The adversary's answers in the whole run. The request's pool holds their distributions, in this order. */
  answers: PooledPatch[];
  request: LandscapeInput;
}

export function gridLineOf(trace: Trace, run: Run, product: number): GridLine | null {
  const { grid } = trace.instance;
  if (!grid || !run.end) return null;
  const anchor = run.end.best?.x ?? grid.decisions[0];
  const cells = grid.decisions.flatMap((x, cell) =>
    x.every((amount, i) => i === product || amount === anchor[i]) ? [cell] : [],
  );
  const answers = knowledgeAfter(grid, run.steps).patches.filter(({ tighter }) => !tighter);
  return {
    trace,
    run,
    grid,
    product,
    cells,
    answers,
    request: {
      scenario: trace.scenario,
      model: run.model,
      orders: cells.map((cell) => grid.decisions[cell]),
      pool: answers.map(({ distribution }) => distribution),
    },
  };
}

/** One for each order of the line, or null where there is none. */
type Losses = (number | null)[];

/** Gives a patch's losses along these cells. */
function slicer(cells: number[]): (patch: PooledPatch) => Losses {
  const places = new Map(cells.map((cell, i) => [cell, i]));
  return (patch) => {
    const losses: Losses = cells.map(() => null);
    patch.cells.forEach((cell, entry) => {
      const place = places.get(cell);
      if (place !== undefined) losses[place] = patch.values[entry];
    });
    return losses;
  };
}

/** A tag part of the way along those of the points that are in view. */
function tagAlong(points: LinePoint[], share: number, { domain: [least, most] }: Axis): Series['tag'] {
  const inView = points.flatMap(([x, y]) => (y !== null && y >= least && y <= most ? [[x, y] as const] : []));
  return inView.length > 0 ? { at: inView[Math.round(share * (inView.length - 1))] } : undefined;
}

/** A strip over each unbroken stretch of the marked orders. */
function stripsOver(amounts: number[], marked: boolean[], { domain }: Axis) {
  const strips: [number, number, number, number][] = [];
  marked.forEach((isMarked, i) => {
    if (!isMarked) return;
    const [left, right] = cellEdges(amounts, i);
    if (marked[i - 1]) strips[strips.length - 1][1] = right;
    else strips.push([left, right, ...domain]);
  });
  return strips;
}

/** One answer's cost at every order: solid on a tint where it counts, and dashed where it does not. */
function answerSeries(
  points: LinePoint[],
  counts: boolean[],
  y: Axis,
  colour: string,
  elsewhere: string,
): Series[] {
  const only = (keep: (i: number) => boolean): LinePoint[] =>
    points.map(([x, height], i) => [x, keep(i) ? height : null]);
  const solid = only((i) => counts[i]);
  const outside = only((i) => !counts[i]);
  // The dashes reach on to the ends of the solid part, so that the two read as one curve.
  const dashed = only((i) => counts.slice(Math.max(0, i - 1), i + 2).includes(false));
  const amounts = points.map(([x]) => x);
  return [
    {
      kind: 'areas',
      label: 'Orders at which it counts',
      colour,
      opacity: 0.12,
      hatched: false,
      flag: true,
      unlisted: true,
      boxes: stripsOver(amounts, counts, y),
    },
    {
      kind: 'line',
      label: elsewhere,
      colour,
      width: 1.6,
      dash: '3 3',
      unlisted: true,
      points: dashed,
      tag: tagAlong(outside, 0.8, y),
    },
    {
      kind: 'line',
      label: 'Counts',
      colour,
      width: 4.5,
      points: solid,
      tag: tagAlong(solid, 0.5, y),
    },
  ];
}

export interface PatchworkOptions {
  /** The user's own order. */
  order?: number[];
  /** Draws every answer so far and the bound that they make, instead of one answer. */
  everyAnswer?: boolean;
}

/** The true cost along a line of the grid, and the orders at which an answer of the adversary bounds it. */
export function patchworkChart(
  { trace, run, grid, product, cells, answers, request }: GridLine,
  { truth, pooled }: Landscape,
  position: number | null,
  { order, everyAnswer = false }: PatchworkOptions = {},
): ChartSpec {
  const units = algorithmUnitsOf(trace);
  const { colour } = styleOf(run.model);
  const moment = momentOf(run, position);
  const amounts = request.orders.map((x) => x[product]);
  const slice = slicer(cells);
  const along = (losses: Losses): LinePoint[] =>
    losses.map((loss, i) => [amounts[i], loss === null || Number.isNaN(loss) ? null : units.cost(loss)]);

  const truePoints = along(truth);
  const floorPoints = along(cells.map((cell) => grid.floors[cell]));
  // The scale holds every answer of the run where it counts, so it stays still during the playback.
  const fitted = answers.length > 0 ? answers.flatMap((answer) => along(slice(answer))) : floorPoints;
  const y = linearAxis(
    units.title,
    [...truePoints, ...fitted].map(([, height]) => height),
  );

  const series: Series[] = [];
  const empty = truth.map((loss) => loss === null);
  if (empty.includes(true))
    series.push({
      kind: 'areas',
      label: 'Excluded: empty set',
      colour: 'var(--point)',
      opacity: 0.6,
      hatched: true,
      flag: true,
      boxes: stripsOver(amounts, empty, y),
    });
  const trueLine: Series = {
    kind: 'line',
    label: 'True worst case',
    colour: 'var(--ink)',
    width: 2.4,
    points: truePoints,
    tag: tagAlong(truePoints, 0.25, y),
  };

  const answer = answerInFocus(answers, moment);
  let notice: string;
  if (everyAnswer) {
    const { patches, bounds } = knowledgeAfter(grid, moment.answered);
    const pieces = patches.map(slice).filter((losses) => losses.some((loss) => loss !== null));
    const bound = along(cells.map((cell) => bounds[cell]));
    series.push(
      {
        kind: 'line',
        label: 'The best day',
        colour: 'var(--point)',
        width: 1.2,
        dash: '4 3',
        points: floorPoints,
      },
      {
        kind: 'line',
        label: 'Answers, where they count',
        colour,
        width: 1.4,
        opacity: 0.45,
        guide: true,
        points: pieces.flatMap((losses): LinePoint[] => [...along(losses), [0, null]]),
      },
      trueLine,
      {
        kind: 'dots',
        label: 'Planner’s bound',
        colour,
        marker: 'circle',
        size: cells.length > 60 ? 3.5 : 5.5,
        points: bound.flatMap(([x, height]) => (height === null ? [] : [[x, height] as const])),
      },
    );
    const bare = cells.some(
      (cell, i) => bounds[cell] !== null && pieces.every((losses) => losses[i] === null),
    );
    notice =
      pieces.length > 0
        ? boundInWords(units, bare)
        : 'No answer counts here yet, so each order’s bound is its best day.';
  } else if (answer) {
    const counts = slice(answer).map((loss) => loss !== null);
    const count = counts.filter(Boolean).length;
    const elsewhere = hasWholePatches(grid) ? 'Does not count' : 'Not used';
    const points = along(pooled[answers.indexOf(answer)]);
    const label = `${measureOf(units)} under the adversary’s answer`;
    series.push(...answerSeries(points, counts, y, colour, elsewhere), trueLine, {
      kind: 'line',
      label,
      colour,
      key: true,
      guide: true,
      points: [],
    });
    notice = whereItCounts(trace, grid, answer, count, cells.length);
  } else {
    series.push(trueLine);
    notice = beforeAnyAnswer(moment);
  }

  const shown = (order ?? moment.present?.x)?.[product];
  const played = moment.finished ? 'Best order' : moment.waiting ? 'Next order' : 'Order tried';
  if (shown !== undefined)
    series.push({
      kind: 'rule',
      label: order ? 'Your order' : played,
      colour: 'var(--muted)',
      axis: 'x',
      at: shown,
      dash: '1 2',
      tag: { at: [shown, y.domain[1]] },
    });
  return units.orient({
    title: everyAnswer ? 'A patchwork of answers' : 'Where an answer counts',
    notice: grid.axes.length > 1 ? `${notice} ${OTHERS_HELD}` : notice,
    x: cellAxis(`Order of ${trace.scenario.products[product].name}`, amounts),
    y: withProfitScale(y, units),
    series,
  });
}
