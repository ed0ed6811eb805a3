import { type Distribution, INVENTED, sparse, type Transport } from '../../distribution.ts';
import { InputError } from '../../errors.ts';
import { formatCount, plural } from '../../format.ts';
import type { Stretch } from '../../numerics/box-quadratic.ts';
import { clamp, extent } from '../../numerics/dense.ts';
import { MODEL_INFO } from '../../models.ts';
import { checkRows } from '../wasserstein.ts';
import { highest, type Offer } from './chords.ts';
import { lossIn, type OpenSet, PATH_ROUNDING, type Sampled, type Space, stepAt, terrainOf } from './space.ts';

const MOST_PATHS = MODEL_INFO.wasserstein.limits.anyDemandPaths;

const MOST_ROUNDS = 100;
const FINEST = 1e-14;

/** A place on one row's path. */
interface Stop extends Offer {
  stretch: Stretch;
  t: number;
  cost: number;
}

/** Where every row goes, if anywhere; and over the rows the mean disutility and cost of transport. */
interface Plan {
  stops: (Stop | undefined)[];
  value: number;
  cost: number;
}

/**
 * The stop on a path with the highest rise·loss − λ·cost. That is concave along the path, so the best stop is where
 * its derivative in t reaches 0. On a stretch the first term grows at pull·rate, and the squared distance is square +
 * t²·rate. For order 2 that gives pull = 2λt. For order 1 it gives pull = λt/√(square + t²·rate), so t =
 * pull·√(square/room).
 */
function bestStop(path: Stretch[], size: number, order: number, rise: number, lambda: number): Stop {
  const pull = rise * size;
  for (let e = 0; ; e++) {
    const stretch = path[e];
    const { from, to, gain, square, rate } = stretch;
    const room = lambda ** 2 - pull ** 2 * rate;
    const turn =
      pull === 0
        ? 0
        : order === 2
          ? pull / (2 * lambda)
          : room > 0
            ? pull * Math.sqrt(square / room)
            : Infinity;
    if (turn > to) continue;
    const t = to < Infinity ? Math.max(from, turn) : from;
    const loss = size * (gain + t * rate);
    const squared = square + t * t * rate;
    const cost = order === 2 ? squared : Math.sqrt(squared);
    return { stretch, t, loss, cost, price: lambda * cost, bound: rise * loss - lambda * cost };
  }
}

/**
 * Wasserstein's ball with transport to anywhere in the box, by Lagrangian duality. At a price λ for transport, each
 * row moves to the point with the highest disutility less that price. The mean of those net values, plus λ times the
 * budget, is an upper bound. A plan within the budget, mixed with one over it so as to spend the budget exactly, is a
 * member of the set. The next λ is the price at which those two plans have the same net value.
 */
