import type { ReactNode } from 'react';
import type { Trace } from '../../core/experiments/assemble.ts';
import { AnswerCard } from './AnswerCard.tsx';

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
  // A run that is not optimal has its first note in its card.
  const notes = new Set(
    trace.runs.flatMap(({ end }) => end?.notes.slice(end.status === 'optimal' ? 0 : 1) ?? []),
  );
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
      <p className="notes">
        {[...notes].join(' ')} <b>{hint}</b>
      </p>
    </div>
  );
}
