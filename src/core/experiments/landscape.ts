import type { Distribution } from '../distribution.ts';
import type { Model } from '../models.ts';
import { buildProblem } from '../newsvendor/problem.ts';
import type { FullScenario } from '../newsvendor/scenario.ts';
import { judge, type Judged } from '../problem/adversary.ts';
import { objectiveOf } from '../problem/objective.ts';

export interface LandscapeInput {
  scenario: FullScenario;
  model: Model;
  orders: number[][];
  /** Distributions whose own cost is wanted at each order too. */
  pool: Distribution[];
}

export interface Landscape {
  /** The worst-case certainty-equivalent loss of each order: null if its set is empty, NaN if it is not known. */
  truth: (number | null)[];
  /** For each pooled distribution, the same under it alone. */
  pooled: number[][];
}

export function* landscape({
  scenario,
  model,
  orders,
  pool,
}: LandscapeInput): Generator<undefined, Landscape> {
  const problem = buildProblem(scenario, false);
  const answer = judge(problem, model);
  const objective = objectiveOf(problem.loss, problem.attitude);
  const result: Landscape = { truth: [], pooled: pool.map(() => []) };
  for (const x of orders) {
    const judged = answer(x);
    result.truth.push(judged === undefined ? NaN : (judged?.upper ?? null));
    pool.forEach((distribution, i) => result.pooled[i].push(objective.value(x, distribution)));
    yield;
  }
  return result;
}

export interface ProbeInput {
  scenario: FullScenario;
  model: Model;
  order: number[];
}

/** The adversary's answer to one order, as `judge` gives it. */
export function* probe({
  scenario,
  model,
  order,
}: ProbeInput): Generator<undefined, { judged: Judged | null | undefined }> {
  const problem = buildProblem(scenario, false);
  yield;
  return { judged: judge(problem, model)(order) };
}
