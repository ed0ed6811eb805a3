import { drain } from '../../../src/core/algorithm/alternate.ts';
import { assembleTrace, untested, withTests } from '../../../src/core/experiments/assemble.ts';
import { resultsOf } from '../../../src/core/experiments/plan.ts';
import { loadLpSolver } from '../../../src/core/numerics/lp.ts';
import { JOBS } from '../../../src/worker/jobs.ts';

/** Runs a worker's job on this thread. */
export async function runJob(name, input) {
  const items = [];
  const result = drain(
    JOBS[name](input, await loadLpSolver()),
    (item) => item !== undefined && items.push(item),
  );
  return { items, result };
}

export async function traceOf(scenario, method = 'linearized', models = ['h1', 'h2']) {
  const input = { scenario, method, models };
  const trace = assembleTrace(input, (await runJob('trace', input)).items);
  return withTests(trace, (await runJob('stepTests', { scenario, tried: untested(trace) })).items);
}

/** The results of a plan's jobs, or of only the first `count` of them, as while the rest are still to come. */
export async function runPlan(name, plan, count = Infinity) {
  const solved = [];
  for (const { key, input } of plan.runs.slice(0, count))
    solved.push({ key, result: (await runJob(name, input)).result });
  return resultsOf(solved);
}

/** Results that are not solved, but made up from each run's key. */
export const madeUpResults = (plan, resultOf) =>
  resultsOf(plan.runs.map(({ key }) => ({ key, result: resultOf(key) })));
