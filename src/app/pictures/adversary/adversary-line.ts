import { formatPercent, plural } from '../../../core/format.ts';
import { productLosses } from '../../../core/newsvendor/loss.ts';
import { extent, linspace } from '../../../core/numerics/dense.ts';
import { attitudeOf } from '../../../core/problem/attitudes/registry.ts';
import { tightAxis } from '../../charts/axes.ts';
import type { ChartSpec, LinePoint, Series } from '../../charts/spec.ts';
import { unitsOf } from '../units.ts';
import { demandOf, type Exchange, type Scene, usesGammas, visibleMass } from './scene.ts';

/** Probabilities share the picture with the losses: a bar of probability 1 is this many loss ranges high. */
const BAR_HEIGHT = 0.9;
const LABELLED_FROM = 0.08;

function barsOf(
  { trace }: Scene,
  { style, distribution }: Exchange,
  base: number,
  stretch: number,
): Series[] {
  const { label, colour } = style;
  const points = (distribution ? visibleMass(distribution, 1e-4, 400) : []).map(
    ([j, p]) => [trace.stage.support[j], p] as const,
  );
  const apart = extent(trace.stage.support)[1] / 25;
  const labelled = points.filter(
    ([x, p], i) => p >= LABELLED_FROM && points.slice(0, i).every(([other]) => Math.abs(other - x) > apart),
  );
  return [
    { kind: 'bars', label: `${label} probability`, colour, base, stretch, points },
    {
      kind: 'text',
      label,
      colour,
      points: labelled.map(([x, p]) => [x, base + stretch * p, formatPercent(Math.round(100 * p) / 100)]),
    },
  ];
}

/** One product: the loss at each demand, the dual quadratic lying over it, and the worst case as bars. */
export function adversaryLine(scene: Scene): ChartSpec {
  const { trace, centre, exchanges } = scene;
  const { stage, scenario } = trace;
  const [product] = scenario.products;
  const units = unitsOf(trace);
  const sd = Math.sqrt(stage.covariance[0][0]);
  const [least, most] = extent(stage.support);
  const x = tightAxis(`Demand for ${product.name}`, [0, 1.03 * Math.max(most, stage.region.upper[0])]);
  const [lead] = exchanges;

  const order = lead?.order[0] ?? 0;
  const demands = [...linspace(least, most, 121), ...(order > least && order < most ? [order] : [])].sort(
    (a, b) => a - b,
  );
  const losses = Array.from(productLosses(product, order, demands), (loss, i): LinePoint => [
    demands[i],
    units.of(loss),
  ]);
  const [low, high] = extent(losses.map(([, loss]) => loss ?? 0));
  const span = high - low || 0.05 * Math.abs(high) || 1;
  const y = tightAxis(units.rho === null ? 'Loss L of the order' : 'Disutility U(L) of the order', [
    low - (BAR_HEIGHT + 0.2) * span,
    high + 0.25 * span,
  ]);
  const [base, top] = y.domain;

  const reach = sd * Math.sqrt(scenario.gamma1);
  const rug = (label: string, colour: string, xs: Float64Array): Series => ({
    kind: 'cloud',
    label,
    colour,
    radius: 2,
    opacity: 0.6,
    flag: true,
    xs,
    ys: xs.map(() => base),
  });
  const limits: Series[] = [
    {
      kind: 'areas',
      label: 'γ₁: mean',
      colour: 'var(--ink)',
      opacity: 0.1,
      hatched: false,
      boxes: [[centre[0] - reach, centre[0] + reach, base, top]],
    },
    {
      kind: 'line',
      label: 'γ₂: spread',
      colour: 'var(--muted)',
      width: 1.2,
      dash: '4 3',
      guide: true,
      points: [-1, 1].flatMap((side): LinePoint[] =>
        [base, top, null].map((height) => [centre[0] + side * sd * Math.sqrt(scenario.gamma2), height]),
      ),
    },
  ];
  const series = [
    ...(usesGammas(trace) ? limits : []),
    rug('Demand', 'var(--point)', demandOf(stage, 0).rows),
  ];
  if (stage.size > stage.dataRows) series.push(rug('Core points', 'var(--core)', demandOf(stage, 0).core));
  series.push(...exchanges.flatMap((exchange) => barsOf(scene, exchange, base, BAR_HEIGHT * span)));
  if (!lead) return { title: 'The adversary', notice: scene.pending, x, y, series };

  const { label, colour } = lead.style;
  series.push(
    {
      kind: 'rule',
      label: lead.own ? 'Your order' : `${label} order`,
      colour,
      axis: 'x',
      at: order,
      dash: '1 2',
    },
    { kind: 'line', label: 'Its loss', colour: 'var(--ink)', points: losses },
  );
  const { envelope, distribution } = lead;
  if (envelope) {
    const scale = attitudeOf(scenario).scaleOver(envelope.lossRange);
    const height = (z: number): number =>
      units.of(scale.toLoss(envelope.r + envelope.q[0] * z + envelope.Q[0] * z * z));
    series.push({
      kind: 'line',
      label: 'Dual quadratic',
      colour,
      width: 2,
      points: demands.map((demand) => [demand, height((demand - centre[0]) / sd)]),
    });
  }
  const count = plural(distribution?.points.length ?? 0, 'point');
  const notice = envelope
    ? `The quadratic lies over every point’s loss, which certifies vₖ; ${label}’s worst case sits on ${count} where the two touch.`
    : `${label}’s worst case puts its probability on ${count}.`;
  return { title: 'The adversary', notice: distribution ? notice : scene.pending, x, y, series };
}
