import { withinBudget } from '../../../core/algorithm/region.ts';
import type { Landscape } from '../../../core/experiments/landscape.ts';
import { formatNumber, plural } from '../../../core/format.ts';
import { clamp, dot, extent } from '../../../core/numerics/dense.ts';
import { finite, linearAxis, tightAxis } from '../../charts/axes.ts';
import type { Axis, ChartSpec, LinePoint, Point, Series } from '../../charts/spec.ts';
import { styleOf } from '../../controls/models.ts';
import { type Moment, momentOf, plannersStep } from '../playback/moment.ts';
import { algorithmUnitsOf, indexed, type Units } from '../units.ts';
import type { Slice } from './slice.ts';

/** Older cuts are left out of the picture, though not out of the envelope. */
const MOST_CUTS_DRAWN = 60;

type Curve = readonly (number | null)[];

/** The far wall is much higher than the bowl is deep. It is cut off, so that the bowl shows. */
function costAxis(title: string, truth: Curve, envelope: Curve): Axis {
  const heights = finite(truth).sort((a, b) => a - b);
  const bottom = heights[0];
  const wall = heights[Math.floor(0.78 * (heights.length - 1))];
  const depth = wall - bottom;
  // The lowest point of the cuts explains the planner's move, so it is in view unless that would flatten the bowl.
  const [lowest] = extent(finite(envelope));
  return linearAxis(title, [clamp(lowest, bottom - 1.5 * depth, bottom - 0.35 * depth), wall]);
}

function overBudget({ trace, anchor, product }: Slice, x: Axis, y: Axis): Series[] {
  const { budget } = trace.instance.region;
  if (!budget || budget.cost[product] <= 0) return [];
  const most = anchor[product] + (budget.limit - dot(anchor, budget.cost)) / budget.cost[product];
  if (most >= x.domain[1]) return [];
  const boxes = [[most, x.domain[1], ...y.domain] as const];
  return [
    {
      kind: 'areas',
      label: 'Over budget',
      colour: 'var(--point)',
      opacity: 0.5,
      hatched: true,
      flag: true,
      boxes,
    },
  ];
}

/** The two bounds where they come from: vₖ on the bowl, and tₖ under the cuts. With more products, most orders are off the slice. */
function boundMarks({ anchor, product }: Slice, moment: Moment, units: Units, x: Axis, y: Axis): Series[] {
  const { colour, marker } = styleOf(moment.run.model);
  const sign = units.profit ? '−' : '';
  const present = plannersStep(moment);
  const onSlice = moment.answered.filter(({ x: order }) =>
    order.every((amount, i) => i === product || amount === anchor[i]),
  );
  const tried = onSlice.flatMap(({ k, x: order, upper }) =>
    upper === null ? [] : [{ k, at: [order[product], units.cost(upper)] as const }],
  );
  const named = moment.finished ? tried.find(({ k }) => k === present?.k) : tried.at(-1);
  const marks: Series[] = [
    {
      kind: 'dots',
      label: 'Orders tried',
      colour,
      marker,
      size: 9,
      unlisted: true,
      points: tried.map(({ at }) => at),
      tag: named && { at: named.at, text: sign + indexed('v', named.k) },
    },
  ];
  const last = moment.moved.at(-1);
  if (anchor.length === 1 && last && last.lower > -Infinity) {
    const at = units.cost(last.lower);
    const name = `${units.profit ? 'Still hoped for' : 'The floor'}, ${sign}${indexed('t', last.k)}`;
    // Off the scale there is no line to name, so the words point to where the cuts leave the plot.
    const tag =
      at < y.domain[0]
        ? { at: [last.x[product], at] as const, text: `${name}, is off the scale` }
        : { at: [(9 * x.domain[0] + x.domain[1]) / 10, at] as const, text: name };
    marks.unshift({ kind: 'rule', label: 'Floor', colour, axis: 'y', at, dash: '1 2', tag });
  }
  return marks;
}

function noticeOn({ trace, anchor, request }: Slice, count: string, envelope: Curve, truth: Curve): string {
  const { region } = trace.instance;
  const { profit } = algorithmUnitsOf(trace);
  const [known, actual] = [envelope, truth].map((curve) => {
    const [least] = extent(finite(curve.filter((_, i) => withinBudget(region, request.orders[i]))));
    return formatNumber(profit ? -least : least);
  });
  const where = `${region.budget ? ' within the budget' : ''}${anchor.length > 1 ? ', with the other orders held still' : ''}`;
  return profit
    ? `With ${count}, the planner hopes for ${known}, and the true best is ${actual}${where}.`
    : `The planner sees only ${count}, with a lowest point of ${known}. The bowl’s is ${actual}${where}.`;
}

