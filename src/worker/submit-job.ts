import { InputError } from '../core/errors.ts';
import { keyOf, recall, remember } from './memory.ts';
import type { Finished, InputOf, ItemOf, JobName, Listener, Priority } from './protocol.ts';

/** Whatever runs jobs: the page's pool of workers, or the command line's own thread. */
export interface Executor {
  /** Gives `listen` each item once and then one ending, and returns the job's cancel function. */
  submit<Name extends JobName>(
    name: Name,
    input: InputOf<Name>,
    listen: Listener<Name>,
    priority?: Priority,
  ): () => void;
}

/**
 * Starts a job and remembers it if it finishes, even after a cancellation. Each call of `listen` has all the items so
 * far. A caller that can use a remembered result asks `recall` first. Returns the job's cancel function.
 */
export function submitJob<Name extends JobName>(
  executor: Executor,
  name: Name,
  input: InputOf<Name>,
  listen: Listener<Name>,
  priority?: Priority,
): () => void {
  let items: ItemOf<Name>[] = [];
  const collect: Listener<Name> = (fresh, ending) => {
    items = items.concat(fresh);
    if (ending?.state === 'done') remember(name, input, { items, result: ending.result });
    listen(items, ending);
  };
  return executor.submit(name, input, collect, priority);
}

const underWay = new Map<string, Promise<unknown>>();

/** A job as a promise. One that is remembered, or is being awaited already, does not run again. */
export async function awaitJob<Name extends JobName>(
  executor: Executor,
  name: Name,
  input: InputOf<Name>,
): Promise<Finished<Name>> {
  const key = keyOf(name, input);
  const known = recall(name, input) ?? (underWay.get(key) as Promise<Finished<Name>> | undefined);
  if (known) return known;
  const job = new Promise<Finished<Name>>((resolve, reject) =>
    submitJob(executor, name, input, (items, ending) => {
      if (ending?.state === 'done') resolve({ items, result: ending.result });
      else if (ending?.state === 'refused') reject(new InputError(ending.message));
      else if (ending) reject(new Error('message' in ending ? ending.message : 'It was cancelled.'));
    }),
  );
  underWay.set(key, job);
  return job.finally(() => underWay.delete(key));
}
