import { useMemo } from 'react';
import { assembleTrace, type Trace, withSettlements } from '../../core/experiments/assemble.ts';
import type { TraceInput } from '../../core/experiments/trace.ts';
import { isSmall } from './look-ahead.ts';
import { useJob, type Work } from './useJob.ts';

/** Longer than the pause between two moves of a drag, so that a drag has the workers to itself. */
const REST_MS = 25;

export interface TraceWork extends Work {
  trace: Trace | null;
  /** Whether `trace` belongs to an earlier input. */
  stale: boolean;
  isSettling: boolean;
}

/** Runs the models, and then settles their orders. */
export function useTrace({ scenario, models, method, onGrid }: TraceInput, utility = false): TraceWork {
  const input = useMemo(() => ({ scenario, models, method, onGrid }), [scenario, models, method, onGrid]);
  const running = useJob('trace', input);
  const { output } = running;
  const played = useMemo(() => output && assembleTrace(output.input, output.items), [output]);

  // A small problem does not wait to be drawn first: its run ends at about the time that the hand is seen to rest.
  const hasEnded = !running.busy && played?.runs.some(({ end }) => end?.status === 'optimal');
  const isDue = played && !running.trouble && (hasEnded || (running.busy && isSmall(input)));
  const canSettle = scenario.stockEffect === 0 && !(onGrid && scenario.gridPoints !== null);
  const request = useMemo(() => ({ scenario, models }), [scenario, models]);
  const settling = useJob('settlement', isDue && canSettle ? request : null, REST_MS);

  const settled = settling.output;
  const settlements =
    played && !played.stage.grid && settled?.input.scenario === played.scenario ? settled.items : undefined;
  const trace = useMemo(
    () => played && { ...withSettlements(played, settlements ?? []), utility },
    [played, settlements, utility],
  );
  const isSettling = !running.busy && settling.busy;
  const { busy, trouble, cancel, retry } = running.busy || running.trouble ? running : settling;
  return { trace, stale: running.stale, isSettling, busy, trouble, cancel, retry };
}
