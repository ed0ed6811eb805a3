import type { Run, Trace } from '../../../core/experiments/assemble.ts';
import type { RunStep } from '../../../core/problem/run.ts';

/** Position 2(k − 1) is the planner's move in iteration k, and the next one the adversary's answer. */
export const lastPosition = ({ runs }: Trace): number =>
  Math.max(0, 2 * Math.max(...runs.map(({ steps }) => steps.length)) - 1);

/** One run as it stands at a playback position. */
export interface Moment {
  run: Run;
  /** The steps whose move has been made, and those of them that have been answered. */
  moved: RunStep[];
  answered: RunStep[];
  /** Whether the adversary has yet to answer the last move. */
  waiting: boolean;
  finished: boolean;
  best: RunStep | undefined;
  /** The step to picture: the last, or the best once the run is over. */
  present: RunStep | undefined;
}

export function momentOf(run: Run, position: number | null): Moment {
  const at = position ?? Infinity;
  const moved = run.steps.slice(0, Math.floor(at / 2) + 1);
  const answered = run.steps.slice(0, Math.floor((at + 1) / 2));
  const finished = run.end !== undefined && answered.length === run.steps.length;
  const best = answered.reduce<RunStep | undefined>(
    (least, step) => ((step.upper ?? Infinity) < (least?.upper ?? Infinity) ? step : least),
    undefined,
  );
  return {
    run,
    moved,
    answered,
    waiting: answered.length < moved.length,
    finished,
    best,
    present: finished ? best : moved.at(-1),
  };
}

export const isEmpty = ({ end }: Run): boolean => end?.status === 'empty-ambiguity-set';

/** The moments of the runs that have anything to show. */
export const momentsOf = ({ runs }: Trace, position: number | null): Moment[] =>
  runs.filter((run) => !isEmpty(run) && run.steps.length > 0).map((run) => momentOf(run, position));
