import type { Result } from '../problem/result.ts';
import { type SolveOptions, solveProblem } from '../problem/solve.ts';
import { buildProblem } from './problem.ts';
import type { Scenario } from './scenario.ts';
import { parseScenario } from './schema.ts';

/** Solves a scenario. Rejects with an `InputError` for bad input; every other outcome is a `status`. */
export async function solve(scenario: Scenario, options: SolveOptions = {}): Promise<Result> {
  const full = parseScenario(scenario);
  const { result } = await solveProblem(() => buildProblem(full), options);
  return result;
}
