import type { TraceInput } from '../../core/experiments/trace.ts';
import { fingerprint } from '../../core/fingerprint.ts';
import { cellCount, type FullScenario } from '../../core/newsvendor/scenario.ts';
import { faultsOf } from '../../core/newsvendor/schema.ts';
import { recall, remember } from '../../worker/memory.ts';
import type { Listener } from '../../worker/protocol.ts';
import type { Executor } from '../../worker/submit-job.ts';

/** A slider: the values at which it can stop, in order, and the number of the scenario that it sets. */
export interface Track {
  stops: number[];
  get(scenario: FullScenario): number | undefined;
  set(scenario: FullScenario, value: number): FullScenario;
}

export interface LookAhead {
  /** The slider that the user is moving, or is likeliest to move next. */
  aim(track: Track): void;
  /** The run on show, if there is one. */
  follow(input: TraceInput | null): void;
}

interface Stop {
  stop: number;
  input: TraceInput;
}

/** How many stops from the thumb are solved. */
const REACH = 100;
/** A stop behind a moving thumb waits for this many ahead of it. */
const AHEAD_FIRST = 5;

/** How many stops the worker is given at a time. */
const BATCH = 30;

/** One slow run may only have met a worker that was still cold. */
const MOST_SLOW = 3;

const MOST_CELLS = 2500;

/** Whether a run is likely to be quick enough to be solved in case it is wanted. */
const isSmall = ({ scenario }: TraceInput): boolean =>
  scenario.stockEffect === 0 && cellCount(scenario) <= MOST_CELLS;

/** Spends the workers' idle time on the runs that a slider could ask for next, the nearest first. */
export function lookAhead(pool: Executor): LookAhead {
  let track: Track | undefined;
  let shown: TraceInput | null = null;
  /** What is known while only this slider moves. */
  let line = { key: '', tried: new Set<number>(), thumb: 0, heading: 1, slow: 0 };
  /** The stops that are being solved were chosen for this line and heading. */
  let running: { line: typeof line; heading: number; cancel(): void } | undefined;

  /** Notes where the thumb is, and returns the input for each stop. Null if nothing is to be solved ahead. */
  function locate(): ((stop: number) => TraceInput) | null {
    if (!track?.stops.length || !shown || !isSmall(shown)) return null;
    const { stops, get, set } = track;
    const from = shown;
    const inputAt = (stop: number): TraceInput => ({ ...from, scenario: set(from.scenario, stops[stop]) });
    const value = get(from.scenario) ?? Infinity;
    const thumb = stops.filter((stop) => stop < value).length;
    const key = fingerprint([inputAt(0), stops.at(-1)]);
    if (key !== line.key) line = { key, tried: new Set(), thumb, heading: 1, slow: 0 };
    line.heading = Math.sign(thumb - line.thumb) || line.heading;
    line.thumb = thumb;
    if (stops[thumb] === value) line.tried.add(thumb);
    return line.slow < MOST_SLOW ? inputAt : null;
  }

  function nextStops(inputAt: (stop: number) => TraceInput): Stop[] {
    const { thumb, heading, tried } = line;
    const wait = (stop: number): number =>
      Math.max(heading * (stop - thumb), AHEAD_FIRST * heading * (thumb - stop));
    const near = [...(track?.stops.keys() ?? [])].filter(
      (stop) => Math.abs(stop - thumb) <= REACH && !tried.has(stop),
    );
    const next: Stop[] = [];
    for (const stop of near.sort((a, b) => wait(a) - wait(b))) {
      const input = inputAt(stop);
      if (isSmall(input) && !recall('trace', input) && faultsOf(input.scenario).length === 0)
        next.push({ stop, input });
      else tried.add(stop);
      if (next.length === BATCH) break;
    }
    return next;
  }

  function work(): void {
    const inputAt = locate();
    if (!inputAt) return;
    if (running) {
      if (running.line !== line || running.heading !== line.heading) running.cancel();
      return;
    }
    const next = nextStops(inputAt);
    if (next.length === 0) return;
    const mine = line;
    const listen: Listener<'traces'> = (finished, ending) => {
      for (const { place, events } of finished) {
        mine.tried.add(next[place].stop);
        if (events) remember('trace', next[place].input, { items: events, result: undefined });
        else mine.slow++;
      }
      if (!ending) return;
      running = undefined;
      if (ending.state === 'failed' || ending.state === 'refused') mine.slow = MOST_SLOW;
      queueMicrotask(work);
    };
    const inputs = next.map(({ input }) => input);
    running = { line, heading: line.heading, cancel: pool.submit('traces', inputs, listen, 'background') };
  }

  return {
    aim(next) {
      track = next;
      work();
    },
    follow(input) {
      shown = input;
      work();
    },
  };
}
