import type { Distribution } from '../../../core/distribution.ts';
import { levelsOf } from '../../../core/experiments/levels.ts';
import { formatPercent, plural } from '../../../core/format.ts';
import { infoOf } from '../../../core/models.ts';
import { productLoss } from '../../../core/newsvendor/loss.ts';
import { clamp, extent, linspace, sum } from '../../../core/numerics/dense.ts';
import { attitudeOf } from '../../../core/problem/attitudes/registry.ts';
import { tightAxis } from '../../charts/axes.ts';
import type { ChartSpec, Point, Series } from '../../charts/spec.ts';
import { styleOf } from '../../controls/models.ts';
import { unitsOf } from '../units.ts';
import {
  aboutMoves,
  answersReach,
  demandOf,
  isInvented,
  limitOf,
  meanUnder,
  movesOf,
  pastShares,
  reweights,
  type Scene,
  visibleMass,
} from './scene.ts';

/** Probabilities share the picture with the losses: a bar of probability 1 is this many loss ranges high. */
const BAR_HEIGHT = 0.9;
const FEW = 8;

/** The worst case along the foot of the plot, `height` high: its days as bars, and their weights before or their moves. */
function barsOf(
  { trace, model, invented }: Scene,
  distribution: Distribution | null,
  base: number,
  height: number,
): Series[] {
  const { instance } = trace;
  const { label, colour } = styleOf(model);
  const mass = distribution ? visibleMass(instance, distribution, 1e-5, 400) : [];
  const picks = infoOf(model).adversary === 'picks';
  const stacked = new Map<number, number>();
  for (const {
    demand: [x],
    p,
  } of mass)
    stacked.set(x, (stacked.get(x) ?? 0) + p);
  const points = [...stacked];
  const stretch = picks ? height : (0.6 * height) / Math.max(1e-9, ...stacked.values());
  // Bars that stand too close for a label each share one.
  const percent = (p: number): string => (p < 0.005 ? '<1%' : formatPercent(Math.round(100 * p) / 100));
  const labels = (
    distribution && (picks || points.length <= FEW) ? levelsOf(instance, distribution) : []
  ).map(
    ({ demand, shares }) =>
      [
        demand,
        base + stretch * Math.max(shares[0], stacked.get(demand) ?? 0),
        shares.length > 2 ? `${percent(sum(shares))} in all` : shares.map(percent).join(' + '),
      ] as const,
  );
  const series: Series[] = [
    { kind: 'bars', label: `${label} probability`, aside: 'of each day', colour, base, stretch, points },
    { kind: 'text', label: 'Probabilities', colour, points: labels },
    {
      kind: 'dots',
      label: 'Invented days',
      colour,
      marker: 'triangle',
      hollow: true,
      size: points.length > FEW ? 6 : 11,
      flag: true,
      points: [...invented, ...mass.filter(isInvented)].map(({ demand: [x] }) => [x, base]),
    },
  ];
  if (distribution && reweights(model)) {
    const shares = new Map<number, number>();
    pastShares(trace).forEach(
      (p, j) =>
        stacked.has(instance.support[j]) &&
        shares.set(instance.support[j], (shares.get(instance.support[j]) ?? 0) + p),
    );
    const before = [...shares].map(([x, p]): Point => [x, base + stretch * p]);
    series.push({
      kind: 'dots',
      label: 'Before',
      colour: 'var(--ink)',
      marker: 'circle',
      size: 4,
      flag: true,
      points: before,
    });
  }
  const moves = distribution ? movesOf(instance, distribution).sort(([a], [b]) => a[0] - b[0]) : [];
  const level = (i: number): number => base + height * (0.65 + (0.4 * (i + 0.5)) / moves.length);
  if (moves.length > 0)
    series.push({
      kind: 'arrows',
      label: 'Days moved',
      colour,
      flag: true,
      arrows: moves.map(([[from], [to]], i) => [
        [from, level(i)],
        [to, level(i)],
      ]),
    });
  return series;
}

/** The demands to draw: the past days', and with any demand those from its least to the far days of the answers. */
export function spanOf({ trace, exchange }: Scene): [number, number] {
  const [least, most] = extent(trace.instance.support);
  if (trace.scenario.support !== 'any') return [least, most];
  return [
    trace.scenario.products[0].minDemand ?? 0,
    Math.max(most, answersReach(trace, 0), exchange?.own ? exchange.order[0] : 0),
  ];
}

