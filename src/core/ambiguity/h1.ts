import type { Distribution } from '../distribution.ts';
import { InputError } from '../errors.ts';
import { clamp, extent } from '../numerics/dense.ts';
import type { MomentLimits } from '../numerics/interior-point.ts';
import { largestAverage, type Quadratic, recentre } from '../numerics/moment-certificate.ts';
import { type Hint, NO_HINT, solveMomentProblem } from '../numerics/moment-solver.ts';
import { meetsMomentLimits, type Moments, momentsOf } from '../numerics/moments.ts';
import { solveOneProgram } from '../numerics/one-program.ts';
import { MODEL_INFO } from '../models.ts';
import { type SetContext, squaredDistance } from './context.ts';
import { h2 } from './h2.ts';
import type { CertifiedWorstCase, PointSet, Stakes } from './set.ts';

const MOST_DIRECTIONS = MODEL_INFO.h1.limits.directions;

/** Rounding room in `contains`, on moments of size 1. */
const SLACK = 1e-10;
/** A bound this low on the unit scale suggests that the top losses, which set the scale, cannot occur. */
const SUSPICIOUSLY_LOW = 1e-3;
/** Points that together can carry no more than this are treated as unable to carry any. */
const NO_PROBABILITY = 1e-8;

type Geometry = MomentLimits & {
  centre: number[];
  unit: number;
  candidates: number[];
  hint: Hint;
  /** The few points that mattered in the latest one program. */
  touching?: number[];
};

/** The support seen from `centre`, in a unit that turns the covariance limit into I. */
function geometryAt(context: SetContext, centre: number[], hint: Hint): Geometry {
  const { rank: n, inRange } = context;
  const distances = new Float64Array(context.z.length / n);
  for (const j of inRange) distances[j] = squaredDistance(context, j, centre);
  // A limit beyond the farthest point binds nothing, and would only spoil the scaling. Nor can the mean exceed it.
  const spread = Math.min(context.gamma2, 2 * extent(distances)[1] + 1);
  const unit = Math.sqrt(spread);
  return {
    n,
    z: context.z.map((entry, i) => (entry - centre[i % n]) / unit),
    radius: Math.min(2, Math.sqrt(context.gamma1 / spread)),
    capacity: distances.map((distance) => Math.min(1, (n * spread) / distance)),
    targetError: context.targetError,
    centre,
    unit,
    candidates: inRange,
    hint,
  };
}

/** The paper's (18), Delage and Ye's set: limits on the mean and the second moment. */
export function h1(context: SetContext): PointSet {
  const { rank, gamma1, gamma2 } = context;
  if (rank > MOST_DIRECTIONS) {
    throw new InputError(
      `The h1 model is limited to points that vary in ${MOST_DIRECTIONS} directions, and these vary in ${rank}. Use shorter points or another model.`,
    );
  }
  // With no spread allowed, or no direction to spread in, only the centre can carry probability.
  if (rank === 0 || gamma2 === 0 || context.inRange.length === 0) return h2(context);

  const knownMoments = new WeakMap<Distribution, Moments>();
  let geometry: Geometry | undefined;
  let emptiness: { proof: Quadratic; where: Geometry } | undefined;

  /** In a set without interior, drops the points above the worst case's losses if they can carry nothing. */
  function dropUnreachable(at: Geometry, losses: Float64Array, { points }: Distribution): boolean {
    const highest = extent(Array.from(points, (j) => losses[j]))[1];
    const reached = at.candidates.filter((j) => losses[j] <= highest);
    if (reached.length === at.candidates.length) return false;
    const f = losses.map((loss, j) => (loss > highest ? 1 / at.capacity[j] : 0));
    if (solveMomentProblem({ ...at, f }, at.candidates, at.hint).upper > NO_PROBABILITY) return false;
    at.candidates = reached;
    at.hint = NO_HINT;
    return true;
  }

  function solveAt(at: Geometry, stakes: Stakes): CertifiedWorstCase | null {
    const { losses } = stakes;
    const { candidates, capacity, unit } = at;
    const lossRange = extent(candidates.length === losses.length ? losses : candidates.map((j) => losses[j]));
    const scale = stakes.scaleOver(lossRange);
    const f = new Float64Array(losses.length);
    let size = 0;
    for (const j of candidates) size = Math.max(size, capacity[j] * (f[j] = scale.fromLoss(losses[j])));
    if (size > 0) for (const j of candidates) f[j] /= size;

    const { distribution, certificate, upper, overshoot, hint } = solveMomentProblem(
      { ...at, f },
      candidates,
      at.hint,
    );
    if (!distribution) {
      emptiness = { proof: certificate, where: at };
      return null;
    }
    at.hint = hint;
    if (upper < SUSPICIOUSLY_LOW && dropUnreachable(at, losses, distribution)) return solveAt(at, stakes);
    const inMoney = (average: number): number => scale.toLoss(clamp(average * size, 0, 1));
    const { r, q, Q } = certificate;
    return {
      distribution,
      upper: inMoney(upper),
      ...(overshoot && { overshoot: inMoney(upper) - inMoney(upper - overshoot) }),
      envelope: {
        r: r * size,
        q: q.map((e) => (e * size) / unit),
        Q: Q.map((e) => (e * size) / unit ** 2),
        lossRange,
      },
    };
  }

  return {
    maximise(x, stakes) {
      const centre = context.centre(x);
      if (!geometry?.centre.every((entry, i) => entry === centre[i]))
        geometry = geometryAt(context, centre, geometry?.hint ?? NO_HINT);
      return solveAt(geometry, stakes);
    },
    solveWithPlanner(planning) {
      if (!geometry) return null;
      const { candidates, hint, touching } = geometry;
      const solution = solveOneProgram(geometry, planning, candidates, { working: hint.working, touching });
      if (!solution) return null;
      geometry.touching = solution.touching;
      geometry.hint = { ...hint, working: solution.working };
      return solution;
    },
    contains(distribution, x) {
      const moments = knownMoments.get(distribution) ?? momentsOf(distribution, context.z, rank);
      knownMoments.set(distribution, moments);
      return meetsMomentLimits(moments, context.centre(x), Math.sqrt(gamma1) + SLACK, gamma2 * (1 + SLACK));
    },
    provenEmpty(x) {
      if (!emptiness) return false;
      const { proof, where } = emptiness;
      const shift = context.centre(x).map((entry, i) => (entry - where.centre[i]) / where.unit);
      const spread = gamma2 / where.unit ** 2;
      return largestAverage(recentre(proof, shift), Math.sqrt(gamma1) / where.unit, spread) < 0;
    },
  };
}
