import { useCallback, useEffect, useRef, useState } from 'react';
import { type KeyOf, type Plan, type Results, resultsOf } from '../../core/experiments/plan.ts';
import type { InputOf, JobName, ResultOf } from '../../worker/protocol.ts';
import { useBusy } from '../kit/busy.ts';
import { startBatch } from './batch.ts';
import type { CountedWork } from './counted-work.ts';
import { pool } from './workers.ts';
import type { Trouble } from './useJob.ts';

/** Between redraws while results stream in. The old picture stays for the first such wait. */
const REDRAW_MS = 300;

export interface BatchWork<Name extends JobName, Planned extends Plan<object, unknown>> extends CountedWork {
  /** The plan to draw with its results: an earlier one until the present one has something to show. */
  plan: Planned;
  results: Results<KeyOf<Planned>, ResultOf<Name>>;
  stale: boolean;
}

/** A batch as it stood at the last redraw. */
interface Shown<Name extends JobName, Planned extends Plan<object, unknown>> extends Pick<
  BatchWork<Name, Planned>,
  'plan' | 'results'
> {
  attempt: number;
  ended: number;
  trouble: Trouble | null;
}

/** Runs a plan's jobs whenever the plan changes identity. `delay` holds them back while it is still changing,
 * and so does a false `turn`, while other work matters more. */
export function useBatch<Name extends JobName, Planned extends Plan<object, InputOf<Name>>>(
  name: Name,
  plan: Planned,
  delay = 0,
  turn = true,
): BatchWork<Name, Planned> {
  const [attempt, setAttempt] = useState(0);
  const [shown, setShown] = useState<Shown<Name, Planned>>({
    plan,
    attempt,
    results: resultsOf([]),
    ended: 0,
    trouble: null,
  });
  const blank = useRef(true);
  const cancelled = useRef<{ plan: Planned; attempt: number }>(undefined);
  const cancel = useRef<() => void>(undefined);

  useEffect(() => {
    // Cancelling the work ahead of it makes it this batch's turn, which must not start it.
    if (cancelled.current?.plan === plan && cancelled.current.attempt === attempt) return;
    let redraw: ReturnType<typeof setTimeout> | undefined;
    let started: ReturnType<typeof startBatch<Name, KeyOf<Planned>>> | undefined;
    const show = (stopped = false): void => {
      clearTimeout(redraw);
      redraw = undefined;
      blank.current = false;
      const { results, ended = 0, trouble = null } = started?.batch ?? {};
      setShown({
        plan,
        attempt,
        results: results?.() ?? resultsOf([]),
        ended,
        trouble: stopped ? { state: 'cancelled' } : trouble,
      });
    };
    const progress = (): void => {
      if (started?.batch.ended === plan.runs.length) show();
      else if (!blank.current) redraw ??= setTimeout(show, REDRAW_MS);
      else if (started?.batch.ended) show();
    };
    const timer = setTimeout(() => {
      if (!turn) return;
      started = startBatch(pool, name, plan, progress);
      progress();
    }, delay);
    const halt = (): void => {
      clearTimeout(timer);
      clearTimeout(redraw);
      started?.stop();
    };
    cancel.current = () => {
      cancelled.current = { plan, attempt };
      halt();
      show(true);
    };
    return halt;
  }, [name, plan, delay, attempt, turn]);

  const current = shown.plan === plan && shown.attempt === attempt;
  const busy = !current || (shown.ended < plan.runs.length && shown.trouble?.state !== 'cancelled');
  useBusy(busy);
  return {
    plan: shown.plan,
    results: shown.results,
    stale: shown.plan !== plan,
    busy,
    trouble: busy ? null : shown.trouble,
    progress: [current ? shown.ended : 0, plan.runs.length],
    cancel: useCallback(() => cancel.current?.(), []),
    retry: useCallback(() => setAttempt((count) => count + 1), []),
  };
}
