import { assembleTrace, type Trace } from '../core/experiments/assemble.ts';
import type { Solver } from '../files/lessons/facts.ts';
import { awaitJob, type Executor } from './submit-job.ts';

/** A lesson asks the same question many times, even at once. The executor hears it once. */
export const lessonSolverOn = (executor: Executor): Solver => ({
  trace: async (input) => assembleTrace(input, (await awaitJob(executor, 'trace', input)).items) as Trace,
  settlement: async (input) => (await awaitJob(executor, 'settlement', input)).items,
  holdout: async (input) => (await awaitJob(executor, 'holdout', input)).result,
  dependence: async (input) => (await awaitJob(executor, 'dependence', input)).result,
  probe: async (input) => (await awaitJob(executor, 'probe', input)).result,
});
