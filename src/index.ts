// The package's public face. Everything here is promised to keep working, so add to it sparingly.
export {
  type GeneralProblem,
  type GeneralResult,
  solveGeneral,
} from './core/algorithm/dependent/solve-general.ts';
export { InputError } from './core/errors.ts';
export type { Method } from './core/methods.ts';
export type { Model } from './core/models.ts';
export type { Scenario } from './core/newsvendor/scenario.ts';
export { solve } from './core/newsvendor/solve.ts';
export { type ConvexProblem, solveConvex } from './core/problem/solve-convex.ts';
export type { Answer, NoAnswer, Result } from './core/problem/result.ts';
export type { SolveOptions } from './core/problem/solve.ts';
