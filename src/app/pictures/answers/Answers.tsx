import type { ReactNode } from 'react';
import type { Run, Trace } from '../../../core/experiments/assemble.ts';
import { formatNumber, formatShort } from '../../../core/format.ts';
import { aboutRhoTrap } from '../../../core/newsvendor/rho-trap.ts';
import { attitudeOf } from '../../../core/problem/attitudes/registry.ts';
import { Announce } from '../../kit/Announce.tsx';
import { styleOf } from '../models.ts';
import { formatOrder } from '../orders.ts';
import { AnswerCard } from './AnswerCard.tsx';
import { RhoWarning } from './RhoWarning.tsx';

function spoken({ model, end }: Run): string {
  if (!end) return '';
  const answer = end.best
    ? `${styleOf(model).label}: order ${formatOrder(end.best.x, 4)}, guaranteeing ${formatNumber(-end.best.upper)}.`
    : '';
  return end.status === 'optimal' ? answer : `${answer} ${end.notes[0]}`;
}

interface Props {
  trace: Trace;
  emptyH2?: ReactNode;
  /** Follows the notes. */
  hint?: string;
  /** Further cards. */
  children?: ReactNode;
}

/** Every model's answer side by side, over the notes that go with them. */
export function Answers({ trace, emptyH2, hint, children }: Props): ReactNode {
  const { rho } = attitudeOf(trace.scenario);
  // A run that is not optimal has its first note in its card.
  const notes = new Set(
    trace.runs.flatMap(({ end }) => end?.notes.slice(end.status === 'optimal' ? 0 : 1) ?? []),
  );
  const { rhoTrap } = trace.stage;
  if (rhoTrap) notes.delete(aboutRhoTrap(rhoTrap));
  return (
    <div>
      {/* The benchmark reads the attribute, to time a slider against its own answer. */}
      <div
        className="answers"
        data-solved-gamma1={trace.runs.every(({ end }) => end) ? trace.scenario.gamma1 : undefined}
      >
        {trace.runs.map((run) => (
          <AnswerCard
            key={run.model}
            trace={trace}
            run={run}
            whenEmpty={run.model === 'h2' ? emptyH2 : undefined}
          />
        ))}
        {children}
      </div>
      {rhoTrap && <RhoWarning trap={rhoTrap} />}
      <Announce text={trace.runs.map(spoken).join(' ')} />
      <p className="notes">
        {[...notes].join(' ')}{' '}
        {rho !== null && `E U is the mean of exp(loss ÷ ${formatShort(rho)}); lower is better.`} <b>{hint}</b>
      </p>
    </div>
  );
}
