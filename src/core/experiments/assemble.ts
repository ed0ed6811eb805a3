// Apart from trace.ts so that the page can read a trace without loading the solver.
import type { Incumbent } from '../algorithm/types.ts';
import type { Distribution } from '../distribution.ts';
import type { Model } from '../models.ts';
import type { RunEnd } from '../problem/run.ts';
import type { SettledAnswer, Settlement } from './settlement.ts';
import type { StepTest, Tried } from './step-tests.ts';
import type { ProblemInstance, TraceEvent, TraceInput, TraceStep } from './trace.ts';

export interface Run {
  model: Model;
  steps: TraceStep[];
  /** Absent while the run goes on, or if it was cancelled. */
  end?: RunEnd;
  /** The order refined after an optimal end. Absent until then, and where that is not possible. */
  settled?: SettledAnswer;
}

export interface Trace extends TraceInput {
  instance: ProblemInstance;
  runs: Run[];
  /** True shows every value as the paper's E U or loss, and false as profit. Otherwise the algorithm is drawn in cost, and its answers in profit. */
  utility?: boolean;
}

/** The trace so far; null before its first event. */
export function assembleTrace(input: TraceInput, events: readonly TraceEvent[]): Trace | null {
  const [first] = events;
  if (!first || !('instance' in first)) return null;
  const runs = input.models.map((model): Run => ({ model, steps: [] }));
  for (const event of events) {
    if ('instance' in event || 'unseen' in event) continue;
    const target = runs[input.models.indexOf(event.model)];
    if ('step' in event) target.steps.push(event.step);
    else target.end = event.end;
  }
  const tests = events.filter((event) => 'unseen' in event);
  return withTests({ ...input, instance: first.instance, runs }, tests);
}

/** The same trace with these tests in its steps. */
export function withTests(trace: Trace, tests: readonly StepTest[]): Trace {
  if (tests.length === 0) return trace;
  const runs = trace.runs.map((run): Run => {
    const steps = [...run.steps];
    for (const { model, place, unseen } of tests)
      if (model === run.model && place < steps.length) steps[place] = { ...steps[place], unseen };
    return { ...run, steps };
  });
  return { ...trace, runs };
}

/** The orders that a playback shows as the best so far, and that have not been tested. */
export function untested({ runs }: Trace): Tried[] {
  const tried: Tried[] = [];
  for (const { model, steps } of runs) {
    let least = Infinity;
    for (const [place, { x, upper, unseen }] of steps.entries()) {
      if (upper === null || upper >= least) continue;
      least = upper;
      if (!unseen) tried.push({ model, place, order: x });
    }
  }
  return tried;
}

/** The same trace with the settled answers of its optimal runs. */
export function withSettlements(trace: Trace, settlements: readonly Settlement[]): Trace {
  if (settlements.length === 0) return trace;
  const runs = trace.runs.map((run): Run => {
    const settled = settlements.find(({ model }) => model === run.model)?.answer;
    return settled && run.end?.status === 'optimal' ? { ...run, settled } : run;
  });
  return { ...trace, runs };
}

/** A run's last word: its settled order if it has one, and otherwise the best that it tried. */
export const finalOf = ({
  end,
  settled,
}: Run): (Incumbent<Distribution> & { doubt?: number[] }) | undefined => settled ?? end?.best ?? undefined;
