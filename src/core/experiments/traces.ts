import type { LpSolver } from '../numerics/lp.ts';
import { trace, type TraceEvent, type TraceInput } from './trace.ts';

/** A run that takes longer than this is too slow to be solved on the off chance. */
const MOST_MS = 120;

/** All the events of the input at `place`, or null if it was too slow. */
export interface Traced {
  place: number;
  events: TraceEvent[] | null;
}

/** Traces one input after another, so that the worker need not wait for a busy page between them. It ends at a slow one. */
export function* traces(inputs: TraceInput[], solveLp: LpSolver): Generator<Traced | undefined, void> {
  for (const [place, input] of inputs.entries()) {
    const deadline = performance.now() + MOST_MS;
    const events: TraceEvent[] = [];
    for (const event of trace(input, solveLp)) {
      if (performance.now() > deadline) return yield { place, events: null };
      events.push(event);
      yield;
    }
    yield { place, events };
  }
}
