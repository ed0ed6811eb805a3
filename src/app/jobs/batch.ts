import { InputError } from '../../core/errors.ts';
import { type Plan, resultsOf, type Results } from '../../core/experiments/plan.ts';
import { faultsOf } from '../../core/newsvendor/schema.ts';
import { recall } from '../../worker/memory.ts';
import { submitJob } from '../../worker/submit-job.ts';
import type { WorkerPool } from '../../worker/worker-pool.ts';
import type { InputOf, JobName, Listener, ResultOf } from '../../worker/protocol.ts';
import type { Trouble } from './useJob.ts';

export interface Batch<Name extends JobName, Key> {
  /** Those that are in at this moment. */
  results(): Results<Key, ResultOf<Name>>;
  /** How many runs have ended, with a result or without. */
  ended: number;
  /** The first refusal or crash. The other jobs carry on. */
  trouble: Trouble | null;
}

/** A plan changes the scenario, and can make one that is not allowed, such as a price below the salvage. */
function submitChecked<Name extends JobName>(
  pool: WorkerPool,
  name: Name,
  input: InputOf<Name>,
  listen: Listener<Name>,
): () => void {
  const faults = 'scenario' in input ? faultsOf(input.scenario) : [];
  if (faults.length === 0) return submitJob(pool, name, input, listen);
  const timer = setTimeout(() => listen([], { state: 'refused', message: new InputError(faults).message }));
  return () => clearTimeout(timer);
}

/** Starts a plan's runs in their order, filling `batch` in and calling `onProgress` after each. */
export function startBatch<Name extends JobName, Key extends object>(
  pool: WorkerPool,
  name: Name,
  plan: Plan<Key, InputOf<Name>>,
  onProgress: () => void,
): { batch: Batch<Name, Key>; stop(): void } {
  const runs = plan.runs.map((run) => ({ ...run, result: recall(name, run.input)?.result }));
  const waiting = runs.filter(({ result }) => result === undefined);
  const batch: Batch<Name, Key> = {
    results: () => resultsOf(runs),
    ended: runs.length - waiting.length,
    trouble: null,
  };
  const running = new Set<() => void>();
  let stopped = false;

  // Only as many at a time as there are workers, so that two batches take turns.
  function launch(): void {
    const run = waiting.shift();
    if (!run) return;
    const cancel = submitChecked(pool, name, run.input, (_, ending) => {
      if (!ending) return;
      running.delete(cancel);
      if (stopped) return;
      if (ending.state === 'done') run.result = ending.result;
      else batch.trouble ??= ending;
      batch.ended++;
      launch();
      onProgress();
    });
    running.add(cancel);
  }
  for (let lane = 0; lane < pool.size; lane++) launch();

  return {
    batch,
    stop() {
      stopped = true;
      for (const cancel of [...running]) cancel();
    },
  };
}
