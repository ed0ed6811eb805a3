import type { BoundedBox } from '../../../core/algorithm/dependent/box-planner.ts';
import { withinBudget } from '../../../core/algorithm/region.ts';
import type { Run, Trace } from '../../../core/experiments/assemble.ts';
import type { Landscape, LandscapeInput } from '../../../core/experiments/landscape.ts';
import { linspace } from '../../../core/numerics/dense.ts';
import { cellAxis, finite, linearAxis, tightAxis } from '../../charts/axes.ts';
import type { ChartSpec, LinePoint, Series } from '../../charts/spec.ts';
import { styleOf } from '../../controls/models.ts';
import { momentOf } from '../playback/moment.ts';
import { algorithmUnitsOf, withProfitScale } from '../units.ts';
import { orderStar } from './bound-map.ts';
import { boxesInWords, liveBoxes } from './live-boxes.ts';
import { valleyColours } from './valley-colours.ts';
import { OTHERS_HELD } from './wording.ts';

/** The orders at which the true cost is drawn: a plane of two products, or a line through the best order. */
export interface Survey {
  trace: Trace;
  run: Run;
  /** The products that vary, and their amounts. */
  products: number[];
  axes: number[][];
  anchor: number[];
  request: LandscapeInput;
}

const POINTS = { line: 121, plane: 33 };
const TITLE = 'The search over all orders';

export function surveyOf(trace: Trace, run: Run, products: number[], anchor: number[]): Survey {
  const { lower, upper } = trace.instance.region;
  const count = products.length > 1 ? POINTS.plane : POINTS.line;
  const axes = products.map((i) => linspace(lower[i], upper[i], upper[i] > lower[i] ? count : 1));
  const orders = axes.reduce(
    (partial, axis, a) => axis.flatMap((amount) => partial.map((x) => x.with(products[a], amount))),
    [anchor],
  );
  const request = { scenario: trace.scenario, model: run.model, orders, pool: [] };
  return { trace, run, products, axes, anchor, request };
}

const affordable = ({ trace, request }: Survey, { truth }: Landscape): (number | null)[] =>
  truth.map((loss, i) =>
    withinBudget(trace.instance.region, request.orders[i]) && !Number.isNaN(loss) ? loss : null,
  );

const excludedAreas = (boxes: (readonly [number, number, number, number])[]): Series[] =>
  boxes.length > 0
    ? [{ kind: 'areas', label: 'Excluded: empty set', colour: 'var(--point)', hatched: true, boxes }]
    : [];

