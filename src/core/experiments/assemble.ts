// Apart from trace.ts so that the page can read a trace without loading the solver.
import type { Model } from '../options.ts';
import type { RunEnd } from '../problem/run.ts';
import type { Stage, TraceEvent, TraceInput, TraceStep } from './trace.ts';

export interface Run {
  model: Model;
  steps: TraceStep[];
  /** Absent while the run goes on, or if it was cancelled. */
  end?: RunEnd;
}

export interface Trace extends TraceInput {
  stage: Stage;
  runs: Run[];
  /** Whether its pictures show the paper's E U, or the loss, instead of profit. */
  utility?: boolean;
}

/** The trace so far; null before its first event. */
export function assembleTrace(input: TraceInput, events: readonly TraceEvent[]): Trace | null {
  const [first] = events;
  if (!first || !('stage' in first)) return null;
  const runs = input.models.map((model): Run => ({ model, steps: [] }));
  for (const event of events) {
    if ('stage' in event) continue;
    const target = runs[input.models.indexOf(event.model)];
    if ('step' in event) target.steps.push(event.step);
    else target.end = event.end;
  }
  return { ...input, stage: first.stage, runs };
}