/** What the order earns at each demand in the range of the days, and the dual quadratic there if there is one. */
export function curvesOf(scene: Scene): {
  measure: string;
  outcomes: Point[];
  quadratic?: Point[];
} {
  const { trace, centre, exchange } = scene;
  const { instance, scenario } = trace;
  const units = unitsOf(trace);
  const [least, most] = spanOf(scene);
  const { order: [order] = [0], envelope } = exchange ?? {};
  const demands = [...linspace(least, most, 121), clamp(order, least, most)].sort((a, b) => a - b);
  const scale = envelope && attitudeOf(scenario).scaleOver(envelope.lossRange);
  return {
    measure: units.profit ? 'Profit' : units.rho === null ? 'Loss' : 'Disutility',
    outcomes: demands.map((demand) => [demand, units.of(productLoss(scenario.products[0], order, demand))]),
    quadratic:
      scale &&
      demands.map((demand) => {
        const z = (demand - centre[0]) / Math.sqrt(instance.covariance[0][0]);
        return [demand, units.of(scale.toLoss(envelope.r + envelope.q[0] * z + envelope.Q[0] * z * z))];
      }),
  };
}

/** One product: what the order earns at each demand, the dual quadratic that bounds it, and the worst case as bars. */
export function adversaryLine(scene: Scene, spread = false): ChartSpec {
  const { trace, centre, exchange, model } = scene;
  const { instance, scenario } = trace;
  const { label, colour } = styleOf(model);
  const [product] = scenario.products;
  const sd = Math.sqrt(instance.covariance[0][0]);
  const x = tightAxis(`Demand for ${product.name}`, [
    0,
    1.03 * Math.max(spanOf(scene)[1], scenario.support === 'any' ? 0 : instance.region.upper[0]),
  ]);

  const order = exchange?.order[0] ?? 0;
  const { measure, outcomes, quadratic } = curvesOf(scene);
  const [low, high] = extent(outcomes.map(([, value]) => value));
  const span = high - low || 0.05 * Math.abs(high) || 1;
  const y = tightAxis(`${measure} on that day`, [low - (BAR_HEIGHT + 0.2) * span, high + 0.25 * span]);
  const [base, top] = y.domain;
  const band = (name: string, gamma: number, opacity: number, height: number): Series => {
    const reach = sd * Math.sqrt(gamma);
    const boxes = [[centre[0] - reach, centre[0] + reach, base, top] as const];
    return {
      kind: 'areas',
      label: name,
      colour: 'var(--ink)',
      opacity,
      hatched: false,
      flag: true,
      boxes,
      tag: { at: [centre[0] + reach, base + height * (top - base)] },
    };
  };

  const { ellipsoid } = infoOf(model);
  const days = demandOf(instance, 0)[ellipsoid === 'days' ? 'all' : 'rows'];
  const limit = limitOf(scene);
  const series: Series[] = [
    ...(spread && ellipsoid === 'mean' ? [band('γ₂: limit on the spread', scenario.gamma2, 0.05, 0.18)] : []),
    ...(limit ? [band(limit.label, limit.gamma, 0.1, 0.36)] : []),
    {
      kind: 'cloud',
      label: 'Past days',
      colour: 'var(--point)',
      radius: 2,
      opacity: 0.6,
      flag: true,
      xs: days,
      ys: days.map(() => base),
    },
  ];
  const title = `The adversary (${label})`;
  if (!exchange) return { title, notice: scene.pending, x, y, series };

  const { distribution, own } = exchange;
  series.push(
    ...barsOf(scene, distribution, base, BAR_HEIGHT * span),
    {
      kind: 'rule',
      label: own ? 'Your order' : `${label} order`,
      colour: 'var(--muted)',
      axis: 'x',
      at: order,
      dash: '1 2',
      tag: { at: [order, top - 0.06 * (top - base)], text: own ? 'Your order' : 'The order' },
    },
    { kind: 'line', label: measure, colour: 'var(--ink)', points: outcomes, tag: { at: outcomes[110] } },
  );
  if (quadratic)
    series.push({
      kind: 'line',
      label: 'Dual quadratic',
      aside: 'the proof',
      colour,
      width: 1.6,
      points: quadratic,
    });
  if (!distribution) return { title, notice: scene.pending, x, y, series };
  if (quadratic && distribution.rows) {
    const points = visibleMass(instance, distribution, 1e-3, 10).map(({ demand: [day] }): Point => [
      day,
      unitsOf(trace).of(productLoss(product, order, day)),
    ]);
    series.push({
      kind: 'dots',
      label: 'Where it touches',
      colour,
      marker: 'triangle',
      hollow: true,
      unlisted: true,
      points,
    });
  }
  const mean: Point = [meanUnder(instance, distribution, 0), base];
  if (distribution.points.length > 1)
    series.push({
      kind: 'dots',
      label: 'Mean of the worst case',
      colour,
      marker: 'diamond',
      flag: true,
      points: [mean],
      tag: { at: mean, text: 'Their mean' },
    });
  const used = distribution.points.length;
  const levels = levelsOf(instance, distribution).length;
  const count = `${plural(used, distribution.rows ? 'invented day' : 'day')}${levels < used && levels <= 3 ? `, at about ${plural(levels, 'level')} of demand` : ''}`;
  const notice =
    aboutMoves(scene) ??
    `${label}’s adversary puts all probability on ${count}.${quadratic ? ` No day is worse than the quadratic, which proves that nothing else hurts more.` : ''}`;
  return { title, notice, x, y, series };
}
