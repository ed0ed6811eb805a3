import { INVENTED } from '../../distribution.ts';
import { Stall } from '../../errors.ts';
import { maximiser } from '../../numerics/box-quadratic.ts';
import { clamp, dot, sum } from '../../numerics/dense.ts';
import type { Quadratic } from '../../numerics/moment-certificate.ts';
import { NO_HINT, solveMomentProblem } from '../../numerics/moment-solver.ts';
import type { CertifiedWorstCase } from '../set.ts';
import { highest } from './chords.ts';
import { anyH2 } from './h2.ts';
import { lossIn, type OpenSet, type OpenStakes, type Sampled, type Space, terrainOf } from './space.ts';

const MOST_ROUNDS = 80;
/** Keeps a flat quadratic solvable. The bound is proved for the quadratic without it. */
const SOLVABLE = 1e-12;
/**
 * In a wide box the quadratic gets at least this much more curvature, as a share of the size of the stakes. The
 * semidefinite solver weighs a point by the probability that it could carry, so it cannot see a violation that is small
 * against ‖z‖². The added curvature covers those, however far out they are.
 */
const LEAST_RIDGE = 1e-8;
/** In standard deviations from the mean. */
const WIDE_FROM = 100;
/** Disutilities below this size, on the unit scale, are magnified for the search of the box. */
const TINY_STAKES = 1e-5;
/** Leaves room for products of the magnified numbers. */
const MOST_ZOOM = 1e100;
/** On the unit scale, the semidefinite solver does no better unless it is asked to. */
const FINEST = 2e-9;
/** Points that have carried nothing for this many rounds are dropped. */
const IDLE_ROUNDS = 3;

/** A point as its step from the mean, in standard deviations. */
interface Point {
  step: number[];
  /** The last round in which it was new, or carried probability. */
  used: number;
}

interface Mass {
  step: number[];
  p: number;
}

/**
 * H1 on a whole box, by column generation. Solving it on a few points gives a member of the set, and a quadratic that
 * lies above the disutility at those points. Each piece of the loss is then searched for the most by which the
 * disutility exceeds the quadratic anywhere in the box. Raised by that excess, the quadratic proves a bound for the
 * whole box. The places where it was exceeded join the points for the next round.
 */
