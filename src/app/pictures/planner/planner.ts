import { type Cut, heightOf } from '../../../core/algorithm/convex/cuts.ts';
import { withinBudget } from '../../../core/algorithm/region.ts';
import type { Run, Trace } from '../../../core/experiments/assemble.ts';
import type { Landscape, LandscapeInput } from '../../../core/experiments/landscape.ts';
import { formatNumber, plural } from '../../../core/format.ts';
import { clamp, extent, linspace } from '../../../core/numerics/dense.ts';
import { attitudeOf } from '../../../core/problem/attitudes/registry.ts';
import { finite, linearAxis, tightAxis } from '../../charts/axes.ts';
import type { ChartSpec, LinePoint, Point, Series } from '../../charts/spec.ts';
import { styleOf } from '../../controls/models.ts';
import { momentOf, plannersStep } from '../playback/moment.ts';
import { unitsOf } from '../units.ts';

/** The cost along one product's order, through the present order, so that the cut made there touches it. */
export interface Slice {
  trace: Trace;
  run: Run;
  product: number;
  anchor: number[];
  /** The position that it was cut for. With one product, one slice serves every position. */
  position?: number | null;
  request: LandscapeInput;
}

const SLICE_POINTS = 49;
/** Older cuts are left out of the picture, though not out of the envelope. */
const MOST_CUTS_DRAWN = 60;

export function sliceOf(trace: Trace, run: Run, product: number, position?: number | null): Slice | null {
  const moment = momentOf(run, position ?? null);
  const { answered } = moment;
  const anchor = run.end?.best && plannersStep(moment)?.x;
  if (!anchor) return null;
  const { lower, upper } = trace.instance.region;
  // With one product the moves are the corners of the planner's picture, which even steps would miss.
  const moves = anchor.length === 1 ? run.steps.slice(0, SLICE_POINTS).map(({ x }) => x[0]) : [];
  const amounts = [
    ...new Set([...linspace(lower[product], upper[product], SLICE_POINTS), anchor[product], ...moves]),
  ].sort((a, b) => a - b);
  const pool =
    trace.method === 'linearized' ? [] : answered.flatMap(({ distribution }) => distribution ?? []);
  return {
    trace,
    run,
    product,
    anchor,
    position,
    request: {
      scenario: trace.scenario,
      model: run.model,
      orders: amounts.map((amount) => anchor.with(product, amount)),
      pool,
    },
  };
}

/** What each answer lets the planner know along the slice: a tangent in Table 2, a whole curve in Table 1. */
export function cutsAlong({ trace, run, request }: Slice, landscape: Landscape): number[][] {
  const units = unitsOf(trace);
  if (trace.method !== 'linearized') return landscape.pooled.map((curve) => curve.map(units.cost));
  const rho = trace.instance.tame ? attitudeOf(trace.scenario).rho : null;
  // A cut is straight in E U, and so slightly bent in money.
  function height(cut: Cut, x: number[]): number {
    if (rho === null) return heightOf(cut, x);
    const growth = (heightOf(cut, x) - cut.value) / rho;
    return units.rho === null
      ? cut.value + rho * Math.log1p(Math.max(growth, -1 + 1e-9))
      : units.cost(cut.value) * (1 + growth);
  }
  return run.steps.flatMap(({ learnt: cut }) =>
    cut && 'slope' in cut ? [request.orders.map((x) => height(cut, x))] : [],
  );
}

