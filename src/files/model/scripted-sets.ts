import type { Program } from '../../core/experiments/program.ts';
import type { Model } from '../../core/models.ts';

/** What a script holds for one set. */
export interface ScriptedSet {
  /** The dual as a linear program for PuLP. The one set without this is the semidefinite program in `cvxopt.ts`. */
  linearDual?: string;
  /** The line that gives the set's size. */
  constants?(settings: Program['settings']): string;
  /** Whether the program reads the days' WEIGHT, and the days in standard deviations, Z. */
  usesWeights?: boolean;
  usesWhitening?: boolean;
}

const SHARES = `s = {k: pulp.LpVariable(f"s{k}") for k in DAYS if WEIGHT[k] > 0}
toll = pulp.LpVariable("toll", 0)`;

/** A model that is not here gets no script, and is told so. */
export const SCRIPTED_SETS: Partial<Record<Model, ScriptedSet>> = {
  saa: {
    usesWeights: true,
    linearDual: `# No adversary: the mean over the days.
objective = pulp.lpSum(WEIGHT[j] * cost[j] for j in DAYS)`,
  },
  h1: { usesWhitening: true, constants: ({ gamma1, gamma2 }) => `GAMMA1, GAMMA2 = ${gamma1}, ${gamma2}` },
  h2: {
    linearDual: `# The adversary picks the worst of these days, whatever the attitude to risk.
objective = pulp.LpVariable("t")
for j in DAYS:
    model += objective >= cost[j]`,
  },
  wasserstein: {
    usesWeights: true,
    usesWhitening: true,
    constants: ({ wassersteinRadius, wassersteinOrder = 1 }) =>
      `RADIUS, POWER = ${wassersteinRadius}, ${wassersteinOrder}`,
    linearDual: `# Transport pays a toll by the distance. s[k] is the worst that day k can then become.
${SHARES}
for k in s:
    for j in DAYS:
        model += s[k] + math.dist(Z[k], Z[j]) ** POWER * toll >= cost[j]
objective = RADIUS**POWER * toll + pulp.lpSum(WEIGHT[k] * s[k] for k in s)`,
  },
  tv: {
    usesWeights: true,
    constants: ({ tvRadius }) => `RADIUS = ${tvRadius}`,
    linearDual: `# For a toll, day k may be swapped for the worst day, whose cost is t. s[k] is the worse of the two.
${SHARES}
t = pulp.LpVariable("t")
for j in DAYS:
    model += t >= cost[j]
for k in s:
    model += s[k] >= cost[k]
    model += s[k] >= t - toll
objective = RADIUS * toll + pulp.lpSum(WEIGHT[k] * s[k] for k in s)`,
  },
};
