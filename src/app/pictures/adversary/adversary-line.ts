import { levelsOf } from '../../../core/experiments/levels.ts';
import { plural } from '../../../core/format.ts';
import { infoOf } from '../../../core/models.ts';
import { productLoss } from '../../../core/newsvendor/loss.ts';
import { clamp, extent, linspace } from '../../../core/numerics/dense.ts';
import { attitudeOf } from '../../../core/problem/attitudes/registry.ts';
import { tightAxis } from '../../charts/axes.ts';
import type { Axis, ChartSpec, Point, Series } from '../../charts/spec.ts';
import { styleOf } from '../../controls/models.ts';
import { unitsOf } from '../units.ts';
import { probabilityBars } from './probability-bars.ts';
import { aboutMoves, aboutTie, answersReach, limitOf, type Scene, visibleMass } from './scene.ts';

/** The probabilities' part of the plot's height. */
const STRIP_SHARE = 0.48;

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

/** The limits about the past mean, as bands through the whole plot. That of γ₁ is the darker. */
function bandsOf(scene: Scene, spread: boolean, { domain: [base, top] }: Axis): Series[] {
  const { trace, centre, model } = scene;
  function band(label: string, gamma: number, opacity: number, side: 1 | -1): Series {
    const reach = Math.sqrt(gamma * trace.instance.covariance[0][0]);
    return {
      kind: 'areas',
      label,
      colour: 'var(--ink)',
      opacity,
      hatched: false,
      flag: true,
      panel: 'both',
      boxes: [[centre[0] - reach, centre[0] + reach, base, top]],
      tag: { at: [centre[0] + side * reach, base + (side > 0 ? 0.3 : 0.85) * (top - base)] },
    };
  }
  const limit = limitOf(scene);
  const showsSpread = spread && infoOf(model).ellipsoid === 'mean';
  return [
    ...(showsSpread ? [band('γ₂: limit on the spread', trace.scenario.gamma2, 0.06, -1)] : []),
    ...(limit ? [band(limit.label, limit.gamma, 0.14, 1)] : []),
  ];
}

/** The dual quadratic, and the invented days at which it touches what the order earns. */
function proofOf({ trace, model, exchange }: Scene, quadratic: Point[]): Series[] {
  const { colour } = styleOf(model);
  const { distribution, order = [] } = exchange ?? {};
  const touching = distribution?.rows ? visibleMass(trace.instance, distribution, 1e-3, 10) : [];
  return [
    { kind: 'line', label: 'Dual quadratic', aside: 'the proof', colour, width: 1.6, points: quadratic },
    {
      kind: 'dots',
      label: 'Where it touches',
      colour,
      marker: 'triangle',
      hollow: true,
      unlisted: true,
      points: touching.map(({ demand: [day] }) => [
        day,
        unitsOf(trace).of(productLoss(trace.scenario.products[0], order[0], day)),
      ]),
    },
  ];
}

function describe(scene: Scene, proved: boolean): string {
  const { trace, model, exchange, pending } = scene;
  const distribution = exchange?.distribution;
  if (!distribution) return pending;
  const special = aboutTie(scene) ?? aboutMoves(scene);
  if (special) return special;
  const used = distribution.points.length;
  const levels = levelsOf(trace.instance, distribution).length;
  const days = plural(used, distribution.rows ? 'invented day' : 'day');
  const where = levels < used && levels <= 3 ? `, at about ${plural(levels, 'level')} of demand` : '';
  const proof = proved
    ? ' No day is worse than the quadratic, which proves that nothing else hurts more.'
    : '';
  return `${styleOf(model).label}’s adversary puts all probability on ${days}${where}.${proof}`;
}

/**
 * One product, in two panels: what the order earns at each demand, and under that how likely each demand is.
 * The upper axis follows the order, unless it is given a `reach` that holds for every order.
 */
export function adversaryLine(scene: Scene, spread = false, reach?: number[]): ChartSpec {
  const { trace, exchange, model } = scene;
  const { instance, scenario } = trace;
  const { label } = styleOf(model);
  const title = `The adversary (${label})`;
  const x = tightAxis(`Demand for ${scenario.products[0].name}`, [
    0,
    1.03 * Math.max(spanOf(scene)[1], scenario.support === 'any' ? 0 : instance.region.upper[0]),
  ]);
  const bars = probabilityBars(scene, x);
  if (!exchange) {
    const series = [...bandsOf(scene, spread, bars.axis), ...bars.series];
    return { title, notice: scene.pending, x, y: bars.axis, series };
  }

  const { measure, outcomes, quadratic } = curvesOf(scene);
  const y = tightAxis(`${measure} on that day`, reach ?? outcomes.map(([, value]) => value), 0.15);
  const [base, top] = y.domain;
  const {
    order: [order],
    own,
  } = exchange;
  const series: Series[] = [
    ...bandsOf(scene, spread, y),
    {
      kind: 'rule',
      label: own ? 'Your order' : `${label} order`,
      colour: 'var(--ink)',
      panel: 'both',
      axis: 'x',
      at: order,
      dash: '1 2',
      tag: { at: [order, base + 0.65 * (top - base)], text: own ? 'Your order' : 'The order' },
    },
    // The axis beside it names this line.
    { kind: 'line', label: measure, colour: 'var(--ink)', unlisted: !quadratic, points: outcomes },
    ...(quadratic ? proofOf(scene, quadratic) : []),
    ...bars.series.map((one): Series => ({ ...one, panel: 'strip' })),
  ];
  const notice = describe(scene, quadratic !== undefined);
  return { title, notice, x, y, strip: { ...bars.axis, share: STRIP_SHARE }, series };
}
