import type { CertifiedWorstCase } from '../../../core/ambiguity/set.ts';
import { type Distribution, INVENTED, massesOf, rowOf } from '../../../core/distribution.ts';
import type { Run, Trace } from '../../../core/experiments/assemble.ts';
import type { ProblemInstance } from '../../../core/experiments/trace.ts';
import { formatPercent } from '../../../core/format.ts';
import { hasAdversary, infoOf, type Model } from '../../../core/models.ts';
import { weightsOf } from '../../../core/newsvendor/demand.ts';
import { extent, sum } from '../../../core/numerics/dense.ts';
import { knownAmounts, triedAmounts } from '../orders.ts';
import { momentOf } from '../playback/moment.ts';

/** An order, and the adversary's answer if it has come. */
export interface Exchange {
  order: number[];
  /** Its amounts as they are printed. */
  amounts: string[];
  /** Whether the user chose the order. */
  own?: boolean;
  distribution: Distribution | null;
  /** Its worst-case loss. */
  loss?: number;
  envelope?: CertifiedWorstCase['envelope'];
}

/** What the adversary's pictures show. */
export interface Scene {
  trace: Trace;
  /** μ(x), the centre of the ellipse. */
  centre: number[];
  model: Model;
  /** Absent before the first move. */
  exchange?: Exchange;
  /** During a playback: the days that earlier answers invented. */
  invented: Mass[];
  /** Replaces the notice while there is no worst case to describe. */
  pending: string;
}

/** μ(x) */
export const centreFor = ({ instance, scenario }: Trace, order: number[]): number[] =>
  instance.mean.map((mu, i) => mu + scenario.stockEffect * (order[i] - mu));

export const EXCLUDED =
  'No distribution fits the ellipse at this order: its set is empty, so it is excluded.';

/** The scene of one model: the pictures follow one adversary at a time. */
export function sceneOf(trace: Trace, run: Run, position: number | null): Scene {
  const { present, waiting, answered, finished } = momentOf(run, position);
  const exchange = present && {
    order: present.x,
    amounts: finished ? knownAmounts(present.x, present.doubt) : triedAmounts(present.x),
    distribution: waiting ? null : present.distribution,
    loss: waiting ? undefined : (present.upper ?? undefined),
    envelope: waiting ? undefined : present.envelope,
  };
  return {
    trace,
    model: run.model,
    centre: centreFor(trace, exchange?.order ?? trace.instance.mean),
    exchange,
    invented:
      finished || infoOf(run.model).adversary === 'moves'
        ? []
        : answered.flatMap(({ distribution }) =>
            distribution?.rows ? visibleMass(trace.instance, distribution, 0.005, 20) : [],
          ),
    pending: !exchange
      ? 'There is no worst case to show.'
      : waiting
        ? 'The planner has moved; the adversary has yet to answer.'
        : EXCLUDED,
  };
}

/** The mean demand of a worst case, for one product. */
export const meanUnder = (
  { support, mean }: ProblemInstance,
  distribution: Distribution,
  product: number,
): number =>
  distribution.weights.reduce(
    (total, weight, e) => total + weight * rowOf(distribution, e, support, mean.length)[product],
    0,
  );

/** The γ that limits a model's mean, or its every day, and what that limit is called. Null if γ means nothing to it. */
export function limitOf({ model, trace: { scenario } }: Scene): { gamma: number; label: string } | null {
  const { name, ellipsoid } = infoOf(model);
  if (ellipsoid === 'mean') return { gamma: scenario.gamma1, label: 'γ₁: limit on the mean' };
  return ellipsoid === 'days'
    ? { gamma: Math.min(scenario.gamma1, scenario.gamma2), label: `${name}’s limit on every day` }
    : null;
}

/** One day of a distribution. */
export interface Mass {
  /** Its place in the support, or `INVENTED`. */
  point: number;
  demand: Float64Array;
  p: number;
}

/** The likeliest days of a distribution. Thousands of specks would hide the picture. */
export function visibleMass(
  { support, mean }: ProblemInstance,
  distribution: Distribution,
  least: number,
  most: number,
): Mass[] {
  const { points, weights } = distribution;
  return [...weights.keys()]
    .filter((e) => weights[e] >= least)
    .sort((a, b) => weights[b] - weights[a])
    .slice(0, most)
    .map((e) => ({ point: points[e], demand: rowOf(distribution, e, support, mean.length), p: weights[e] }));
}

