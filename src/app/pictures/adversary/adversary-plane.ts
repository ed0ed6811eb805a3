import type { Trace } from '../../../core/experiments/assemble.ts';
import { formatCount, formatNumber, plural } from '../../../core/format.ts';
import { infoOf } from '../../../core/models.ts';
import { clamp, extent } from '../../../core/numerics/dense.ts';
import { linearAxis } from '../../charts/axes.ts';
import type { CloudSeries } from '../../charts/marks/cloud.tsx';
import type { DotSeries } from '../../charts/marks/dots.tsx';
import type { Axis, ChartSpec, Marker, Point, Series } from '../../charts/spec.ts';
import { styleOf } from '../../controls/models.ts';
import { ellipse, type Pair } from './ellipse.ts';
import {
  aboutMoves,
  aboutTie,
  answersReach,
  demandOf,
  isInvented,
  limitOf,
  type Mass,
  meanUnder,
  movesOf,
  pastShares,
  reweights,
  type Scene,
  visibleMass,
} from './scene.ts';

/** Pixels across a bubble of probability 1. */
const CERTAINTY = 34;
/** A lone bubble is kept this small, or it would look like another region. */
const LONE = 13;

/** Among more days than this, bubbles are drawn larger, so that their differences show. */
const MANY = 25;

export interface Backdrop {
  pair: Pair;
  x: Axis;
  y: Axis;
  clouds: CloudSeries[];
}

/** Demand has a long tail, which would squeeze the action into a corner. This much of it holds all that matters. */
function reachOf(trace: Trace, product: number, demands: Float64Array): number {
  const { mean, covariance } = trace.instance;
  const usual = mean[product] + Math.sqrt(covariance[product][product] * Math.max(trace.scenario.gamma2, 4));
  return Math.max(Math.min(extent(demands)[1], usual), answersReach(trace, product));
}

/** The demand points, which stay the same through a playback. `whole` shows even the farthest, and `kept` is always in view. */
export function backdropOf(trace: Trace, pair: Pair, whole: boolean, kept: Point = [0, 0]): Backdrop {
  const { dataRows, size } = trace.instance;
  const cloud = (label: string, colour: string, radius: number, part: 'rows' | 'core'): CloudSeries => ({
    kind: 'cloud',
    label,
    colour,
    radius,
    opacity: 0.65,
    xs: demandOf(trace.instance, pair[0])[part],
    ys: demandOf(trace.instance, pair[1])[part],
  });
  const [x, y] = pair.map((product, i) => {
    const demands = demandOf(trace.instance, product).all;
    const reach = whole
      ? Math.max(extent(demands)[1], trace.instance.region.upper[product])
      : reachOf(trace, product, demands);
    return linearAxis(`Demand for ${trace.scenario.products[product].name}`, [
      0,
      1.03 * Math.max(reach, kept[i]),
    ]);
  });
  const rows = cloud('Past days', 'var(--point)', 2, 'rows');
  const hidden = rows.xs.filter((across, j) => across > x.domain[1] || rows.ys[j] > y.domain[1]).length;
  const clouds = [hidden > 0 ? { ...rows, aside: `${formatCount(hidden)} further out` } : rows];
  if (size > dataRows) clouds.push(cloud('Core points', 'var(--core)', 1.5, 'core'));
  return { pair, x, y, clouds };
}

function describe(scene: Scene, pair: Pair): string {
  const { trace, model, exchange, pending } = scene;
  const { instance, scenario } = trace;
  const { label } = styleOf(model);
  if (!exchange?.distribution) return pending;
  const { distribution } = exchange;
  const special = aboutTie(scene) ?? aboutMoves(scene);
  if (special) return special;
  if (infoOf(model).ellipsoid === 'days')
    return `${label}’s adversary may only use days inside the ellipse, so it picks the worst of those, and ignores all the rest.`;
  const [a] = pair;
  return `${label}’s adversary puts all probability on ${plural(distribution.points.length, distribution.rows ? 'invented day' : 'day')}; a larger mark is likelier. Mean demand for ${scenario.products[a].name} goes from ${formatNumber(instance.mean[a], 3)} to ${formatNumber(meanUnder(instance, distribution, a), 3)}.`;
}

