import { scaleLinear } from 'd3-scale';
import type { Classroom } from '../../../core/experiments/classroom.ts';
import { formatPercent, formatShort } from '../../../core/format.ts';
import type { Textbook } from '../../../core/newsvendor/textbook.ts';
import { extent } from '../../../core/numerics/dense.ts';
import { linearAxis, tightAxis } from '../../charts/axes.ts';
import type { Axis, ChartSpec, Marker, Series } from '../../charts/spec.ts';
import { styleOf } from '../../controls/models.ts';
import { formatAnswer, formatOrder } from '../orders.ts';
import type { Moment } from '../playback/moment.ts';

type Single = NonNullable<Classroom['single']>;
type Drawing = Omit<ChartSpec, 'title'>;

interface OrderMark {
  label: string;
  colour: string;
  marker: Marker;
  dash?: string;
  order: number;
}

/** The textbook's orders in grey and black, and each model's in its own colour. */
function marksOf({ known, atMean, scarf }: Textbook, moments: Moment[]): OrderMark[] {
  const all = [
    { label: 'Law known', colour: 'var(--ink)', marker: 'star' as const, order: known.order },
    { label: 'The mean', colour: 'var(--muted)', marker: 'cross' as const, dash: '1 2', order: atMean.order },
    {
      label: 'Scarf’s rule',
      colour: 'var(--ink)',
      marker: 'square' as const,
      dash: '4 2',
      order: scarf.order,
    },
    ...moments.map(({ run, present }) => ({ ...styleOf(run.model), order: present?.x[0] ?? null })),
  ];
  return all.flatMap(({ order, ...look }) => (order === null ? [] : [{ ...look, order }]));
}

/** The same for both pictures: from a little below the least that matters to the end of the curve. */
function orderAxis(title: string, { profits, chances }: Single, marks: OrderMark[]): Axis {
  const far = profits[profits.length - 1][0];
  const near = Math.min(chances[0]?.[0] ?? 0, ...marks.map(({ order }) => order));
  return tightAxis(title, [Math.max(0, near - 0.08 * far), far]);
}

export function profitChart(textbook: Textbook, single: Single, moments: Moment[]): Drawing {
  const marks = marksOf(textbook, moments);
  const x = orderAxis(`Order of ${textbook.name}`, single, marks);
  const { profits } = single;
  const profitAt = scaleLinear(
    profits.map(([order]) => order),
    profits.map(([, profit]) => profit),
  );
  const points = profits.filter(([order]) => order >= x.domain[0]);
  const { known, atMean, scarf, perfectInformation } = textbook;
  const aboutScarf =
    scarf.order === null || scarf.profit === null
      ? ''
      : ` Scarf’s order earns ${formatShort(profitAt(scarf.order))} under this law; its promise for the worst law is ${formatShort(scarf.profit)}.`;
  // The rules differ only near the top of the curve, so its foot is cut off.
  const earned = marks.map(({ order }) => profitAt(order));
  const least = Math.min(...earned);
  return {
    notice:
      known.profit === null
        ? 'Salvage covers the cost, so the curve never falls.'
        : `Knowing the law earns ${formatShort(known.profit)}, ordering the mean ${formatShort(atMean.profit ?? NaN)}, and knowing each day’s demand ${formatShort(perfectInformation)}.${aboutScarf}`,
    x,
    y: linearAxis('Mean profit', [
      perfectInformation,
      Math.max(least - (perfectInformation - least), extent(points.map(([, profit]) => profit))[0]),
      ...earned,
    ]),
    series: [
      { kind: 'line', label: 'Any order', colour: 'var(--point)', points, unlisted: true },
      {
        kind: 'rule',
        label: 'Perfect information',
        colour: 'var(--muted)',
        axis: 'y',
        at: perfectInformation,
        dash: '4 3',
      },
      ...marks.map(({ order, label, colour, marker }): Series => ({
        kind: 'dots',
        label,
        colour,
        marker,
        size: marker === 'star' ? 18 : 10,
        points: [[order, profitAt(order)]],
      })),
    ],
  };
}

export function lawChart(textbook: Textbook, single: Single, moments: Moment[]): Drawing {
  const marks = marksOf(textbook, moments);
  const { chances, bin } = single;
  const x = orderAxis(`Demand for ${textbook.name}`, single, marks);
  const width = bin ?? (x.domain[1] - x.domain[0]) / 50;
  const { order } = textbook.known;
  const chosen = moments.flatMap(({ run, present, finished }) =>
    present
      ? ` ${styleOf(run.model).label} orders ${finished ? formatAnswer(present) : formatOrder(present.x)}.`
      : [],
  );
  const bars = (label: string, colour: string, met: boolean): Series => ({
    kind: 'bars',
    label,
    colour,
    opacity: 0.55,
    width: 0.9 * width,
    points: chances
      .filter(([demand]) => demand <= (order ?? Infinity) === met)
      .map(([demand, chance]) => [demand, 100 * chance]),
  });
  return {
    notice: `${
      order
        ? `${formatShort(order)} is the least order that meets demand on at least ${formatPercent(textbook.fractile)} of days, the critical fractile, and so the best on average.`
        : order === 0
          ? 'If the law is known, it is best to order nothing.'
          : 'No finite order is best.'
    }${chosen.join('')}`,
    x,
    y: linearAxis(bin ? `% of days, in steps of ${formatShort(bin, 2)}` : '% of days', [
      0,
      ...chances.map(([, chance]) => 100 * chance),
    ]),
    series: [
      { ...bars('Demand that is met', 'var(--point)', true), unlisted: true },
      { ...bars('Demand that is not', 'var(--edge)', false), unlisted: true, opacity: 1 },
      ...marks.map(({ order: at, label, colour, dash }): Series => ({
        kind: 'rule',
        label,
        colour,
        dash,
        axis: 'x',
        at,
      })),
    ],
  };
}

/** For a reader who has met neither Scarf's rule nor any model. */
export const fractileChart = (textbook: Textbook, single: Single): Drawing =>
  lawChart({ ...textbook, scarf: { order: null, profit: null } }, single, []);