export const isInvented = ({ point }: Mass): boolean => point === INVENTED;

/** An order that is above a demand by this share of the mean is so only by rounding. */
const ROUNDING = 1e-9;

const MOST_ARROWS = 250;

/** The transport behind a distribution, thinned evenly if there is much. */
export function movesOf(
  { support, mean: { length: n } }: ProblemInstance,
  { moves = [], rows }: Distribution,
): [from: Float64Array, to: Float64Array][] {
  const row = (table: Float64Array, j: number): Float64Array => table.subarray(j * n, (j + 1) * n);
  const stride = Math.ceil(moves.length / MOST_ARROWS);
  return moves
    .filter(([, , p], i) => p > 1e-6 && i % stride === 0)
    .map(([from, to]) => [row(support, from), row(rows ?? support, to)]);
}

/** Whether a model only changes how much each past day counts. */
export const reweights = (model: Model): boolean => infoOf(model).adversary === 'reweights';

/** Each past day's probability before any adversary. */
export function pastShares({ scenario, instance }: Trace): Float64Array {
  const masses = massesOf(instance.dataRows, weightsOf(scenario));
  const total = sum(masses);
  return masses.map((mass) => mass / total);
}

/** How far demand for a product must be shown, to hold every model's answer and the likelier days of its worst case. */
export function answersReach({ instance, runs }: Trace, product: number): number {
  const bests = runs.flatMap(({ end }) => end?.best ?? []);
  return Math.max(
    0,
    ...bests.flatMap(({ x, distribution }) => [
      x[product],
      ...visibleMass(
        instance,
        distribution,
        distribution.moves ? Math.max(0.02, 1.5 / instance.dataRows) : 0.02,
        50,
      ).map(({ demand }) => demand[product]),
    ]),
  );
}

/** What a model's adversary does with the past days, where that is not simply to pick some. */
export function aboutMoves({ model, trace, exchange }: Scene): string | undefined {
  const { name: label, adversary } = infoOf(model);
  if (adversary === 'none') return `${label} has no adversary: every past day keeps its own probability.`;
  if (adversary === 'reweights')
    return `${label}’s adversary keeps every day where it is, and makes the bad ones count for more.`;
  if (adversary === 'picks') return undefined;
  const share = sum((exchange?.distribution?.moves ?? []).map(([, , p]) => p));
  return `${label}’s adversary moves ${formatPercent(Number(share.toPrecision(2)))} of the days along the arrows, ${trace.scenario.support === 'any' ? 'to any demand' : 'on to other past days'}.`;
}

/** What to say if the order earns the same on every day that the model may use. Any distribution is then a worst case. */
export function aboutTie({ model, trace: { scenario, instance }, exchange }: Scene): string | undefined {
  const { name, anyDemand, adversary } = infoOf(model);
  const sellsOut = exchange?.order.every((amount, i) => {
    const { penalty, minDemand = 0 } = scenario.products[i];
    const least =
      scenario.support === 'any' && anyDemand && hasAdversary(model)
        ? minDemand
        : extent(demandOf(instance, i)[adversary === 'picks' ? 'all' : 'rows'])[0];
    return !penalty && amount <= least + ROUNDING * instance.mean[i];
  });
  if (!exchange || !sellsOut) return undefined;
  const reason = exchange.order.every((amount) => amount === 0)
    ? 'With nothing ordered,'
    : `This order sells out on every day that ${name} allows, so`;
  return `${reason} all days earn the same. It makes no difference which of them get the probability.`;
}

/** A round step that crosses a span in some hundreds of moves. */
export const stepOver = (span: number): number => 10 ** Math.floor(Math.log10(span / 50 || 1));

export const roundTo = (value: number, step: number): number =>
  Number((Math.round(value / step) * step).toPrecision(12));

type Column = Record<'all' | 'rows' | 'core', Float64Array>;
const columns = new WeakMap<ProblemInstance, Column[]>();

/** One product's demand at every point. Kept per instance, so that a cloud is not painted again at every step. */
export function demandOf(instance: ProblemInstance, product: number): Column {
  const known = columns.get(instance) ?? [];
  columns.set(instance, known);
  if (!known[product]) {
    const all = new Float64Array(instance.size).map(
      (_, j) => instance.support[j * instance.mean.length + product],
    );
    known[product] = { all, rows: all.subarray(0, instance.dataRows), core: all.subarray(instance.dataRows) };
  }
  return known[product];
}
