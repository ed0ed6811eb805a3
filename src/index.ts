// The package's public face. Everything here is promised to keep working, so add to it sparingly.
export { type GeneralProblem, type GeneralResult, solveGeneral } from './core/algorithm/general.ts';
export { InputError } from './core/errors.ts';
export type { Scenario } from './core/newsvendor/scenario.ts';
export type { Method, Model } from './core/options.ts';
export type { Answer, NoAnswer, Result } from './core/result.ts';
export { solve, type SolveOptions } from './core/solve.ts';