export function anyWasserstein(space: Space, { frame, context, support }: Sampled): OpenSet {
  const { wassersteinRadius, wassersteinOrder: order = 1, dataRows } = context;
  const terrain = terrainOf(space, frame);
  const { pieces } = terrain;
  checkRows(dataRows);
  if (dataRows * pieces.length > MOST_PATHS)
    throw new InputError([
      {
        field: 'support',
        message: `with any demand and ${plural(frame.rank, 'product')}, wasserstein is limited to ${formatCount(Math.floor(MOST_PATHS / pieces.length))} rows; use fewer, or keep to the past days`,
      },
    ]);
  const n = frame.mean.length;
  const { points: sources, weights } = sparse(context.masses);
  const rows = Array.from(sources, (j) => support.subarray(j * n, (j + 1) * n));
  const budget = wassersteinRadius ** order;
  // No path depends on the decision.
  const paths =
    budget > 0
      ? rows.map((row) => pieces.map((piece) => (piece.size > 0 ? [...terrain.path(row, piece)] : [])))
      : [];
  let earlier = NaN;

  function distributionOf(within: Plan, over: Plan, share: number): Distribution {
    const entries = rows.flatMap((row, e) => {
      const near = within.stops[e];
      const far = over.stops[e];
      const parts =
        near?.stretch === far?.stretch && near?.t === far?.t
          ? [{ stop: near, part: 1 }]
          : [
              { stop: near, part: 1 - share },
              { stop: far, part: share },
            ];
      return parts
        .filter(({ part }) => part > 0)
        .map(({ stop, part }) => ({
          from: sources[e],
          stop,
          weight: part * weights[e],
          row: stop ? terrain.moved(row, stepAt(stop.stretch, stop.t)) : [...row],
        }));
    });
    return {
      points: Int32Array.from(entries, ({ from, stop }) => (stop ? INVENTED : from)),
      weights: Float64Array.from(entries, ({ weight }) => weight),
      rows: Float64Array.from(entries.flatMap(({ row }) => row)),
      moves: entries.flatMap(({ from, stop, weight }, e): Transport[] => (stop ? [[from, e, weight]] : [])),
    };
  }

  return ({ kinks, range, scale, accuracy, suffices }) => {
    const inMoney = (average: number): number => scale.toLoss(clamp(average, 0, 1));
    const disutility = (loss: number): number => scale.fromLoss(Math.max(range[0], loss));
    const own = rows.map((row) => disutility(lossIn(space, kinks, row)));
    let within: Plan = {
      stops: [],
      value: own.reduce((total, value, e) => total + weights[e] * value, 0),
      cost: 0,
    };
    if (budget === 0) return { distribution: distributionOf(within, within, 0) };
    const bases = rows.map((row) => pieces.map(({ at }) => at(kinks, row)));

    let upper = 1;
    function planAt(lambda: number, slack: number): Plan {
      const plan: Plan = { stops: [], value: 0, cost: 0 };
      let dual = lambda * budget;
      paths.forEach((some, e) => {
        let value = own[e];
        let bound = own[e];
        some.forEach((path, k) => {
          const base = bases[e][k];
          const { size } = pieces[k];
          const most = size * (path.at(-1)?.gain ?? 0);
          if (!(most > 0) || disutility(base + most) <= value) return;
          const top = highest(
            (loss) => disutility(base + loss),
            [Math.max(0, range[0] - base), most],
            (rise) => bestStop(path, size, order, rise, lambda),
            value,
            () => slack,
          );
          bound = Math.max(bound, top.bound);
          if (top.found && top.found.cost > 0) [plan.stops[e], value] = [top.found, top.value];
        });
        const cost = plan.stops[e]?.cost ?? 0;
        plan.value += weights[e] * (value + lambda * cost);
        plan.cost += weights[e] * cost;
        dual += weights[e] * bound;
      });
      upper = Math.min(upper, dual);
      return plan;
    }

    let over = planAt(0, FINEST);
    if (over.cost <= budget) within = over;
    const shareOver = (): number =>
      over === within ? 0 : (budget - within.cost) / (over.cost - within.cost);
    for (let round = 0; round < MOST_ROUNDS && over !== within; round++) {
      const average = within.value + shareOver() * (over.value - within.value);
      const low = inMoney(average);
      const high = inMoney(upper);
      if (high - low <= accuracy || (round > 0 && suffices?.(low, high))) break;
      const lambda =
        round === 0 && earlier > 0
          ? earlier
          : Math.max(0, (over.value - within.value) / (over.cost - within.cost));
      if (round > 0 && lambda === earlier) break;
      const plan = planAt(
        (earlier = lambda),
        Math.max(FINEST * average, (scale.fromLoss(Math.min(range[1], low + accuracy)) - average) / 4),
      );
      if (plan.cost <= budget) within = plan;
      else over = plan;
    }
    // Rounding is in proportion to the losses that are reached, which in a wide box are far below the greatest.
    const reached = inMoney(upper) - range[0] + extent(pieces.map(({ size }) => size))[1];
    return {
      distribution: distributionOf(within, over, shareOver()),
      upper: inMoney(upper) + PATH_ROUNDING * reached,
    };
  };
}