export function anyH1(space: Space, sample: Sampled): OpenSet {
  const { frame, context } = sample;
  const { mean, rank: n } = frame;
  const { targetError } = context;
  const finest = targetError ? 20 * targetError : FINEST;
  if (n === 0 || context.gamma2 === 0) return anyH2(space, sample);
  const terrain = terrainOf(space, frame);
  const { W, metric, pieces } = terrain;
  const box = terrain.room(mean);
  // A limit beyond the farthest corner binds nothing, and would only spoil the scaling.
  const widest = box.lower.map((least, i) => Math.max(-least, box.upper[i]));
  const spread = Math.min(
    context.gamma2,
    1 +
      2 * sum(metric.map((entry, cell) => Math.abs(entry) * widest[cell % n] * widest[Math.floor(cell / n)])),
  );
  const unit = Math.sqrt(spread);
  const radius = Math.min(2, Math.sqrt(context.gamma1 / spread));
  const whitened = (step: number[]): number[] =>
    step.map((_, a) => dot(W.subarray(a * n, (a + 1) * n), step) / unit);

  const isWide = widest.some((reach) => reach > WIDE_FROM);
  // The size of the stakes while no point has any. In a wide box they may all lie at a far corner, which carries little.
  const unseenSize = isWide ? 1 / dot(widest, widest) : 1;

  // The mean, and a point on each side of it for each product, are always kept. They give the set an interior,
  // without which the semidefinite solver loses accuracy.
  const origin = widest.map(() => 0);
  const always = [
    origin,
    ...origin.flatMap((_, i) =>
      [-unit, unit].map((reach) => origin.with(i, clamp(reach, box.lower[i], box.upper[i]))),
    ),
  ];
  const sides = [...pieces, null].map(() => new Int8Array(n));
  let carried: number[][] = [];

  /**
   * The most by which the disutility passes a quadratic in the whitened point, and where it does. The quadratic
   * includes `ridge`·‖z‖², and the stakes are of about `size`.
   */
  function price(
    { r, q, Q }: Quadratic,
    { kinks, range, scale }: OpenStakes,
    { fine, size, ridge }: Record<'fine' | 'size' | 'ridge', number>,
  ): { excess: number; steps: number[][] } {
    const columns = origin.map((_, i) => whitened(origin.with(i, 1)));
    const linear = columns.map((column) => dot(q, column));
    const H = Float64Array.from(
      columns.flatMap((first) => {
        const pulled = first.map((_, a) => 2 * dot(Q.subarray(a * n, (a + 1) * n), first));
        return columns.map((second) => dot(pulled, second));
      }),
    );
    // The search of the box has absolute tolerances, and a wide box or a small ρ makes the stakes tiny on the unit scale.
    const zoom = isWide || size < TINY_STAKES ? Math.min(MOST_ZOOM, 1 / size) : 1;
    const M = H.map((entry, cell) =>
      cell % (n + 1) === 0 ? zoom * entry * (1 + SOLVABLE) + SOLVABLE : zoom * entry,
    );
    // The correlation matrix has no eigenvalue above n, so H is at least this times the identity.
    const curvature = (2 * ridge) / (n * spread);
    const disutility = (loss: number): number => scale.fromLoss(Math.max(range[0], loss));
    // The last piece is the floor to which losses are raised.
    const all = [
      ...pieces.map(({ slope, at }) => ({ slope, base: at(kinks, mean) })),
      { slope: origin, base: range[0] },
    ];
    const steps: number[][] = [];
    let excess = 0;
    all.forEach(({ slope, base }, k) => {
      const [least, most] = [Math.min, Math.max].map((pick) =>
        sum(slope.map((entry, i) => pick(entry * box.lower[i], entry * box.upper[i]))),
      );
      if (base + most < range[0]) return;
      function best(rise: number) {
        const b = slope.map((entry, i) => rise * entry - linear[i]);
        const step = maximiser({ M, b: b.map((entry) => zoom * entry), ...box }, sides[k]);
        const curve = step.map((_, i) => dot(H.subarray(i * n, (i + 1) * n), step));
        const loss = dot(slope, step);
        const height = r + dot(linear, step) + dot(curve, step) / 2;
        // The objective is concave with at least `curvature`, so a further move m gains at most gradient·m −
        // curvature·‖m‖²/2. Adding the maximum of that over the box makes the bound hold even if `step` is inexact.
        const beyond = sum(
          step.map((entry, i) => {
            const gradient = b[i] - curve[i];
            const move = clamp(gradient / curvature || 0, box.lower[i] - entry, box.upper[i] - entry);
            return gradient * move - (curvature * move ** 2) / 2;
          }),
        );
        return { step, loss, price: height, bound: rise * loss - height + beyond };
      }
      const { found, bound } = highest(
        (loss) => disutility(base + loss),
        [Math.max(least, range[0] - base), most],
        best,
        fine / 4,
        (value) => Math.max(fine / 4, value / 4),
      );
      excess = Math.max(excess, bound);
      if (found) steps.push(found.step);
    });
    return { excess, steps };
  }

  /** The masses, piece by piece, each with their centre. Merging them there keeps the mean and lessens the spread. */
  function groupsOf(masses: Mass[], { kinks, range }: OpenStakes): { members: Mass[]; centre: Mass }[] {
    const groups = new Map<string, Mass[]>();
    for (const mass of masses) {
      const demand = terrain.moved(mean, mass.step);
      const key = String(
        lossIn(space, kinks, demand) < range[0] || demand.map((entry, i) => entry > kinks.at[i]),
      );
      groups.set(key, [...(groups.get(key) ?? []), mass]);
    }
    return [...groups.values()].map((members) => {
      const p = sum(members.map((mass) => mass.p));
      return {
        members,
        centre: { p, step: origin.map((_, i) => sum(members.map((mass) => mass.p * mass.step[i])) / p) },
      };
    });
  }

  return (stakes) => {
    const { kinks, range, scale, accuracy, suffices } = stakes;
    const inMoney = (average: number): number => scale.toLoss(clamp(average, 0, 1));
    let points: Point[] = [
      ...always.map((step) => ({ step, used: Infinity })),
      ...carried.map((step) => ({ step, used: 0 })),
    ];
    let proof: Pick<CertifiedWorstCase, 'envelope'> & { upper: number } = { upper: range[1] };
    let answer: { groups: ReturnType<typeof groupsOf>; overshoot?: number; negligible: number } | undefined;
    const valueAt = (step: number[]): number =>
      scale.fromLoss(Math.max(range[0], lossIn(space, kinks, terrain.moved(mean, step))));

    for (let round = 0; round < MOST_ROUNDS; round++) {
      const zs = points.map(({ step }) => whitened(step));
      const capacity = Float64Array.from(zs, (z) => Math.min(1, n / dot(z, z)));
      const values = Float64Array.from(points, ({ step }) => valueAt(step));
      const size = Math.max(...values.map((value, j) => value * capacity[j])) || unseenSize;
      let solution;
      try {
        solution = solveMomentProblem(
          {
            n,
            radius,
            capacity,
            targetError,
            z: Float64Array.from(zs.flat()),
            f: values.map((value) => value / size),
          },
          [...points.keys()],
          NO_HINT,
        );
      } catch (error) {
        if (!(error instanceof Stall && answer)) throw error;
      }
      if (!solution?.distribution) break;
      const { distribution, certificate, upper, overshoot } = solution;
      const used = [...distribution.points];
      const average = dot(
        distribution.weights,
        used.map((j) => values[j]),
      );
      const low = inMoney(average);
      carried = used.filter((j) => j >= always.length).map((j) => points[j].step);

      const fine = Math.max(finest * size, scale.fromLoss(Math.min(range[1], low + accuracy)) - average);
      const groups = groupsOf(
        used.map((j, e) => ({ step: points[j].step, p: distribution.weights[e] })),
        stakes,
      );
      // A utility with a small ρ can gain several times the average within the accuracy, but cannot lose it all.
      const negligible = Math.min(fine, Math.max(average, finest * size));
      answer = { groups, negligible, overshoot: overshoot && low - inMoney(average - overshoot * size) };
      const ridge = isWide ? Math.max(LEAST_RIDGE * size, fine / (4 * n)) : 0;
      const r = certificate.r * size;
      const q = certificate.q.map((entry) => entry * size);
      const Q = certificate.Q.map((entry, cell) => entry * size + (cell % (n + 1) === 0 ? ridge : 0));
      const { excess, steps } = price({ r, q, Q }, stakes, { fine, size, ridge });
      // E ‖z‖² is at most n in the set, which is what the ridge costs.
      const high = inMoney(upper * size + n * ridge + excess);
      if (high <= proof.upper)
        proof = {
          upper: high,
          envelope: {
            r: r + excess,
            q: q.map((entry) => entry / unit),
            Q: Q.map((entry) => entry / spread),
            lossRange: range,
          },
        };
      if (proof.upper - low <= accuracy || suffices?.(low, proof.upper) || steps.length === 0) break;

      for (const j of used) points[j].used = Math.max(points[j].used, round);
      const fresh = [
        ...steps,
        ...groups.filter(({ members }) => members.length > 1).map(({ centre }) => centre.step),
      ];
      points = [
        ...points.filter((point) => point.used >= round - IDLE_ROUNDS),
        ...fresh.map((step) => ({ step, used: round + 1 })),
      ];
    }
    if (!answer) throw new Stall('The semidefinite solver found no distribution in the box of demands.');
    // An interior-point method spreads the probability of one point over all the points that nearly coincide with it.
    // Each such group is merged at its centre, provided that this lowers the average by a negligible amount.
    const { groups, negligible, overshoot } = answer;
    const masses = groups.flatMap(({ members, centre }) =>
      sum(members.map(({ step, p }) => p * valueAt(step))) - centre.p * valueAt(centre.step) <=
      (centre.p * negligible) / 4
        ? [centre]
        : members,
    );
    const distribution = {
      points: Int32Array.from(masses, () => INVENTED),
      weights: Float64Array.from(masses, ({ p }) => p),
      rows: Float64Array.from(masses.flatMap(({ step }) => terrain.moved(mean, step))),
    };
    return { distribution, overshoot, ...proof };
  };
}
