import type { Trace } from '../../../core/experiments/assemble.ts';
import { formatCount, plural } from '../../../core/format.ts';
import { extent, linspace } from '../../../core/numerics/dense.ts';
import { linearAxis } from '../../charts/axes.ts';
import type { Axis, ChartSpec, CloudSeries, Point, Series } from '../../charts/spec.ts';
import { demandAt, demandOf, type Exchange, type Scene, usesGammas, visibleMass } from './scene.ts';

export type Pair = readonly [number, number];

/** Pixels across a bubble of probability 1. */
const CERTAINTY = 44;

/** The shadow of the ellipsoid ‖z‖² = γ on two products. */
function ellipse({ trace, centre }: Scene, [a, b]: Pair, gamma: number): Point[] {
  const { covariance } = trace.stage;
  const first = Math.sqrt(covariance[a][a]);
  const shared = first > 0 ? covariance[a][b] / first : 0;
  const own = Math.sqrt(Math.max(0, covariance[b][b] - shared ** 2));
  return linspace(0, 2 * Math.PI, 65).map((angle) => {
    const [u, v] = [Math.sqrt(gamma) * Math.cos(angle), Math.sqrt(gamma) * Math.sin(angle)];
    return [centre[a] + first * u, centre[b] + shared * u + own * v];
  });
}

export interface Backdrop {
  pair: Pair;
  x: Axis;
  y: Axis;
  clouds: CloudSeries[];
}

/** Demand has a long tail, which would squeeze the action into a corner. This much of it holds all that matters. */
function reachOf(trace: Trace, product: number, demands: Float64Array): number {
  const { mean, covariance, support } = trace.stage;
  const sd = Math.sqrt(covariance[product][product]);
  const needed = [mean[product] + sd * Math.sqrt(Math.max(trace.scenario.gamma2, 4))];
  for (const { end } of trace.runs) {
    if (!end?.best) continue;
    needed.push(
      end.best.x[product],
      ...visibleMass(end.best.distribution, 0.02, 50).map(([j]) => support[j * mean.length + product]),
    );
  }
  return Math.min(extent(demands)[1], Math.max(...needed));
}

/** The demand points, which stay the same through a playback. `whole` shows even the farthest. */
export function backdropOf(trace: Trace, pair: Pair, whole: boolean): Backdrop {
  const { dataRows, size } = trace.stage;
  const cloud = (label: string, colour: string, radius: number, part: 'rows' | 'core'): CloudSeries => ({
    kind: 'cloud',
    label,
    colour,
    radius,
    opacity: 0.65,
    xs: demandOf(trace.stage, pair[0])[part],
    ys: demandOf(trace.stage, pair[1])[part],
  });
  const [x, y] = pair.map((product) => {
    const demands = demandOf(trace.stage, product).all;
    const reach = whole
      ? Math.max(extent(demands)[1], trace.stage.region.upper[product])
      : reachOf(trace, product, demands);
    return linearAxis(`Demand for ${trace.scenario.products[product].name}`, [0, 1.03 * reach]);
  });
  const rows = cloud('Demand', 'var(--point)', 2, 'rows');
  const hidden = rows.xs.filter((across, j) => across > x.domain[1] || rows.ys[j] > y.domain[1]).length;
  const clouds = [hidden > 0 ? { ...rows, aside: `${formatCount(hidden)} out of view` } : rows];
  if (size > dataRows) clouds.push(cloud('Core points', 'var(--core)', 1.5, 'core'));
  return { pair, x, y, clouds };
}

function describe({ trace, exchanges, pending }: Scene, pair: Pair): string {
  const { support, mean } = trace.stage;
  const { style, order, distribution } = exchanges.find((exchange) => exchange.distribution) ?? {};
  if (!style || !order || !distribution) return pending;
  if (order.every((amount, i) => amount === 0 && !trace.scenario.products[i].penalty))
    return `With nothing ordered every day costs the same, so any of ${style.label}’s distributions is a worst case.`;
  const unsold = (j: number): boolean =>
    pair.some((i) => support[j * mean.length + i] < order[i] * (1 - 1e-3));
  const share = distribution.weights.reduce(
    (sum, weight, e) => (unsold(distribution.points[e]) ? sum + weight : sum),
    0,
  );
  return `${style.label}’s worst case uses ${plural(distribution.points.length, 'point')}, with ${Math.round(100 * share)}% of its probability left of or below the order, where stock goes unsold.`;
}

export function adversaryPlane(scene: Scene, { pair, x, y, clouds }: Backdrop): ChartSpec {
  const { trace, admitted, exchanges } = scene;
  const { support, mean, dataRows } = trace.stage;
  const [a, b] = pair;
  const at = (j: number): Point => [support[j * mean.length + a], support[j * mean.length + b]];

  const series: Series[] = [...clouds];
  const rows = admitted?.filter((j) => j < dataRows);
  if (rows)
    series.push({
      kind: 'cloud',
      label: `H2 admits ${plural(rows.length, 'row')}${rows.length < (admitted?.length ?? 0) ? ' + core' : ''}`,
      colour: 'var(--h2)',
      radius: 2.2,
      xs: demandAt(trace.stage, a, rows),
      ys: demandAt(trace.stage, b, rows),
    });
  if (usesGammas(trace))
    series.push(
      {
        kind: 'line',
        label: 'γ₁: mean',
        colour: 'var(--ink)',
        width: 1.6,
        guide: true,
        points: ellipse(scene, pair, trace.scenario.gamma1),
      },
      {
        kind: 'line',
        label: 'γ₂: spread',
        colour: 'var(--ink)',
        width: 1.2,
        dash: '4 3',
        guide: true,
        points: ellipse(scene, pair, trace.scenario.gamma2),
      },
    );
  const bubbles = ({ style, distribution }: Exchange): Series => {
    const mass = distribution ? visibleMass(distribution, 1e-4, 600) : [];
    return {
      kind: 'dots',
      ...style,
      marker: 'circle',
      label: `${style.label} worst case`,
      aside: style === exchanges[0].style ? 'area = p' : undefined,
      size: CERTAINTY,
      hollow: distribution?.points.length === 1,
      points: mass.map(([j]) => at(j)),
      weights: mass.map(([, p]) => p),
    };
  };
  series.push(
    ...exchanges.map(bubbles),
    ...exchanges.map(({ style, order, own }): Series => ({
      kind: 'dots',
      label: own ? 'Your order' : `${style.label} order`,
      colour: style.colour,
      marker: 'star',
      size: own ? 18 : 12,
      points: [[order[a], order[b]]],
    })),
  );
  return { title: 'The adversary', notice: describe(scene, pair), x, y, series, steady: true };
}
