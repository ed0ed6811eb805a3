import createGlpk, { type GLPK } from 'glpk.js/node';

/** min cost·x subject to rows[i]·x ≤ limits[i] and lower ≤ x ≤ upper, where a bound may be infinite. */
export interface LinearProgram {
  cost: number[];
  rows: number[][];
  limits: number[];
  lower: number[];
  upper: number[];
  /** Makes the first `count` unknowns whole numbers. The search may stop within `gap` of the optimum, as a share of it. */
  whole?: { count: number; gap: number; seconds: number };
}

export interface LpSolution {
  x: number[];
  /** The rows' Lagrange multipliers, ≥ 0. */
  multipliers: number[];
  /** The search for whole numbers ran out of time, so `x` is only the best that it found. */
  cutShort?: boolean;
}

/** Null unless an optimum was found. */
export type LpSolver = (program: LinearProgram) => LpSolution | null;

/** The simplex method can cycle on a badly scaled program; this ends it. */
const TIME_LIMIT_SECONDS = 10;

function solveWith(
  glpk: GLPK,
  { cost, rows, limits, lower, upper, whole }: LinearProgram,
): LpSolution | null {
  // NaN aborts the module for good, and Infinity comes back as "optimal".
  if (!limits.every(Number.isFinite) || !rows.every((row) => row.every(Number.isFinite))) return null;
  const names = cost.map((_, i) => `x${i}`);
  const terms = (row: number[]) => row.map((coef, i) => ({ name: names[i], coef }));
  const finite = (bound: number): number => Math.max(-Number.MAX_VALUE, Math.min(Number.MAX_VALUE, bound));
  const started = performance.now();
  const { result } = glpk.solve(
    {
      name: 'outer',
      objective: { direction: glpk.GLP_MIN, name: 'cost', vars: terms(cost) },
      subjectTo: rows.map((row, i) => ({
        name: `${i}`,
        vars: terms(row),
        bnds: { type: glpk.GLP_UP, lb: 0, ub: limits[i] },
      })),
      ...(whole && { generals: names.slice(0, whole.count) }),
      bounds: names.map((name, i) => ({
        name,
        type: Number.isFinite(lower[i]) ? (lower[i] < upper[i] ? glpk.GLP_DB : glpk.GLP_FX) : glpk.GLP_FR,
        lb: finite(lower[i]),
        ub: finite(upper[i]),
      })),
    },
    {
      msglev: glpk.GLP_MSG_OFF,
      presol: whole !== undefined,
      tmlim: whole?.seconds ?? TIME_LIMIT_SECONDS,
      mipgap: whole?.gap,
    },
  );
  // GLPK says “feasible” both when it has met the gap and when its time is up.
  const cutShort =
    whole !== undefined &&
    result.status !== glpk.GLP_OPT &&
    performance.now() - started >= 950 * whole.seconds;
  if (result.status !== glpk.GLP_OPT && !(whole && result.status === glpk.GLP_FEAS) && !cutShort) return null;
  return {
    cutShort,
    x: names.map((name) => result.vars[name]),
    multipliers: rows.map((_, i) => Math.max(0, -(result.dual?.[i] ?? 0))),
  };
}

/**
 * Rows that differ only in their ninth digit can make GLPK call a feasible program infeasible. Rounding makes
 * them equal. That costs no certainty, as callers work out their bounds from the multipliers and the true rows.
 */
function solveRobustly(glpk: GLPK, program: LinearProgram): LpSolution | null {
  const rounded = (grid: number): LinearProgram => ({
    ...program,
    rows: program.rows.map((row) => row.map((entry) => Math.round(entry * grid) / grid)),
  });
  if (program.whole) return solveWith(glpk, program);
  return solveWith(glpk, program) ?? solveWith(glpk, rounded(1e7)) ?? solveWith(glpk, rounded(1e5));
}

let loading: Promise<LpSolver> | undefined;

/** Loads GLPK once per thread. */
export function loadLpSolver(): Promise<LpSolver> {
  loading ??= createGlpk().then((glpk) => (program) => solveRobustly(glpk, program));
  return loading;
}
