import { InputError } from '../../../core/errors.ts';
import { assembleTrace, type Trace } from '../../../core/experiments/assemble.ts';
import { remembering } from '../../../files/lessons/facts.ts';
import type { InputOf, ItemOf, JobName, ResultOf } from '../../../worker/protocol.ts';
import { pool } from '../../jobs/pool.ts';

function job<Name extends JobName>(
  name: Name,
  input: InputOf<Name>,
): Promise<{ items: ItemOf<Name>[]; result: ResultOf<Name> }> {
  const items: ItemOf<Name>[] = [];
  return new Promise((resolve, reject) =>
    pool.submit(name, input, (fresh, ending) => {
      for (const item of fresh) items.push(item);
      if (ending?.state === 'done') resolve({ items, result: ending.result });
      else if (ending)
        reject(
          new (ending.state === 'refused' ? InputError : Error)(
            'message' in ending ? ending.message : 'It was cancelled.',
          ),
        );
    }),
  );
}

/** Solves for lessons in the workers. */
export const lessonSolver = remembering({
  trace: async (input) => assembleTrace(input, (await job('trace', input)).items) as Trace,
  holdout: async (input) => (await job('holdout', input)).result,
  dependence: async (input) => (await job('dependence', input)).result,
  probe: async (input) => (await job('probe', input)).result,
});
