import { buildProblem } from '../newsvendor/problem.ts';
import type { DefaultLimits, FullScenario } from '../newsvendor/scenario.ts';

export function* defaultLimits({
  scenario,
}: {
  scenario: FullScenario;
}): Generator<undefined, DefaultLimits> {
  const { defaults } = buildProblem(scenario, false);
  yield;
  return defaults;
}
