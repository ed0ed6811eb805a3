import { useMemo } from 'react';
import {
  assembleTrace,
  type Trace,
  untested,
  withSettlements,
  withTests,
} from '../../core/experiments/assemble.ts';
import { isLaw } from '../../core/experiments/split.ts';
import { isTiny } from '../../core/experiments/tiny.ts';
import type { TraceInput } from '../../core/experiments/trace.ts';
import { useJob, type Work } from './useJob.ts';

/**
 * Settling waits for input to pause, so that a drag has the workers to itself. A tiny problem waits only for one frame
 * without a move.
 */
const REST_MS = { tiny: 10, other: 150 };

export interface TraceWork extends Work {
  trace: Trace | null;
  /** Whether `trace` belongs to an earlier input. */
  stale: boolean;
  isSettling: boolean;
}

/** The trace with the tests on fresh draws that its run left out. They are made once they are due. */
function useTested(played: Trace | null, isDue: boolean): Trace | null {
  const request = useMemo(() => {
    if (!played || !isLaw(played.scenario) || played.scenario.stockEffect !== 0) return null;
    const tried = untested(played);
    return tried.length > 0 ? { scenario: played.scenario, tried } : null;
  }, [played]);
  const { output } = useJob('stepTests', isDue ? request : null, 0, 'followUp');
  const tests = output?.input === request ? output.items : undefined;
  return useMemo(() => (played && tests ? withTests(played, tests) : played), [played, tests]);
}

/** Runs the models, settles their orders, and then prepares the playback. */
export function useTrace({ scenario, models, method, onGrid }: TraceInput, utility?: boolean): TraceWork {
  const input = useMemo(() => ({ scenario, models, method, onGrid }), [scenario, models, method, onGrid]);
  const running = useJob('trace', input);
  const { output } = running;
  const played = useMemo(() => output && assembleTrace(output.input, output.items), [output]);

  const hasEnded = !running.busy && played?.runs.some(({ end }) => end?.status === 'optimal');
  const isDue = hasEnded && !running.trouble;
  const canSettle = scenario.stockEffect === 0 && !(onGrid && scenario.gridPoints !== null);
  const request = useMemo(() => ({ scenario, models }), [scenario, models]);
  const settling = useJob(
    'settlement',
    isDue && canSettle ? request : null,
    isTiny(scenario) ? REST_MS.tiny : REST_MS.other,
    'followUp',
  );

  const tested = useTested(played, !running.busy && !settling.busy);

  const settled = settling.output;
  const settlements =
    played && !played.instance.grid && settled?.input.scenario === played.scenario
      ? settled.items
      : undefined;
  const trace = useMemo(
    () => tested && { ...withSettlements(tested, settlements ?? []), utility },
    [tested, settlements, utility],
  );
  const isSettling = !running.busy && settling.busy;
  const { busy, trouble, cancel, retry } = running.busy || running.trouble ? running : settling;
  return { trace, stale: running.stale, isSettling, busy, trouble, cancel, retry };
}