export function plannerChart(
  slice: Slice,
  landscape: Landscape,
  allCuts: number[][],
  played: number | null,
): ChartSpec {
  const { trace, run, product, anchor, request, position = played } = slice;
  const units = unitsOf(trace);
  const { label, colour } = styleOf(run.model);
  const moment = momentOf(run, position);
  const { answered, waiting } = moment;
  const present = plannersStep(moment);
  const amounts = request.orders.map((order) => order[product]);
  const along = (values: readonly (number | null)[]): LinePoint[] =>
    values.map((value, i) => [amounts[i], value]);
  const truth = landscape.truth.map((loss) => (loss === null ? null : units.cost(loss)));
  const cuts = allCuts.slice(0, answered.length);
  const envelope = amounts.map((_, i) => extent(cuts.map((cut) => cut[i]))[1]);

  // The far wall is much higher than the valley is deep; cut it off, so that the valley shows.
  const heights = finite(truth).sort((a, b) => a - b);
  const floor = heights[0];
  const wall = heights[Math.floor(0.78 * (heights.length - 1))];
  const noun = trace.method === 'linearized' ? 'cut' : 'pooled distribution';
  const own = waiting || !present ? undefined : cuts[present.k - 1];
  // What the planner hopes for explains its move, so that is in view unless it would flatten the valley.
  const depth = wall - floor;
  const [hope] = extent(finite(envelope));
  const y = linearAxis(units.title, [clamp(hope, floor - 1.5 * depth, floor - 0.35 * depth), wall]);
  /** Names a curve at some share of the way along its visible part. */
  function named(values: readonly (number | null)[], share: number): Pick<Series, 'tag'> {
    const seen = along(values).filter(
      (point): point is Point => point[1] !== null && point[1] >= y.domain[0] && point[1] <= y.domain[1],
    );
    return seen.length > 0 ? { tag: { at: seen[Math.floor(share * (seen.length - 1))] } } : {};
  }
  const series: Series[] = [
    {
      kind: 'line',
      label: `Earlier ${noun}s`,
      colour,
      width: 1.1,
      opacity: 0.45,
      guide: true,
      points: cuts
        .slice(-MOST_CUTS_DRAWN)
        .filter((cut) => cut !== own)
        .flatMap((cut) => [...along(cut), [0, null] as const]),
    },
    {
      kind: 'line',
      label: 'True worst case',
      colour: 'var(--ink)',
      width: 3.4,
      points: along(truth),
      ...named(truth, 0.9),
    },
    {
      kind: 'line',
      label: 'What the planner knows',
      colour,
      dash: '2.5 1.2',
      points: along(envelope),
      ...named(envelope, 0.1),
    },
    {
      kind: 'line',
      label: `This order’s ${noun}`,
      colour: 'var(--accent)',
      width: 2,
      points: along(own ?? []),
      ...named(own ?? [], 0.8),
    },
  ];
  if (present)
    series.push({
      kind: 'rule',
      label: 'Present order',
      colour: 'var(--muted)',
      axis: 'x',
      at: present.x[product],
      dash: '1 2',
      tag: { at: [present.x[product], y.domain[1]] },
    });
  const { budget } = trace.instance.region;
  if (budget && budget.cost[product] > 0) {
    const left = budget.limit - anchor.reduce((sum, entry, i) => sum + entry * budget.cost[i], 0);
    const box = [
      anchor[product] + left / budget.cost[product],
      amounts[amounts.length - 1],
      ...y.domain,
    ] as const;
    if (box[0] < box[1])
      series.unshift({
        kind: 'areas',
        label: 'Over budget',
        colour: 'var(--point)',
        opacity: 0.5,
        hatched: true,
        flag: true,
        boxes: [box],
      });
  }

  const affordable = (_: unknown, i: number): boolean =>
    withinBudget(trace.instance.region, request.orders[i]);
  const [known, actual] = [envelope, truth].map((curve) =>
    formatNumber((units.profit ? -1 : 1) * extent(finite(curve.filter(affordable)))[0]),
  );
  const others = anchor.length > 1 ? ', the other orders held where they are' : '';
  return units.orient({
    frame: position,
    title: `The planner (${label})`,
    notice:
      cuts.length === 0
        ? 'Nothing is known yet, so the first move is a guess: the mean demand, within the limits.'
        : `With ${plural(cuts.length, noun)}, the planner hopes for ${known} on this line, and the true best is ${actual}${budget ? ' within the budget' : ''}${others}.`,
    x: tightAxis(`Order of ${trace.scenario.products[product].name}`, amounts),
    y,
    series,
  });
}
