import type { Run, Trace } from '../../../core/experiments/assemble.ts';
import type { TraceStep } from '../../../core/experiments/trace.ts';
import type { Film } from '../../charts/spec.ts';

/** Position 2(k − 1) is the planner's move in iteration k, and the next one the adversary's answer. */
export const lastPosition = ({ runs }: Trace): number =>
  Math.max(0, 2 * Math.max(...runs.map(({ steps }) => steps.length)) - 1);

/** An order with its worst case, whether it was tried in a step or settled afterwards. */
export type Shown = Pick<TraceStep, 'x' | 'upper' | 'distribution' | 'envelope' | 'unseen'> & {
  doubt?: number[];
};

/** One run as it stands at a playback position. */
export interface Moment {
  run: Run;
  /** The steps whose move has been made, and those of them that have been answered. */
  moved: TraceStep[];
  answered: TraceStep[];
  /** Whether the adversary has yet to answer the last move. */
  waiting: boolean;
  finished: boolean;
  best: TraceStep | undefined;
  /** The best so far, or the settled order once there is one. */
  answer: Shown | undefined;
  /** The order to picture: the last tried, or the answer once the run is over. */
  present: Shown | undefined;
}

export function momentOf(run: Run, position: number | null): Moment {
  const at = position ?? Infinity;
  const moved = run.steps.slice(0, Math.floor(at / 2) + 1);
  const answered = run.steps.slice(0, Math.floor((at + 1) / 2));
  const finished = run.end !== undefined && answered.length === run.steps.length;
  const best = answered.reduce<TraceStep | undefined>(
    (least, step) => ((step.upper ?? Infinity) < (least?.upper ?? Infinity) ? step : least),
    undefined,
  );
  const answer = finished ? (run.settled ?? best) : best;
  return {
    run,
    moved,
    answered,
    waiting: answered.length < moved.length,
    finished,
    best,
    answer,
    present: finished ? answer : moved.at(-1),
  };
}

export const isEmpty = ({ end }: Run): boolean => end?.status === 'empty-ambiguity-set';

/** The moments of the runs that have anything to show. */
export const momentsOf = ({ runs }: Trace, position: number | null): Moment[] =>
  runs.filter((run) => !isEmpty(run) && run.steps.length > 0).map((run) => momentOf(run, position));

/** What the last position is: only a run that has converged, or found its set empty, has come to its end. */
export function endingOf({ runs }: Trace): string {
  if (runs.some(({ end }) => !end)) return 'the latest so far';
  return runs.every((run) => isEmpty(run) || run.end?.status === 'optimal')
    ? 'end of the run'
    : 'stopped early';
}

export const filmOf = (trace: Trace, at: Film['at']): Film => ({ last: lastPosition(trace), at });

/** The step that the planner's own pictures are about: its last move, or its best once the run is over. */
export const plannersStep = ({ finished, best, moved }: Moment): TraceStep | undefined =>
  finished ? best : moved.at(-1);
