import type { Run, Trace } from '../../../core/experiments/assemble.ts';
import type { Score } from '../../../core/experiments/holdout.ts';
import type { Outcome } from '../../../core/experiments/outcome.ts';
import { formatEstimate, formatNumber } from '../../../core/format.ts';
import { styleOf } from '../../controls/models.ts';
import { knownAmounts, triedAmounts } from '../orders.ts';
import { momentOf } from '../playback/moment.ts';
import { unitsOf } from '../units.ts';

/** A promise beside what its order earned on unseen days, with the standard error of that. All are profits. */
export interface Test extends Outcome {
  error: number;
}

/** One model's answer, as it stands at a playback position. */
export interface Standing {
  run: Run;
  label: string;
  /**
   * `none`: the run ended without an answer.
   * `unanswered`: the adversary has not answered any order yet.
   * `early`: the playback has not reached the run's last step.
   * `unconverged`: the run is still going, or it stopped before its bounds met.
   */
  stage: 'none' | 'unanswered' | 'early' | 'unconverged' | 'optimal';
  order?: number[];
  /** The order as it is printed. */
  amounts: string[];
  /** The promised profit. */
  promised?: number;
  test?: Test;
  /** The distance between the bounds. */
  gap?: number;
  iterations: number;
  finished: boolean;
}

export function standingOf(run: Run, position: number | null, heldOut?: Score): Standing {
  const { end } = run;
  const { answer, moved, answered, finished } = momentOf(run, position);
  const common = { run, label: styleOf(run.model).label, iterations: answered.length, finished };
  const last = moved.at(-1);
  if (end && !end.best) return { ...common, stage: 'none', amounts: [] };
  if (!answer || answer.upper === null || !last)
    return { ...common, stage: 'unanswered', order: last?.x, amounts: last ? triedAmounts(last.x) : [] };

  const promised = 0 - answer.upper;
  let test = answer.unseen && { promised, unseen: answer.unseen.profit, error: answer.unseen.error };
  if (finished && heldOut)
    test = { promised: heldOut.promised, unseen: heldOut.unseen, error: heldOut.errors.unseen };
  let stage: Standing['stage'] = 'early';
  if (answered.length === run.steps.length) stage = end?.status === 'optimal' ? 'optimal' : 'unconverged';
  return {
    ...common,
    stage,
    order: answer.x,
    amounts: finished ? knownAmounts(answer.x, answer.doubt) : triedAmounts(answer.x),
    promised,
    test,
    gap: Math.max(0, answer.upper - (finished && end ? (run.settled ?? end) : last).lower),
  };
}

/** A promised profit in the trace's units. */
export const promiseInWords = (trace: Trace, promised: number): string =>
  formatNumber(unitsOf(trace).of(0 - promised));

/** A profit on unseen days in the trace's units, with no more digits than it has. */
export function unseenInWords(trace: Trace, { unseen, error }: Omit<Test, 'promised'>): string {
  const { of } = unitsOf(trace);
  const loss = 0 - unseen;
  return formatEstimate(of(loss), error < Infinity ? Math.abs(of(loss + error) - of(loss)) : error);
}

/** How far one optimal value lies from another. It is the difference of the two as printed, and has no digit that either lacks. */
export function differenceInWords(value: number, other: number, otherLabel: string): string {
  const printed = [value, other].map((one) =>
    Number(formatNumber(one).replaceAll('−', '-').replaceAll(',', '')),
  );
  const place = Math.min(0, Math.floor(Math.log10(Math.max(...printed.map(Math.abs)))) - 3);
  const steps = Math.round((printed[0] - printed[1]) / 10 ** place);
  if (!steps) return `the same as ${otherLabel}`;
  const size = Math.abs(steps);
  const digits = place < 0 ? String(size).length : 1;
  return `${formatNumber(size * 10 ** place, digits)} ${steps > 0 ? 'above' : 'below'} ${otherLabel}`;
}