/** Along one product: each box's bound as a step beside the true cost. */
export function boxLine(
  survey: Survey,
  landscape: Landscape,
  position: number | null,
  order?: number[],
): ChartSpec {
  const {
    trace,
    run,
    anchor,
    products: [product],
    axes: [amounts],
  } = survey;
  const units = algorithmUnitsOf(trace);
  const { best, present } = momentOf(run, position);
  const live = liveBoxes({ trace, run, position });
  const crossed = (boxes: BoundedBox[]): BoundedBox[] =>
    boxes.filter(({ lower, upper }) =>
      anchor.every((at, i) => i === product || (lower[i] <= at && at <= upper[i])),
    );
  const truth = affordable(survey, landscape).map((loss, i): LinePoint => [
    amounts[i],
    loss === null ? null : units.cost(loss),
  ]);
  // The wall of over-ordering is cut off, and so are the first, wild bounds.
  const heights = finite(truth.map(([, y]) => y)).sort((a, b) => a - b);
  const least = heights[0] ?? 0;
  const wall = heights[Math.floor(0.8 * (heights.length - 1))] ?? 1;
  const y = linearAxis(units.title, [least - (wall - least), wall]);
  const steps = (label: string, colour: string, boxes: BoundedBox[]): Series[] => {
    const points = crossed(boxes).flatMap(({ lower, upper, bound }): LinePoint[] => {
      const height = units.cost(bound);
      return [
        [lower[product], height],
        [upper[product], height],
        [0, null],
      ];
    });
    return points.length > 0 ? [{ kind: 'line', label, colour, width: 4, guide: true, points }] : [];
  };
  const shown = (order ?? present?.x)?.[product];
  const series: Series[] = [
    ...excludedAreas(
      crossed(live.excluded).map(({ lower, upper }) => [lower[product], upper[product], ...y.domain]),
    ),
    { kind: 'line', label: 'True worst case', colour: 'var(--ink)', width: 2.4, points: truth },
    ...steps('Bound of a box ruled out', 'var(--point)', live.ruledOut),
    ...steps('Bound of an open box', styleOf(run.model).colour, live.open),
  ];
  if (typeof best?.upper === 'number')
    series.push({
      kind: 'rule',
      label: 'Best so far',
      colour: 'var(--accent)',
      axis: 'y',
      at: units.cost(best.upper),
      dash: '4 3',
    });
  if (shown !== undefined)
    series.push({
      kind: 'rule',
      label: order ? 'Your order' : 'Present order',
      colour: 'var(--muted)',
      axis: 'x',
      at: shown,
      dash: '1 2',
      tag: { at: [shown, y.domain[1]] },
    });
  const hidden = crossed(live.open).some(({ bound }) => units.cost(bound) < y.domain[0])
    ? ' Some bounds are off the scale.'
    : '';
  const others = anchor.length > 1 ? ` ${OTHERS_HELD}` : '';
  return units.orient({
    title: TITLE,
    notice: boxesInWords(live, trace.scenario.stockEffect) + hidden + others,
    x: tightAxis(`Order of ${trace.scenario.products[product].name}`, amounts),
    y: withProfitScale(y, units),
    series,
  });
}

/** Smaller boxes than this share of the map would only be a smear. */
const SMALLEST_DRAWN = 1 / 100;

/** Two products: the boxes over a map of the true cost. */
export function boxMap(
  survey: Survey,
  landscape: Landscape,
  position: number | null,
  order?: number[],
): ChartSpec {
  const {
    trace,
    run,
    axes: [xs, ys],
  } = survey;
  const units = algorithmUnitsOf(trace);
  const live = liveBoxes({ trace, run, position });
  const values = affordable(survey, landscape).map((loss) => (loss === null ? null : units.of(loss)));
  const corners = ({ lower, upper }: BoundedBox) => [lower[0], upper[0], lower[1], upper[1]] as const;
  const { lower: from, upper: to } = trace.instance.region;
  const legible = ({ lower, upper }: BoundedBox): boolean =>
    lower.some((least, i) => upper[i] - least >= SMALLEST_DRAWN * (to[i] - from[i]));
  const outlines = (label: string, colour: string, width: number, boxes: BoundedBox[]): Series[] => {
    const points = boxes.map(corners).flatMap(([left, right, bottom, top]): LinePoint[] => [
      [left, bottom],
      [right, bottom],
      [right, top],
      [left, top],
      [left, bottom],
      [0, null],
    ]);
    return points.length > 0 ? [{ kind: 'line', label, colour, width, guide: true, points }] : [];
  };
  const [x, y] = [xs, ys].map((axis, i) => cellAxis(`Order of ${trace.scenario.products[i].name}`, axis));
  return {
    title: TITLE,
    notice: boxesInWords(live, trace.scenario.stockEffect),
    x,
    y,
    series: [
      {
        kind: 'heat',
        label: units.title,
        colour: 'var(--ink)',
        xs,
        ys,
        values,
        ...valleyColours(values, units),
      },
      ...excludedAreas(live.excluded.map(corners)),
      ...outlines('Ruled out', 'var(--point)', 0.8, live.ruledOut.filter(legible)),
      ...outlines('Still open', 'var(--danger)', 1.4, live.open),
      orderStar(order, momentOf(run, position).present?.x),
    ],
  };
}
