import { type Glpk, isAbort, loadGlpk } from './glpk-instance.ts';
import { GlpkProblem, type Row } from './glpk.ts';

/** min cost·x subject to rows[i]·x ≤ limits[i] and lower ≤ x ≤ upper, where a bound may be infinite. */
export interface LinearProgram {
  cost: number[];
  rows: number[][];
  limits: number[];
  lower: number[];
  upper: number[];
  /** Programs of one series have the same cost, and each starts from the basis of the last. A row is known by its array. */
  series?: object;
}

export interface LpSolution {
  x: number[];
  /** The rows' Lagrange multipliers, ≥ 0. */
  multipliers: number[];
}

/** Null unless an optimum was found. */
export type LpSolver = (program: LinearProgram) => LpSolution | null;

/** Ends a solve that the limit on its steps does not. */
const TIME_LIMIT_SECONDS = 10;

/** Nothing says when a series has ended, so only the latest are kept. */
const SERIES_KEPT = 8;

/** A problem in GLPK, and the row that is in each of its places. */
interface Kept {
  problem: GlpkProblem;
  places: (number[] | null)[];
}

/** Rows that are still there keep their places, and so their part in the basis. New ones fill the gaps. */
function simplex(kept: Kept, { rows, limits, lower, upper }: LinearProgram): LpSolution | null {
  // New rows and limits leave an optimal basis dual feasible.
  const method = kept.places.length > 0 ? 'DUALP' : 'PRIMAL';
  const wanted = new Map<number[] | null, Row>(
    rows.map((entries, i) => [entries, { entries, limit: limits[i] }]),
  );
  const placed = new Set(kept.places);
  const fresh = rows.filter((row) => !placed.has(row));
  kept.places = kept.places.map((row) => (wanted.has(row) ? row : (fresh.shift() ?? null))).concat(fresh);
  kept.problem.setRows(kept.places.map((row) => wanted.get(row) ?? null));
  kept.problem.setBounds(lower, upper);
  const x = kept.problem.simplex(method, TIME_LIMIT_SECONDS);
  return x && { x, multipliers: rows.map((row) => kept.problem.multiplier(kept.places.indexOf(row))) };
}

const rounded = (program: LinearProgram, grid: number): LinearProgram => ({
  ...program,
  rows: program.rows.map((row) => row.map((entry) => Math.round(entry * grid) / grid)),
});

function solverOn(startGlpk: () => Glpk): LpSolver {
  let glpk = startGlpk();
  const latest = new Map<object, Kept>();

  function solveInSeries(program: LinearProgram): LpSolution | null {
    const { cost, series } = program;
    const kept = (series && latest.get(series)) ?? { problem: new GlpkProblem(glpk, cost), places: [] };
    if (series) latest.delete(series);
    const solution = simplex(kept, program);
    if (series && solution) latest.set(series, kept);
    else kept.problem.free();
    if (latest.size > SERIES_KEPT) {
      const [[oldest, { problem }]] = latest;
      latest.delete(oldest);
      problem.free();
    }
    return solution;
  }

  /** A warm start can hand GLPK a singular basis, on which it aborts. That counts as one failed attempt. */
  function attempt(program: LinearProgram): LpSolution | null {
    try {
      return solveInSeries(program);
    } catch (error) {
      if (!isAbort(error)) throw error;
      glpk = startGlpk();
      latest.clear();
      return null;
    }
  }

  return (program) => {
    const { rows, limits, series } = program;
    // NaN aborts GLPK, and Infinity comes back as "optimal".
    if (!limits.every(Number.isFinite) || !rows.every((row) => row.every(Number.isFinite))) return null;
    // Rows that differ only in their ninth digit can make GLPK call a feasible program infeasible. Rounding makes
    // them equal. That costs no certainty, as callers work out their bounds from the multipliers and the true rows.
    return (
      (series && latest.has(series) ? attempt(program) : null) ??
      attempt(program) ??
      attempt({ ...rounded(program, 1e7), series: undefined }) ??
      attempt({ ...rounded(program, 1e5), series: undefined })
    );
  };
}

let loading: Promise<LpSolver> | undefined;

/** Loads GLPK once per thread. */
export function loadLpSolver(): Promise<LpSolver> {
  loading ??= loadGlpk().then(solverOn);
  return loading;
}
