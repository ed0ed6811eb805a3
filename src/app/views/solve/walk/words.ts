import type { Trace } from '../../../../core/experiments/assemble.ts';
import type { TraceStep } from '../../../../core/experiments/trace.ts';
import { formatGap, formatNumber, formatShort } from '../../../../core/format.ts';
import { extent } from '../../../../core/numerics/dense.ts';
import { formatOrder } from '../../../pictures/orders.ts';
import { inMoney } from '../../../pictures/playback/sentences.ts';
import { CURRENCY, SOUP } from './stall.ts';
import type { Standing } from './standing.ts';

/** The walk's own sentences, with their live numbers. */

const money = (amount: string): string => inMoney({ currency: CURRENCY }, amount);
const whole = (amount: number): string => formatShort(Math.round(amount));

export const gapInWords = ({ gap }: Standing): string => money(formatGap(gap));
export const bestInWords = ({ best }: Standing): string => `${formatOrder(best.x)} litres`;

export const aboutGap = (standing: Standing): string =>
  `The best try so far is ${bestInWords(standing)}. No order beats it by more than ${gapInWords(standing)}.`;

export function aboutDays({ instance: { support, mean } }: Trace): string {
  const [least, most] = extent(support);
  return `Demand ran from ${whole(least)} to ${whole(most)} litres a day, and its average was ${whole(mean[0])}.`;
}

/** γ₁ is never above γ₂ here, so it is the limit on the mean. */
export function aboutLimits({ instance, scenario: { gamma1, gamma2 } }: Trace): string {
  const sd = Math.sqrt(instance.covariance[0][0]);
  const scaled = (gamma: number): string =>
    `about ${formatShort(sd * Math.sqrt(gamma), 2)} litres (√${gamma} times as much)`;
  return `Past days typically strayed ${formatShort(sd, 2)} litres from their mean. The mean may now shift by ${scaled(gamma1)}, and days may stray ${scaled(gamma2)}.`;
}

export const aboutPromise = ({ x, upper }: TraceStep): string =>
  `Your order of ${formatOrder(x)} litres promises ${money(formatNumber(0 - (upper ?? NaN)))}.`;

export const costInWords = ({ upper }: TraceStep): string => money(formatNumber(upper ?? NaN));

/** A cut's slope is the cost of one more litre, less its price times the chance that it sells. */
export function aboutSlope({ learnt }: TraceStep): string {
  const slope = learnt && 'slope' in learnt ? learnt.slope[0] : NaN;
  const sells = Math.round((100 * (SOUP.cost - slope)) / SOUP.price);
  const tilt = `${slope < 0 ? 'falls' : 'rises'} by ${money(Math.abs(slope).toFixed(1))} a litre`;
  return `One more litre costs ${money(String(SOUP.cost))}, and sells for ${money(String(SOUP.price))} on ${Math.abs(sells)}% of the adversary’s days, so the cut ${tilt}.`;
}

/** While all cuts lean one way, their lowest point is an end of the range, which would be a silly order to suggest. */
export function hintAfter({ floor, best }: Standing, { instance: { region } }: Trace): string {
  const [lowest] = floor.x;
  if (lowest <= region.lower[0])
    return `The cuts fall to the left, so try an order below ${whole(best.x[0])}.`;
  if (lowest >= region.upper[0])
    return `The cuts fall to the right, so try an order above ${whole(best.x[0])}.`;
  return `The cuts allow that cost near ${whole(lowest)} litres, so try there next.`;
}