/** `spread` adds the layer of γ₂. */
export function adversaryPlane(scene: Scene, { pair, x, y, clouds }: Backdrop, spread = false): ChartSpec {
  const { trace, model, exchange } = scene;
  const { label, colour } = styleOf(model);
  const { ellipsoid, adversary } = infoOf(model);
  const [a, b] = pair;
  const at = (demand: Float64Array): Point => [demand[a], demand[b]];
  const outline = (name: string, gamma: number, dash?: string): Series => {
    const points = ellipse(scene, pair, gamma);
    return {
      kind: 'line',
      label: name,
      colour: 'var(--ink)',
      width: 1.5,
      dash,
      guide: true,
      points,
      tag: { at: points[dash ? 16 : 60] },
    };
  };

  // Core points matter only to H2.
  const series: Series[] = ellipsoid === 'days' ? [...clouds] : clouds.slice(0, 1);
  const limit = limitOf(scene);
  if (spread && ellipsoid === 'mean')
    series.push(outline('γ₂: limit on the spread', trace.scenario.gamma2, '4 3'));
  if (limit) series.push(outline(limit.label, limit.gamma));
  if (exchange) {
    const { distribution, order, own } = exchange;
    const mass = distribution ? visibleMass(trace.instance, distribution, 1e-5, 600) : [];
    const bubbles = (name: string, text: string, some: Mass[], look?: Partial<DotSeries>): Series[] => {
      if (some.length === 0) return [];
      const points = some.map(({ demand }) => at(demand));
      const inView = points.find(([across, up]) => across <= x.domain[1] && up <= y.domain[1]);
      const size =
        mass.length === 1
          ? LONE
          : CERTAINTY *
            (reweights(model)
              ? Math.sqrt(clamp(0.25 / mass[0].p, 1, trace.instance.dataRows / MANY + 1))
              : 1);
      return [
        {
          kind: 'dots',
          label: name,
          colour,
          marker: 'circle',
          size,
          points,
          weights: some.map(({ p }) => p),
          tag: inView && { at: inView, text },
          ...look,
        },
      ];
    };
    const worst = `${label} worst case`;
    if (scene.invented.length > 0)
      series.push({
        kind: 'dots',
        label: 'Invented so far',
        colour,
        opacity: 0.45,
        marker: 'triangle',
        size: 6,
        points: scene.invented.map(({ demand }) => at(demand)),
      });
    if (distribution?.moves?.length)
      series.push({
        kind: 'arrows',
        label: 'Days moved',
        colour,
        opacity: 0.75,
        arrows: movesOf(trace.instance, distribution).map(([from, to]) => [at(from), at(to)]),
      });
    if (reweights(model)) {
      const shares = pastShares(trace);
      const gains = ({ point, p }: Mass): boolean => p > shares[point];
      series.push(
        ...bubbles(`${worst}, lighter days`, 'Count for less', mass.filter((one) => !gains(one)).reverse(), {
          colour: 'var(--point)',
        }),
        ...bubbles(worst, 'Count for more', mass.filter(gains)),
      );
    } else {
      const picks =
        adversary === 'none'
          ? 'Every day counts'
          : mass.length > 1
            ? 'Days the adversary picks'
            : 'The day it picks';
      series.push(
        ...bubbles(
          worst,
          picks,
          mass.filter((one) => !isInvented(one)),
          adversary === 'moves' ? { tag: undefined, unlisted: true } : {},
        ),
        ...bubbles(
          `${worst}, invented`,
          mass.length > 1 ? 'Days it invents' : 'The day it invents',
          mass.filter(isInvented),
          { marker: 'triangle' },
        ),
      );
    }
    const spot = (
      name: string,
      text: string,
      marker: Marker,
      size: number,
      point: Point,
      ink: string,
    ): Series => ({
      kind: 'dots',
      label: name,
      colour: ink,
      marker,
      size,
      points: [point],
      tag: { at: point, text },
    });
    if (distribution && mass.length > 1)
      series.push(
        spot(
          'Mean of the worst case',
          'Their mean',
          'diamond',
          9,
          [meanUnder(trace.instance, distribution, a), meanUnder(trace.instance, distribution, b)],
          colour,
        ),
      );
    series.push(
      spot(
        own ? 'Your order' : `${label} order`,
        own ? 'Your order' : 'The order',
        'star',
        own ? 18 : 14,
        [order[a], order[b]],
        'var(--ink)',
      ),
    );
  }
  return { title: `The adversary (${label})`, notice: describe(scene, pair), x, y, series, steady: true };
}
