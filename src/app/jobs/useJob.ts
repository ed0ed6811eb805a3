import { useCallback, useEffect, useMemo, useRef, useState } from 'react';
import { recall } from '../../worker/memory.ts';
import type {
  Ending,
  InputOf,
  ItemOf,
  JobName,
  Listener,
  Priority,
  ResultOf,
} from '../../worker/protocol.ts';
import { submitJob } from '../../worker/submit-job.ts';
import { useBusy } from '../kit/busy.ts';
import { afterRest } from './after-rest.ts';
import { pool } from './workers.ts';

export interface Output<Name extends JobName> {
  input: InputOf<Name>;
  items: ItemOf<Name>[];
  result?: ResultOf<Name>;
}

/** Why some work has no complete result. */
export type Trouble = Exclude<Ending<never>, { state: 'done' }>;

export interface Work {
  busy: boolean;
  trouble: Trouble | null;
  cancel(): void;
  retry(): void;
}

export interface Job<Name extends JobName> extends Work {
  /** The newest output there is. Until the present input gives one, that is an earlier input's. */
  output: Output<Name> | null;
  /** Whether `output` belongs to an earlier input. */
  stale: boolean;
}

/**
 * Runs a job whenever `input` changes identity, cancelling the one before. Null means nothing to run.
 * `delay` holds back secondary work while the input is still changing. What is remembered is shown at once.
 */
export function useJob<Name extends JobName>(
  name: Name,
  input: InputOf<Name> | null,
  delay = 0,
  priority: Priority = 'normal',
): Job<Name> {
  const [output, setOutput] = useState<Output<Name> | null>(null);
  const [ended, setEnded] = useState<{
    input: InputOf<Name>;
    attempt: number;
    trouble: Trouble | null;
  } | null>(null);
  const [attempt, setAttempt] = useState(0);
  const serial = useRef({ started: 0, shown: 0 });
  const stop = useRef<() => void>(undefined);
  const recalled = useMemo(() => {
    const finished = input && recall(name, input);
    return finished && { input, ...finished };
  }, [name, input]);
  if (recalled && output !== recalled) setOutput(recalled);

  useEffect(() => {
    if (input === null) return;
    const order = serial.current;
    const mine = ++order.started;
    if (recalled) return void (order.shown = mine);
    let cancelJob: (() => void) | undefined;
    let live = true;

    const listen: Listener<Name> = (items, ending) => {
      // During a drag a superseded job often finishes anyway; showing it keeps the picture moving.
      if (mine >= order.shown && (ending?.state === 'done' || (live && !ending))) {
        order.shown = mine;
        setOutput({ input, items, result: ending?.state === 'done' ? ending.result : undefined });
      }
      if (live && ending) setEnded({ input, attempt, trouble: ending.state === 'done' ? null : ending });
    };
    const start = (): void => {
      cancelJob = submitJob(pool, name, input, listen, priority);
    };
    const cancelWait = delay > 0 ? afterRest(delay, start) : void start();
    const halt = (): void => {
      live = false;
      cancelWait?.();
      cancelJob?.();
    };
    stop.current = () => {
      halt();
      setEnded({ input, attempt, trouble: { state: 'cancelled' } });
    };
    return halt;
  }, [name, input, delay, priority, attempt, recalled]);

  const settled = ended !== null && ended.input === input && ended.attempt === attempt;
  const busy = input !== null && !settled && !recalled;
  useBusy(busy);
  return {
    output,
    stale: output !== null && output.input !== input,
    busy,
    trouble: settled ? ended.trouble : null,
    cancel: useCallback(() => stop.current?.(), []),
    retry: useCallback(() => setAttempt((count) => count + 1), []),
  };
}
