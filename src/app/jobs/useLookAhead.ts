import { useEffect, useMemo, useState } from 'react';
import type { TraceInput } from '../../core/experiments/trace.ts';
import { recall } from '../../worker/memory.ts';
import { ahead } from './workers.ts';

/**
 * Solves ahead of the run on show. Once a slider has overtaken the runs that are known, this waits until the view is idle:
 * each run would be cancelled by the next move, and would only take the processor from the one that the user is waiting for.
 */
export function useLookAhead(input: TraceInput, busy: boolean): void {
  const wasKnown = useMemo(() => recall('trace', input) !== undefined, [input]);
  // The first run is no slider's doing, and the worker would otherwise be idle while the page draws it.
  const [first] = useState(input);
  const isOvertaken = busy && !wasKnown && input !== first;
  useEffect(() => {
    if (isOvertaken) return;
    ahead.follow(input);
    return () => ahead.follow(null);
  }, [input, isOvertaken]);
}
