import { assembleTrace, type Trace } from '../core/experiments/assemble.ts';
import type { Solver } from '../files/lessons/facts.ts';
import { keyOf, recall, remember } from './memory.ts';
import type { Finished, InputOf, JobName } from './protocol.ts';

export type Perform = <Name extends JobName>(name: Name, input: InputOf<Name>) => Promise<Finished<Name>>;

/** A lesson asks the same question many times, even at once. `perform` hears it once. */
export function lessonSolverOn(perform: Perform): Solver {
  const underWay = new Map<string, Promise<unknown>>();
  const ask: Perform = async (name, input) => {
    const known = recall(name, input);
    const key = keyOf(name, input);
    if (known) return known;
    const job = (underWay.get(key) as ReturnType<typeof perform<typeof name>>) ?? perform(name, input);
    underWay.set(key, job);
    const finished = await job.finally(() => underWay.delete(key));
    remember(name, input, finished);
    return finished;
  };
  return {
    trace: async (input) => assembleTrace(input, (await ask('trace', input)).items) as Trace,
    settlement: async (input) => (await ask('settlement', input)).items,
    holdout: async (input) => (await ask('holdout', input)).result,
    dependence: async (input) => (await ask('dependence', input)).result,
    probe: async (input) => (await ask('probe', input)).result,
  };
}
