import type { Program } from '../../../core/experiments/program.ts';
import type { Model } from '../../../core/models.ts';

/** The dual of one model's adversary, in Python. */
export interface Dual {
  /** The line that gives the set's size. */
  constants?(settings: Program['settings']): string;
  /** Whether the code reads the days' WEIGHT, and the days in standard deviations, Z, which need the weights too. */
  usesWeights?: boolean;
  usesWhitening?: boolean;
  /** Sets `worst` to the greatest mean of each day's cost `f` over the set, and may add to the constraints in `rows`. */
  code: string;
}

export const DUALS: Record<Model, Dual> = {
  h1: {
    usesWeights: true,
    usesWhitening: true,
    constants: ({ gamma1, gamma2 }) =>
      `GAMMA1, GAMMA2 = ${gamma1}, ${gamma2}  # how far the mean may be off, and how much wider the spread may be`,
    code: `# The adversary keeps |E z|^2 <= GAMMA1 and E zz' <= GAMMA2 I.
# Its dual is the cheapest quadratic r + q'z + z'Qz that lies over every day's cost.
# If no distribution on these days meets the limits, the dual is unbounded.
axes = Z.shape[1]
r, q, Q = cp.Variable(), cp.Variable(axes), cp.Variable((axes, axes), PSD=True)
squares = np.array([np.outer(z, z).ravel() for z in Z])
rows.append(r + Z @ q + squares @ cp.vec(Q, order="C") >= f)
worst = r + GAMMA2 * cp.trace(Q) + np.sqrt(GAMMA1) * cp.norm(q)`,
  },
  h2: {
    code: `# The adversary picks the worst of these days, whatever the attitude to risk.
worst = cp.Variable()
rows.append(worst >= f)`,
  },
  saa: {
    usesWeights: true,
    code: `# There is no adversary, so each day keeps its weight.
worst = WEIGHT @ f`,
  },
  kl: {
    usesWeights: true,
    constants: ({ klRadius }) => `RADIUS = ${klRadius}`,
    code: `# The adversary keeps sum(p log(p / WEIGHT)) <= RADIUS. Its dual is RADIUS lam + lam log E exp(f / lam).
# t lies over the second term, since the cones say that u >= lam WEIGHT exp((f - t) / lam).
lam, t, u = cp.Variable(nonneg=True), cp.Variable(), cp.Variable(len(DEMAND))
ones = np.ones(len(DEMAND))
rows += [cp.ExpCone(f - t + lam * np.log(WEIGHT), lam * ones, u), ones @ u <= lam]
worst = RADIUS * lam + t`,
  },
  wasserstein: {
    usesWeights: true,
    usesWhitening: true,
    constants: ({ wassersteinRadius, wassersteinOrder = 1 }) =>
      `RADIUS, POWER = ${wassersteinRadius}, ${wassersteinOrder}`,
    code: `# The adversary moves probability between days, and keeps E distance^POWER <= RADIUS^POWER.
# In its dual, transport pays the toll lam, and s[k] is the worst that day k can then become.
distance = np.linalg.norm(Z[:, None] - Z[None, :], axis=2)
lam, s = cp.Variable(nonneg=True), cp.Variable(len(DEMAND))
rows.append(s[:, None] >= f[None, :] - lam * distance**POWER)
worst = RADIUS**POWER * lam + WEIGHT @ s`,
  },
  chi2: {
    usesWeights: true,
    constants: ({ chi2Radius }) => `RADIUS = ${chi2Radius}`,
    code: `# The adversary keeps sum((p - WEIGHT)^2 / WEIGHT) <= RADIUS.
# Its dual is written as the mean plus sqrt(RADIUS) standard deviations, which suits a small radius too.
# That is exact because f may lie above the cost of a day that gets no probability.
centre = cp.Variable()
worst = WEIGHT @ f + np.sqrt(RADIUS) * cp.norm(cp.multiply(np.sqrt(WEIGHT), f - centre))`,
  },
  tv: {
    usesWeights: true,
    constants: ({ tvRadius }) => `RADIUS = ${tvRadius}`,
    code: `# The adversary moves up to RADIUS of the probability.
# In its dual, a day may be swapped for the worst one, whose cost is t, at the toll lam.
lam, s, t = cp.Variable(nonneg=True), cp.Variable(len(DEMAND)), cp.Variable()
rows += [t >= f, s >= f, s >= t - lam]
worst = RADIUS * lam + WEIGHT @ s`,
  },
};
