import { useEffect, useState } from 'react';
import { useBusy } from './busy.ts';

export interface Promised<Value> {
  /** The latest that there is; while `busy`, it is that of an earlier `task`. */
  value?: Value;
  error?: unknown;
  busy: boolean;
}

/** Follows a task whenever it changes identity. The task can ask whether it is still wanted. */
export function usePromise<Value>(
  task: ((wanted: () => boolean) => Promise<Value>) | null,
  delay = 0,
): Promised<Value> {
  const [state, setState] = useState<{ of?: typeof task; value?: Value; error?: unknown }>({});
  useEffect(() => {
    let wanted = true;
    const timer = setTimeout(() => {
      task?.(() => wanted).then(
        (value) => wanted && setState({ of: task, value }),
        (error: unknown) => wanted && setState({ of: task, error }),
      );
    }, delay);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [task, delay]);
  const busy = task !== null && state.of !== task;
  useBusy(busy);
  return task ? { value: state.value, error: busy ? undefined : state.error, busy } : { busy };
}
