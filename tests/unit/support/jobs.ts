import { drain } from '../../../src/core/algorithm/alternate.ts';
import { assembleTrace } from '../../../src/core/experiments/assemble.ts';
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
  return assembleTrace(input, (await runJob('trace', input)).items);
}
