import { pullInside, type Region } from '../algorithm/region.ts';
import { admission } from '../ambiguity/admission.ts';
import { describe, refuse } from '../faults.ts';
import { formatShort, plural } from '../format.ts';
import { extent, sum } from '../numerics/dense.ts';
import { infoOf, type Model } from '../models.ts';
import type { SET_SETTINGS, SOLVER_SETTINGS } from '../settings/scenario-settings.ts';
import type { Written } from '../settings/setting.ts';
import { attitudeOf, type RiskSettings } from './attitudes/registry.ts';
import { checkConvex, type CheckedProblem } from './convex-checks.ts';
import type { Loss } from './loss.ts';
import type { Problem } from './problem.ts';
import type { Result } from './result.ts';
import { type Sample, sampleOf } from './sample.ts';
import { type SolveOptions, solveProblem } from './solve.ts';

/** min over x of the worst case of any loss that is convex in x: the paper's Section 3. */
export interface ConvexProblem
  extends Written<typeof SET_SETTINGS & typeof SOLVER_SETTINGS>, Partial<RiskSettings> {
  /** Ξ. A point's length need not be that of x. */
  points: number[][];
  /** One per point; equal by default. */
  weights?: number[];
  loss(x: number[], point: number[]): number;
  /** A subgradient of the loss in x. */
  slope(x: number[], point: number[]): ArrayLike<number>;
  lower: number[];
  upper: number[];
  /** cost·x ≤ limit */
  budget?: { cost: number[]; limit: number } | null;
  /** S, of which the tolerance is a share. By default the range of the losses at the first decision, or 1 if that is 0. */
  scale?: number;
}

/** The caller's functions, with each of their answers checked. `owner` is their `this`. */
function guardedLoss({ points, loss, slope }: CheckedProblem, owner: ConvexProblem): Loss {
  function complain(field: string, gave: string, x: number[], j: number, wanted: string): never {
    refuse([
      { field, message: `gave ${gave} at x = [${x.join(', ')}] and points[${j}]; it must give ${wanted}` },
    ]);
  }
  const everyPoint = new Int32Array(points.length).map((_, j) => j);
  return {
    at: (x, chosen = everyPoint) =>
      Float64Array.from(chosen, (j) => {
        const value = loss.call(owner, x.slice(), points[j]);
        return Number.isFinite(value) ? value : complain('loss', describe(value), x, j, 'a finite number');
      }),
    slope(x, chosen, weights) {
      const total = sum(weights);
      const mean = x.map(() => 0);
      chosen.forEach((j, e) => {
        if (weights[e] === 0) return;
        const own = slope.call(owner, x.slice(), points[j]);
        const wanted = `a list of ${plural(x.length, 'finite number')}, one for each entry of x`;
        if (typeof own !== 'object' || own?.length === undefined)
          complain('slope', describe(own), x, j, wanted);
        if (own.length !== x.length) complain('slope', plural(own.length, 'value'), x, j, wanted);
        for (let i = 0; i < x.length; i++) {
          if (!Number.isFinite(own[i])) complain('slope', `${describe(own[i])} in entry ${i}`, x, j, wanted);
          mean[i] += (weights[e] / total) * own[i];
        }
      });
      return mean;
    },
  };
}

/** The least that any point's tangent at x reaches in the box, and so a bound on every loss there. */
function floorOf(loss: Loss, losses: Float64Array, x: number[], { lower, upper }: Region): number {
  const drop = (slope: number, i: number): number => slope * ((slope > 0 ? lower[i] : upper[i]) - x[i]);
  return extent(
    losses.map((value, j) => value + sum(loss.slope(x, Int32Array.of(j), Float64Array.of(1)).map(drop))),
  )[0];
}

function whyEmpty({ context }: Sample, model: Model): string {
  const { gamma1, gamma2 } = context;
  const { name, ellipsoid } = infoOf(model);
  return ellipsoid === 'days'
    ? `${name} is empty: it admits only points with ‖z‖² ≤ min(γ₁, γ₂) = ${Math.min(gamma1, gamma2)}, and none lies that close to the mean. Raise gamma1 and gamma2 to at least ${formatShort(admission(context)?.first ?? NaN)}.`
    : `${name} is empty: no distribution on these points keeps its mean within γ₁ = ${gamma1} and its spread within γ₂ = ${gamma2}. Raise gamma1 or gamma2.`;
}

function buildConvex(input: CheckedProblem, loss: Loss): Problem {
  const { points, lower, upper, budget = null, tolerance, maxIterations } = input;
  const sample = sampleOf({ ...input, rows: points });
  const region = { lower, upper, budget };
  const start = pullInside(
    region,
    lower.map((least, i) => (least + upper[i]) / 2),
  );
  const losses = loss.at(start);
  const [least, most] = extent(losses);
  const { rank, mean } = sample.frame;
  return {
    ...sample,
    ...{ loss, region, start, tolerance, maxIterations },
    attitude: attitudeOf(input),
    grid: null,
    scale: input.scale ?? (most - least || 1),
    lossRange: [floorOf(loss, losses, start, region), Infinity],
    whyEmpty: (model) => whyEmpty(sample, model),
    remarks: () =>
      rank < mean.length
        ? [
            {
              kind: 'remark',
              text: `The covariance is singular: the points vary in ${rank} of ${plural(mean.length, 'direction')}.`,
            },
          ]
        : [],
  };
}

/** `solve` for any convex loss. Rejects with an `InputError` for bad input; every other outcome is a `status`. */
export async function solveConvex(problem: ConvexProblem, options: SolveOptions = {}): Promise<Result> {
  const input = checkConvex(problem);
  const { result } = await solveProblem(() => buildConvex(input, guardedLoss(input, problem)), options);
  return result;
}
