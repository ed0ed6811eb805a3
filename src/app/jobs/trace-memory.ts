import type { TraceEvent, TraceInput } from '../../core/experiments/trace.ts';
import { rowCount } from '../../core/newsvendor/scenario.ts';
import { fingerprint } from '../state/fingerprint.ts';

const MOST_CELLS = 1500;
/** Events times points, over all the traces that are kept: some 700 runs like the opening one. */
const ROOM = 5e6;

/** Whether a run is quick and light enough to be kept, and to be solved in case it is wanted. */
export const isSmall = ({ scenario, onGrid }: TraceInput): boolean =>
  !onGrid &&
  scenario.stockEffect === 0 &&
  scenario.products.length * (rowCount(scenario) + scenario.corePoints) <= MOST_CELLS;

const kept = new Map<string, { events: TraceEvent[]; size: number }>();
let used = 0;

const keyOf = (input: TraceInput): string | null =>
  isSmall(input) ? fingerprint([input.scenario, input.models, input.method]) : null;

/** Finished small runs, so that a slider that comes to one shows it in the same frame. The oldest are forgotten first. */
export const traceMemory = {
  recall: (input: TraceInput): TraceEvent[] | undefined => kept.get(keyOf(input) ?? '')?.events,

  keep(input: TraceInput, events: TraceEvent[]): void {
    const [key, [first]] = [keyOf(input), events];
    if (key === null || kept.has(key) || !first || !('stage' in first)) return;
    const size = events.length * Math.max(250, first.stage.size);
    kept.set(key, { events, size });
    used += size;
    for (const [oldest, entry] of kept) {
      if (used <= ROOM) break;
      kept.delete(oldest);
      used -= entry.size;
    }
  },
};