export interface PlannerOptions {
  /** An axis to use instead of the one that suits the bowl, in cost. */
  y?: Axis;
  /** An order to mark instead of the planner's present one. */
  marked?: { order: number; label: string };
}

/** The cost of each order as a bowl, over the cuts that the planner has. Without a `landscape` the bowl is hidden. */
export function plannerChart(
  slice: Slice,
  landscape: Landscape | null,
  allCuts: number[][],
  played: number | null,
  options: PlannerOptions = {},
): ChartSpec {
  const { trace, run, product, request, position = played } = slice;
  const units = algorithmUnitsOf(trace);
  const { label, colour } = styleOf(run.model);
  const moment = momentOf(run, position);
  const present = plannersStep(moment);
  const amounts = request.orders.map((order) => order[product]);
  const truth = landscape?.truth.map((loss) => (loss === null ? null : units.cost(loss))) ?? [];
  const cuts = allCuts.slice(0, moment.answered.length);
  const envelope = cuts.length > 0 ? amounts.map((_, i) => extent(cuts.map((cut) => cut[i]))[1]) : [];
  const newest = cuts[(moment.finished && present ? present.k : cuts.length) - 1] ?? [];
  const noun = trace.method === 'linearized' ? 'cut' : 'curve';
  const x = tightAxis(`Order of ${trace.scenario.products[product].name}`, amounts);
  const { y = costAxis(units.title, truth, envelope) } = options;

  const along = (curve: Curve): LinePoint[] => curve.map((value, i) => [amounts[i], value]);
  /** A curve that is named at some share of the way along its visible part. */
  function line(name: string, curve: Curve, share: number) {
    const points = along(curve);
    const seen = points.filter(
      (point): point is Point => point[1] !== null && point[1] >= y.domain[0] && point[1] <= y.domain[1],
    );
    const at = seen[Math.floor(share * (seen.length - 1))];
    return { kind: 'line', label: name, points, unlisted: true, tag: at && { at } } as const;
  }
  const earlier = cuts.slice(-MOST_CUTS_DRAWN).filter((cut) => cut !== newest);
  const series: Series[] = [
    ...overBudget(slice, x, y),
    {
      kind: 'line',
      label: `Earlier ${noun}s`,
      colour: 'var(--point)',
      width: 1.1,
      opacity: 0.7,
      guide: true,
      points: earlier.flatMap((cut) => [...along(cut), [0, null] as const]),
    },
    { ...line(units.profit ? 'True worst case' : 'The bowl', truth, 0.1), colour: 'var(--ink)', width: 3.4 },
    // A single cut is all that the planner knows, and needs no second line.
    {
      kind: 'line',
      label: units.profit ? 'The most still possible' : 'The least still possible',
      colour,
      dash: '2.5 1.2',
      points: cuts.length > 1 ? along(envelope) : [],
    },
    {
      ...line(moment.finished ? `The best order’s ${noun}` : `Newest ${noun}`, newest, 0.85),
      colour: 'var(--accent)',
      width: 2,
    },
  ];
  const { marked = present && { order: present.x[product], label: 'Present order' } } = options;
  if (marked) {
    const tag = { at: [marked.order, y.domain[1]] as const };
    series.push({
      kind: 'rule',
      label: marked.label,
      colour: 'var(--muted)',
      axis: 'x',
      at: marked.order,
      dash: '1 2',
      tag,
    });
  }
  series.push(...boundMarks(slice, moment, units, x, y));

  const count = plural(cuts.length, noun);
  let notice = 'Nothing is known yet, so the first move is a guess: the mean demand, within the limits.';
  if (moment.waiting && present?.isShortcut)
    notice =
      'This move does not come from the curve. A shortcut aims straight at the best point of the true worst case.';
  else if (cuts.length > 0)
    notice = landscape
      ? noticeOn(slice, count, envelope, truth)
      : `No order’s cost lies below ${cuts.length > 1 ? 'any' : 'the'} ${noun}.`;
  return units.orient({
    frame: position,
    title: `The planner (${label})`,
    notice,
    x,
    y,
    series,
  });
}
