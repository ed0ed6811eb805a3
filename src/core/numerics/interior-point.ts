import { type Assembly, loadAssembly } from './load-assembly.ts';

/** The distributions p with ‖Σ pⱼzʲ‖ ≤ radius and Σ pⱼzʲzʲᵀ ⪯ I. */
export interface MomentLimits {
  n: number;
  /** The points, row-major. */
  z: Float64Array;
  radius: number;
  /**
   * min(1, n/‖z‖²). This bounds each point's probability, because the trace of the second limit gives Σ pⱼ‖zʲ‖² ≤ n.
   * The program's columns are scaled by it, so that far points do not bring huge entries into it.
   */
  capacity: Float64Array;
  /** An error to go on to, below the usual one, for as long as rounding allows. */
  targetError?: number;
}

/** max Σ pⱼfⱼ within the limits. */
export interface MomentProblem extends MomentLimits {
  /** At least 0, with capacityⱼ·fⱼ at most 1. */
  f: Float64Array;
}

/** Residuals and gap at which a solve ends, unless its problem asks for less; f is of size 1. */
export const TARGET_ERROR = 1e-9;

/** Laid out as assembly/program.ts describes. */
export interface Iterate {
  x: Float64Array;
  s: Float64Array;
  y: Float64Array;
}

export interface InteriorPoint extends Pick<Assembly, 'resume' | 'dualObjective' | 'project'> {
  step: Assembly['stepInner'];
  /** Views of the solver's own memory. */
  iterate: Iterate;
  /** Remembers the iterate, or goes back to the one remembered. */
  save(): void;
  restore(): void;
}

/** The coefficients of a quadratic in n variables. */
export const coefficientsIn = (n: number): number => ((n + 1) * (n + 2)) / 2;

/** With up to this many points per coefficient, the Newton system costs less on the points' side. */
const FEW_POINTS = 1.15;

export const arePointsFew = (n: number, points: number[]): boolean =>
  points.length <= FEW_POINTS * coefficientsIn(n);

/**
 * Writes the conic program on the chosen points. There is one per thread, so this ends the problem before.
 * `byPoints` gives the Newton system one unknown per point, and not one per coefficient.
 * It returns a function that views the iterate, since setting up more can move the solver's memory.
 */
export function setUpConicProgram(
  { n, z, radius, capacity, f }: MomentLimits & Partial<MomentProblem>,
  points: number[],
  byPoints: boolean,
): () => Iterate & { whole: Float64Array } {
  const { begin, start, view } = loadAssembly();
  const table = view(begin(n, points.length), points.length * (n + 2));
  for (let row = 0; row < points.length; row++) {
    table[row * (n + 2)] = capacity[points[row]];
    table[row * (n + 2) + 1] = f ? f[points[row]] : 0;
    for (let i = 0; i < n; i++) table[row * (n + 2) + 2 + i] = z[points[row] * n + i];
  }

  const address = start(radius, byPoints);
  const length = points.length + n + 1 + n * n;
  return () => {
    const whole = view(address, 2 * length + coefficientsIn(n) + 1);
    return {
      whole,
      x: whole.subarray(0, length),
      s: whole.subarray(length, 2 * length),
      y: whole.subarray(2 * length),
    };
  };
}

/** Sets the method up for the adversary's problem on the chosen points. */
export function interiorPoint(problem: MomentProblem, points: number[], byPoints: boolean): InteriorPoint {
  const { startInner, stepInner, resume, dualObjective, project } = loadAssembly();
  const viewIterate = setUpConicProgram(problem, points, byPoints);
  startInner();
  const { whole, ...iterate } = viewIterate();
  const saved = whole.slice();
  return {
    iterate,
    step: stepInner,
    resume,
    dualObjective,
    project,
    save: () => saved.set(whole),
    restore: () => whole.set(saved),
  };
}
