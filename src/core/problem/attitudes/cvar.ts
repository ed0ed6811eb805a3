import type { CertifiedWorstCase } from '../../ambiguity/set.ts';
import { type Distribution, mixture } from '../../distribution.ts';
import { formatShort } from '../../format.ts';
import { sum } from '../../numerics/dense.ts';
import { upperQuantile } from '../../numerics/quantile.ts';
import type { RiskAttitude, Search } from './attitude.ts';
import { average } from './average.ts';

/** The search for τ ends when its own bounds are this close, as a share of the range of the losses, or closer if asked. */
const ACCURACY = 1e-7;
const MOST_ROUNDS = 40;
const BISECTIONS = 48;

/** One distribution's losses. Its curve τ + E(L − τ)₊ / tail is convex in τ, and least at its CVaR. */
interface Curve {
  distribution: Distribution;
  losses: Float64Array;
}

function curveAt(losses: Float64Array, weights: Float64Array, tail: number, tau: number) {
  let excess = 0;
  let beyond = 0;
  for (let e = 0; e < losses.length; e++) {
    if (losses[e] <= tau) continue;
    excess += weights[e] * (losses[e] - tau);
    beyond += weights[e];
  }
  return { height: tau + excess / tail, slope: 1 - beyond / tail };
}

const tailMean = (losses: Float64Array, weights: Float64Array, tail: number): number =>
  curveAt(losses, weights, tail, upperQuantile(losses, weights, tail)).height;

/** How much lower the CVaR would be if the costliest `share` of the probability were not there. */
function worthOfTop({ losses, distribution: { weights } }: Curve, tail: number, share: number): number {
  if (!(share > 0)) return 0;
  const totalOf = (part: number): number => part * tailMean(losses, weights, Math.min(1, part));
  return Math.max(0, (totalOf(tail) + totalOf(share) - totalOf(tail + share)) / tail);
}

/**
 * Finds the τ at which the highest of the curves is least, and the mixture of their distributions with the highest
 * CVaR. At that τ a falling curve meets a rising one. A curve is linear in its distribution, so the two can be mixed
 * to a slope of 0. The mixture's curve is then least at this τ, and so its CVaR is the height there.
 */
function valley(curves: Curve[], tail: number, [left, right]: [number, number], accuracy: number) {
  const highestAt = (tau: number) =>
    curves
      .map(({ losses, distribution }) => ({
        distribution,
        ...curveAt(losses, distribution.weights, tail, tau),
      }))
      .reduce((highest, next) => (next.height > highest.height ? next : highest));
  // A wide box makes the range vast, and each doubling of it needs one more bisection.
  const rounds = BISECTIONS + Math.max(0, Math.log2((ACCURACY * (right - left)) / accuracy));
  for (let round = 0; round < rounds; round++) {
    const middle = (left + right) / 2;
    if (highestAt(middle).slope < 0) left = middle;
    else right = middle;
  }
  const falling = highestAt(left);
  const rising = highestAt(right);
  const distribution =
    falling.distribution === rising.distribution || falling.slope >= 0
      ? rising.distribution
      : mixture(falling.distribution, rising.distribution, rising.slope / (rising.slope - falling.slope));
  return { tau: right, distribution };
}

/**
 * By the minimax theorem the worst CVaR is the least, over τ, of τ + max E(L − τ)₊ / tail. Each τ tried gives an upper
 * bound and a distribution. Sets are convex, so mixtures of those are members too, and give the lower bound.
 */
function searchThreshold(
  tail: number,
  { range, accuracy, lossesOf, maximise, earlier, guess, suffices }: Search,
): CertifiedWorstCase | null {
  const curveOf = (distribution: Distribution): Curve => ({ distribution, losses: lossesOf(distribution) });
  const curves = guess ? [curveOf(guess.distribution)] : [];
  const tried = new Set<number>();
  let tau =
    guess?.threshold ?? (earlier ? upperQuantile(lossesOf(earlier), earlier.weights, tail) : range[0]);
  let bound: Pick<CertifiedWorstCase, 'envelope'> & { upper: number } = { upper: Infinity };
  /** The probability that may have reached the greatest loss only because a limit was missed. */
  let misplaced: number | undefined;
  for (;;) {
    const threshold = tau;
    tried.add(threshold);
    const answer = maximise(threshold);
    if (!answer) return null;
    const curve = curveOf(answer.distribution);
    curves.push(curve);
    if (answer.overshoot !== undefined)
      misplaced = Math.max(misplaced ?? 0, answer.overshoot / (range[1] - threshold) || 0);
    const upper = Math.max(
      curveAt(curve.losses, curve.distribution.weights, tail, threshold).height,
      threshold + ((answer.upper ?? -Infinity) - threshold) / tail,
    );
    if (upper < bound.upper) bound = { upper, envelope: answer.envelope };

    const { tau: next, distribution } = valley(curves, tail, range, accuracy);
    const lower = tailMean(lossesOf(distribution), distribution.weights, tail);
    if (
      bound.upper - lower <= Math.min(accuracy, ACCURACY * (range[1] - range[0])) ||
      suffices?.(lower, bound.upper) ||
      tried.has(next) ||
      tried.size >= MOST_ROUNDS
    )
      return {
        distribution,
        overshoot: misplaced && worthOfTop(curveOf(distribution), tail, misplaced),
        ...bound,
      };
    tau = next;
  }
}

/** CVaR is the highest mean under weights that add up to 1, and of which none is above its probability ÷ tail. */
function allowedNear(wanted: Float64Array, weights: Float64Array, tail: number): Float64Array {
  const total = sum(wanted);
  const capped = wanted.map((weight, e) => Math.min(weight / total, weights[e] / tail));
  // What the caps have taken off is shared out in proportion to the room that is left under them.
  const room = capped.map((weight, e) => weights[e] / tail - weight);
  const share = Math.max(0, 1 - sum(capped)) / sum(room) || 0;
  return capped.map((weight, e) => weight + Math.min(1, share) * room[e]);
}

/** Conditional value at risk: the mean of the worst 1 − `level` of the losses. */
export function cvar(level: number): RiskAttitude {
  const tail = 1 - level;
  const named = {
    ...average,
    kind: 'cvar',
    measure: `mean of the worst ${formatShort(100 * tail, 6)}%`,
  } as const;
  if (level === 0) return named;
  return {
    ...named,
    tail,
    value: (losses, weights) => tailMean(losses, weights, tail),
    emphasis(losses, weights) {
      const tau = upperQuantile(losses, weights, tail);
      const weightWhere = (holds: (loss: number) => boolean): number =>
        weights.reduce((total, weight, e) => (holds(losses[e]) ? total + weight : total), 0);
      // The losses that equal τ share what is left of the tail.
      const share = (tail - weightWhere((loss) => loss > tau)) / weightWhere((loss) => loss === tau);
      return weights.map((weight, e) => (losses[e] > tau ? weight : losses[e] < tau ? 0 : share * weight));
    },
    emphasisNear: (wanted, weights) => allowedNear(wanted, weights, tail),
    influence(losses, weights) {
      const tau = upperQuantile(losses, weights, tail);
      return losses.map((loss) => Math.max(0, loss - tau) / tail);
    },
    search: (game) => searchThreshold(tail, game),
  };
}
