import type { Run, Trace } from '../../../../core/experiments/assemble.ts';
import type { TraceStep } from '../../../../core/experiments/trace.ts';
import { momentOf } from '../../../pictures/playback/moment.ts';
import { NEAR_ENOUGH } from './stall.ts';

/** What some tries have shown. */
export interface Standing {
  best: TraceStep;
  /** The step whose lower bound rests on those tries. It is the next one, unless the run has ended. */
  floor: TraceStep;
  gap: number;
  isProved: boolean;
}

/** The position at which that many tries have been answered, and the bound that they give is known. */
export const positionAfter = (tries: number): number => 2 * tries;

export function standingAfter(run: Run, tries: number): Standing | undefined {
  const { best, moved } = momentOf(run, positionAfter(tries));
  const floor = moved.at(-1);
  if (!best || best.upper === null || !floor) return undefined;
  const gap = Math.max(0, best.upper - floor.lower);
  return { best, floor, gap, isProved: gap <= NEAR_ENOUGH };
}

export const triesIn = ({ ownMoves = [] }: Trace): number => ownMoves.length;

/** Where the student's game stands after all of their tries. */
export const ownStanding = (own: Trace): Standing | undefined => standingAfter(own.runs[0], triesIn(own));

/** How many tries a run needed for its proof. The student and the algorithm are held to the same rule. */
export const triesToProve = (run: Run): number | undefined =>
  run.steps.find(({ k }) => standingAfter(run, k)?.isProved)?.k;
