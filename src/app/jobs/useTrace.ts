import { useMemo } from 'react';
import { assembleTrace, type Trace, withSettlements } from '../../core/experiments/assemble.ts';
import type { TraceInput } from '../../core/experiments/trace.ts';
import { cellCount } from '../../core/newsvendor/scenario.ts';
import { useJob, type Work } from './useJob.ts';

/**
 * Settling waits for input to pause, so that a drag has the workers to itself. A tiny problem waits only for one frame
 * without a move.
 */
const REST_MS = { tiny: 10, other: 150 };
/** In points × products. */
const TINY = 750;

export interface TraceWork extends Work {
  trace: Trace | null;
  /** Whether `trace` belongs to an earlier input. */
  stale: boolean;
  isSettling: boolean;
}

/** Runs the models, and then settles their orders. */
export function useTrace({ scenario, models, method, onGrid }: TraceInput, utility?: boolean): TraceWork {
  const input = useMemo(() => ({ scenario, models, method, onGrid }), [scenario, models, method, onGrid]);
  const running = useJob('trace', input);
  const { output } = running;
  const played = useMemo(() => output && assembleTrace(output.input, output.items), [output]);

  const isTiny = cellCount(scenario) <= TINY && scenario.support !== 'any';
  const hasEnded = !running.busy && played?.runs.some(({ end }) => end?.status === 'optimal');
  const isDue = hasEnded && !running.trouble;
  const canSettle = scenario.stockEffect === 0 && !(onGrid && scenario.gridPoints !== null);
  const request = useMemo(() => ({ scenario, models }), [scenario, models]);
  const settling = useJob(
    'settlement',
    isDue && canSettle ? request : null,
    isTiny ? REST_MS.tiny : REST_MS.other,
    'followUp',
  );

  const settled = settling.output;
  const settlements =
    played && !played.instance.grid && settled?.input.scenario === played.scenario
      ? settled.items
      : undefined;
  const trace = useMemo(
    () => played && { ...withSettlements(played, settlements ?? []), utility },
    [played, settlements, utility],
  );
  const isSettling = !running.busy && settling.busy;
  const { busy, trouble, cancel, retry } = running.busy || running.trouble ? running : settling;
  return { trace, stale: running.stale, isSettling, busy, trouble, cancel, retry };
}
