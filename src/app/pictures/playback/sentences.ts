import { type Distribution, rowOf } from '../../../core/distribution.ts';
import type { Run, Trace } from '../../../core/experiments/assemble.ts';
import type { TraceStep } from '../../../core/experiments/trace.ts';
import { formatNumber, formatShort, plural } from '../../../core/format.ts';
import { hasAdversary, infoOf, type Model } from '../../../core/models.ts';
import { productLoss } from '../../../core/newsvendor/loss.ts';
import { dot, extent, sum } from '../../../core/numerics/dense.ts';
import { attitudeOf } from '../../../core/problem/attitudes/registry.ts';
import { formatAnswer, formatOrder } from '../orders.ts';
import { algorithmUnitsOf, indexed } from '../units.ts';
import { momentOf } from './moment.ts';

/** One plain sentence for each half step of the algorithm, with its numbers. */

/** A scenario names no currency, but a story may. */
export interface Told extends Trace {
  currency?: string;
}

const MOST_AMOUNTS = 3;

/** A number that is already spelt, with the currency after its sign. */
export const inMoney = ({ currency = '' }: Pick<Told, 'currency'>, amount: string): string =>
  amount.replace(/^−?/, (sign) => sign + currency);

const bracketed = (order: number[], text: string): string => (order.length > 1 ? `(${text})` : text);
const orderInWords = (order: number[]): string => bracketed(order, formatOrder(order, MOST_AMOUNTS));

/** As "v₃ = −188". */
const asBound = (trace: Told, letter: 't' | 'v', k: number, loss: number): string =>
  `${indexed(letter, k)} = ${inMoney(trace, formatNumber(algorithmUnitsOf(trace).of(loss)))}`;

function profitsUnder(
  { scenario, instance }: Trace,
  order: number[],
  distribution: Distribution,
): Float64Array {
  return distribution.weights.map((_, e) => {
    const demand = rowOf(distribution, e, instance.support, order.length);
    return 0 - sum(scenario.products.map((product, i) => productLoss(product, order[i], demand[i])));
  });
}

function percentInWords(share: number): string {
  if (share < 0.005) return 'under 1%';
  return share > 0.995 ? 'over 99%' : `${Math.round(100 * share)}%`;
}

/** What the adversary has done, in terms of the days that earn less than its average. */
function harmDone(trace: Told, order: number[], distribution: Distribution): string {
  const { scenario, instance } = trace;
  const { weights } = distribution;
  const profits = profitsUnder(trace, order, distribution);
  const [least, most] = extent(profits.filter((_, e) => weights[e] > 1e-4));
  if (weights.length === 1) return 'the adversary stakes everything on the worst day that it may use';
  if (!(most - least > 1e-6 * instance.scale)) return 'all the adversary’s days earn the same';
  const mean = dot(weights, profits);
  const bad = weights.map((weight, e) => (profits[e] < mean ? weight : 0));
  const share = sum(bad);
  const profit = dot(bad, profits) / share;
  const earning = `${profit < 0 ? 'lose' : 'earn'} about ${inMoney(trace, formatShort(Math.abs(profit), 2))}`;
  // With a penalty, a day can also be bad for being busy.
  const kind = scenario.products.some(({ penalty }) => penalty) ? 'bad' : 'slow';
  return `the adversary puts ${percentInWords(share)} on ${kind} days that ${earning}`;
}

function outcome(trace: Told, loss: number): string {
  if (attitudeOf(trace.scenario).kind !== 'average')
    return `the promise is ${inMoney(trace, formatNumber(0 - loss))}`;
  return `you ${loss > 0 ? 'lose' : 'clear'} ${inMoney(trace, formatNumber(Math.abs(loss)))} on average`;
}

/** The adversary's answer to an order, without its full stop. */
export function answerInWords(trace: Told, model: Model, { x, upper, distribution }: TraceStep): string {
  const opening = `If you order ${orderInWords(x)}`;
  if (upper === null || !distribution)
    return `${opening}, no distribution fits the limits, so that order is ruled out`;
  if (!hasAdversary(model)) return `${opening} and the past days repeat, ${outcome(trace, upper)}`;
  return `${opening}, ${harmDone(trace, x, distribution)}, and ${outcome(trace, upper)}`;
}

export function aboutAnswer(trace: Told, model: Model, step: TraceStep): string {
  const answer = answerInWords(trace, model, step);
  if (step.upper === null || algorithmUnitsOf(trace).profit) return `${answer}.`;
  return `${answer}, which is a cost of ${asBound(trace, 'v', step.k, step.upper)}.`;
}

/** The orders that a lower bound speaks for. With a stock effect, one beyond the limits may do better. */
function ordersSearched({ instance }: Trace): string {
  if (instance.grid) return 'order on the grid';
  return instance.dependent ? 'order within the limits' : 'order';
}

function floorClaim(trace: Told, { k, lower }: TraceStep): string {
  const claim = algorithmUnitsOf(trace).profit
    ? `promise more than ${inMoney(trace, formatNumber(0 - lower))}`
    : `cost less than ${asBound(trace, 't', k, lower)}`;
  return `no ${ordersSearched(trace)} can ${claim}`;
}

/** What the answers before a step prove, without its full stop. */
export function floorInWords(trace: Told, step: TraceStep): string {
  const known = plural(step.k - 1, trace.method === 'linearized' ? 'cut' : 'answer');
  return `Going by ${known}, ${floorClaim(trace, step)}`;
}

function aboutMove(trace: Told, step: TraceStep): string {
  const order = orderInWords(step.x);
  if (step.k === 1) return `Knowing nothing yet, the planner first tries ${order}.`;
  if (step.isShortcut)
    return `As a shortcut, the planner solves both sides at once, which gives ${order} and shows that ${floorClaim(trace, step)}.`;
  if (step.lower === -Infinity)
    return `The answers so far give no bound yet, and the planner tries ${order}.`;
  return `${floorInWords(trace, step)}, and the planner tries ${order}.`;
}

function aboutEnd(trace: Trace, { model, steps, end, settled }: Run): string {
  const { name } = infoOf(model);
  if (end?.status !== 'optimal') return end?.notes[0].text ?? '';
  const tried = steps[steps.length - 1].x;
  const met = `${name}’s bounds have met, so no ${ordersSearched(trace)} can do noticeably better.`;
  if (!settled || formatOrder(tried) === formatAnswer(settled)) return met;
  return `${name} last tried ${orderInWords(tried)}. Orders near the best are almost as good, so the answer was then refined to ${bracketed(tried, formatAnswer(settled, MOST_AMOUNTS))}.`;
}

/** What has just happened at a position of the playback. */
export function aboutPosition(trace: Told, run: Run, position: number | null): string {
  const { moved, waiting, finished } = momentOf(run, position);
  const step = moved.at(-1);
  if (finished) return aboutEnd(trace, run);
  if (!step) return '';
  return waiting ? aboutMove(trace, step) : aboutAnswer(trace, run.model, step);
}
