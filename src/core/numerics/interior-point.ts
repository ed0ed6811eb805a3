import hex from './assembly/interior-point.ts?wasm';

/** max Σ pⱼfⱼ over distributions p with ‖Σ pⱼzʲ‖ ≤ radius and Σ pⱼzʲzʲᵀ ⪯ I. */
export interface MomentProblem {
  n: number;
  /** The points, row-major. */
  z: Float64Array;
  radius: number;
  /**
   * min(1, n/‖z‖²). This bounds each point's probability, because the trace of the second limit gives Σ pⱼ‖zʲ‖² ≤ n.
   * The program's columns are scaled by it, so that far points do not bring huge entries into it.
   */
  capacity: Float64Array;
  /** At least 0, with capacityⱼ·fⱼ at most 1. */
  f: Float64Array;
  /** An error to go on to, below the usual one, for as long as rounding allows. */
  targetError?: number;
}

/** Laid out as assembly/program.ts describes. */
export interface Iterate {
  x: Float64Array;
  s: Float64Array;
  y: Float64Array;
}

/** The exports of assembly/interior-point.ts. */
interface Assembly {
  memory: WebAssembly.Memory;
  begin(dimension: number, points: number): number;
  start(radius: number, byPoints: boolean): number;
  resume(): void;
  step(): number;
  dualObjective(): number;
  project(): number;
}

export interface InteriorPoint extends Pick<Assembly, 'step' | 'resume' | 'dualObjective' | 'project'> {
  /** Views of the solver's own memory. */
  iterate: Iterate;
  /** Remembers the iterate, or goes back to the one remembered. */
  save(): void;
  restore(): void;
}

/** The coefficients of a quadratic in n variables. */
export const coefficientsIn = (n: number): number => ((n + 1) * (n + 2)) / 2;

let assembly: Assembly | undefined;

function instantiate(): Assembly {
  const bytes = new Uint8Array(hex.length / 2);
  for (let i = 0; i < bytes.length; i++) bytes[i] = parseInt(hex.slice(2 * i, 2 * i + 2), 16);
  return new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports as unknown as Assembly;
}

/**
 * Sets the method up on the chosen points. There is one per thread, so this ends the problem before.
 * `byPoints` gives the Newton system one unknown per point, and not one per coefficient.
 */
export function interiorPoint(
  { n, z, radius, capacity, f }: MomentProblem,
  points: number[],
  byPoints: boolean,
): InteriorPoint {
  assembly ??= instantiate();
  const { memory, begin, start, resume, step, dualObjective, project } = assembly;

  const tableAt = begin(n, points.length);
  const table = new Float64Array(memory.buffer, tableAt, points.length * (n + 2));
  for (let row = 0; row < points.length; row++) {
    table[row * (n + 2)] = capacity[points[row]];
    table[row * (n + 2) + 1] = f[points[row]];
    for (let i = 0; i < n; i++) table[row * (n + 2) + 2 + i] = z[points[row] * n + i];
  }

  const iterateAt = start(radius, byPoints);
  const length = points.length + n + 1 + n * n;
  const whole = new Float64Array(memory.buffer, iterateAt, 2 * length + coefficientsIn(n) + 1);
  const saved = whole.slice();
  return {
    iterate: {
      x: whole.subarray(0, length),
      s: whole.subarray(length, 2 * length),
      y: whole.subarray(2 * length),
    },
    step,
    resume,
    dualObjective,
    project,
    save: () => saved.set(whole),
    restore: () => whole.set(saved),
  };
}
