import type { TraceInput } from '../../core/experiments/trace.ts';
import { fingerprint } from '../../core/fingerprint.ts';
import { cellCount, type FullScenario } from '../../core/newsvendor/scenario.ts';
import { faultsOf } from '../../core/newsvendor/schema.ts';
import { recall } from '../../worker/memory.ts';
import { type Executor, submitJob } from '../../worker/submit-job.ts';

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

/** How many stops from the thumb are solved. */
const REACH = 100;
/** A stop behind a moving thumb waits for this many ahead of it. */
const AHEAD_FIRST = 5;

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
  let running = false;
  /** What is known while only this slider moves. */
  let line = { key: '', tried: new Set<number>(), thumb: 0, heading: 1, slow: 0 };

  function nextInput(): { stop: number; input: TraceInput } | undefined {
    if (!track?.stops.length || !shown || !isSmall(shown)) return undefined;
    const { stops, get, set } = track;
    const from = shown;
    const inputAt = (stop: number): TraceInput => ({ ...from, scenario: set(from.scenario, stops[stop]) });
    const value = get(from.scenario) ?? Infinity;
    const thumb = stops.filter((stop) => stop < value).length;
    const key = fingerprint([inputAt(0), stops.at(-1)]);
    if (key !== line.key) line = { key, tried: new Set(), thumb, heading: 1, slow: 0 };
    line.heading = Math.sign(thumb - line.thumb) || line.heading;
    line.thumb = thumb;
    if (line.slow >= MOST_SLOW) return undefined;

    const wait = (stop: number): number =>
      Math.max(line.heading * (stop - thumb), AHEAD_FIRST * line.heading * (thumb - stop));
    const near = [...stops.keys()].filter((stop) => Math.abs(stop - thumb) <= REACH && !line.tried.has(stop));
    for (const stop of near.sort((a, b) => wait(a) - wait(b))) {
      const input = inputAt(stop);
      const wanted = stops[stop] !== value && isSmall(input) && !recall('trace', input);
      if (wanted && faultsOf(input.scenario).length === 0) return { stop, input };
      line.tried.add(stop);
    }
    return undefined;
  }

  function work(): void {
    const next = running ? undefined : nextInput();
    if (!next) return;
    const mine = line;
    let isSlow = false;
    running = true;
    const cancel = submitJob(
      pool,
      'trace',
      next.input,
      (_, ending) => {
        // A run that reports before it has ended is too slow to be solved on the off chance.
        if (!ending) {
          if (!isSlow) mine.slow++;
          isSlow = true;
          return cancel();
        }
        running = false;
        if (ending.state === 'failed') mine.slow = MOST_SLOW;
        if (ending.state !== 'cancelled') mine.tried.add(next.stop);
        queueMicrotask(work);
      },
      'background',
    );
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
