import type { Distribution } from '../../../core/distribution.ts';
import { levelsOf } from '../../../core/experiments/levels.ts';
import { formatPercent, formatShort } from '../../../core/format.ts';
import { hasAdversary, infoOf } from '../../../core/models.ts';
import { extent, sum } from '../../../core/numerics/dense.ts';
import { percentAxis, tightAxis } from '../../charts/axes.ts';
import type { Axis, Point, Series } from '../../charts/spec.ts';
import { styleOf } from '../../controls/models.ts';
import {
  aboutTie,
  demandOf,
  isInvented,
  meanUnder,
  movesOf,
  pastShares,
  type Scene,
  visibleMass,
} from './scene.ts';

const TITLE = 'Probability (%)';
/** With more bars than this, each is thin. */
const FEW_BARS = 8;
/** With more different demands than this, their bars would merge, so neighbours share one. */
const MOST_BARS = 80;
/** With more groups of bars than this, none is labelled. */
const MOST_LABELS = 4;
/** The space above the tallest bar, as a share of its height: for its label, or for the arrows of moved days. */
const HEADROOM = { labels: 0.2, arrows: 0.7 };

/** A bar in per cent for each demand, or for each range of demands of the given width. */
function barsOf(demands: ArrayLike<number>, shares: ArrayLike<number>, width?: number): Point[] {
  const bars = new Map<number, number>();
  for (let j = 0; j < demands.length; j++) {
    const at = width ? (Math.floor(demands[j] / width) + 0.5) * width : demands[j];
    bars.set(at, (bars.get(at) ?? 0) + 100 * shares[j]);
  }
  return [...bars].sort(([a], [b]) => a - b);
}

/** A round width that cuts the axis into a few dozen ranges. */
function groupWidth({ domain }: Axis): number {
  const [first, second] = tightAxis('', domain).ticks;
  return (second - first) / 5;
}

const percent = (p: number): string => (p < 0.005 ? '<1%' : formatPercent(Math.round(100 * p) / 100));

/** Bars that stand too close for a label each share one. */
function labelsOf({ trace }: Scene, distribution: Distribution, bars: Point[]): [number, number, string][] {
  const levels = levelsOf(trace.instance, distribution);
  if (levels.length > MOST_LABELS) return [];
  const heights = new Map(bars);
  return levels.map(({ demand, shares }) => {
    const height = heights.get(demand) ?? 0;
    const total = percent(sum(shares));
    if (total === percent(height / 100)) return [demand, height, total];
    const seen = shares.filter((share) => share >= 0.005);
    // Two shares are read from left to right, as their bars stand.
    if (bars.some(([at, other]) => at < demand && Math.abs(other - 100 * seen[1]) < 1e-6)) seen.reverse();
    return [demand, height, seen.length === 2 ? seen.map(percent).join(' + ') : `${total} in all`];
  });
}

/** The days that a worst case moves, each on a level of its own between two heights. */
function arrowsOf({ trace, model }: Scene, distribution: Distribution, low: number, high: number): Series[] {
  const moves = movesOf(trace.instance, distribution).sort(([a], [b]) => a[0] - b[0]);
  if (moves.length === 0) return [];
  const arrows = moves.map(([[from], [to]], i): [Point, Point] => {
    const level = low + ((high - low) * (i + 0.5)) / moves.length;
    return [
      [from, level],
      [to, level],
    ];
  });
  return [{ kind: 'arrows', label: 'Days moved', colour: styleOf(model).colour, flag: true, arrows }];
}

/** The days that an answer invents, and its mean, on the demand axis. */
function marksOnAxis({ trace, model, invented }: Scene, distribution: Distribution): Series[] {
  const { colour } = styleOf(model);
  const days = [...invented, ...visibleMass(trace.instance, distribution, 1e-5, 400).filter(isInvented)];
  const mean: Point = [meanUnder(trace.instance, distribution, 0), 0];
  return [
    {
      kind: 'dots',
      label: 'Invented days',
      colour,
      marker: 'triangle',
      hollow: true,
      size: days.length > FEW_BARS ? 6 : 11,
      flag: true,
      points: days.map(({ demand: [x] }) => [x, 0]),
    },
    {
      kind: 'dots',
      label: 'Mean of the worst case',
      colour: 'var(--ink)',
      marker: 'diamond',
      flag: true,
      points: [mean],
      tag: { at: mean, text: 'Worst-case mean' },
    },
  ];
}

/** The probability of each demand along `x`: in the past, in grey, and in the adversary's answer if there is one. */
export function probabilityBars(scene: Scene, x: Axis): { axis: Axis; series: Series[] } {
  const { trace, model, exchange } = scene;
  const { instance } = trace;
  const { label, colour } = styleOf(model);
  const { adversary, ellipsoid } = infoOf(model);
  const { rows, all } = demandOf(instance, 0);
  const width = new Set(rows).size > MOST_BARS ? groupWidth(x) : undefined;
  const past = barsOf(rows, pastShares(trace), width);
  const points = ellipsoid === 'days' ? all : rows;
  const series: Series[] = [
    {
      kind: 'bars',
      label: 'Past days',
      aside: width ? `in ranges of ${formatShort(width)}` : undefined,
      colour: 'var(--point)',
      width: width && 0.9 * width,
      thickness: 4,
      points: past,
    },
    // A day can be seen and dragged by its dot, however low its bar is.
    {
      kind: 'cloud',
      label: 'Demand points',
      colour: 'var(--point)',
      radius: 2,
      opacity: 0.6,
      flag: true,
      unlisted: true,
      xs: points,
      ys: new Float64Array(points.length),
    },
  ];

  // Where all days tie, the solver's choice among them is arbitrary, and its bars would suggest a meaning.
  const tied = aboutTie(scene) !== undefined;
  const distribution = hasAdversary(model) && !tied ? exchange?.distribution : null;
  const mass = distribution ? visibleMass(instance, distribution, 1e-9, Infinity) : [];
  const picks = adversary === 'picks';
  const grouped = picks && mass.length <= MOST_BARS ? undefined : width;
  const worst = barsOf(
    mass.map(({ demand }) => demand[0]),
    mass.map(({ p }) => p),
    grouped,
  ).filter(([, height]) => height >= 1e-3);
  const few = worst.length <= FEW_BARS;
  // An adversary that picks a few days may put everything on one. Its axis allows for that, and so stays still.
  const tallest =
    picks && few && exchange && !tied ? 100 : extent([...past, ...worst].map(([, height]) => height))[1];
  const axis = percentAxis(TITLE, tallest, adversary === 'moves' ? HEADROOM.arrows : HEADROOM.labels);
  if (!distribution) return { axis, series };

  const labelled = !grouped && (picks || few);
  series.push(
    {
      kind: 'bars',
      label: `${label} worst case`,
      colour,
      width: grouped && 0.45 * grouped,
      thickness: few ? 6 : 2,
      points: worst,
    },
    {
      kind: 'text',
      label: 'Probabilities',
      colour,
      points: labelled ? labelsOf(scene, distribution, worst) : [],
    },
    ...arrowsOf(scene, distribution, 1.05 * extent(axis.ticks)[1], axis.domain[1]),
    ...marksOnAxis(scene, distribution),
  );
  return { axis, series };
}
