import type { ReactNode } from 'react';
import type { Run } from '../../../core/experiments/assemble.ts';
import { formatNumber } from '../../../core/format.ts';
import { aboutRhoTrap } from '../../../core/newsvendor/rho-trap.ts';
import { attitudeOf } from '../../../core/problem/attitudes/registry.ts';
import { Announce } from '../../kit/Announce.tsx';
import { Glossed } from '../../kit/Glossed.tsx';
import { styleOf } from '../models.ts';
import { formatOrder } from '../orders.ts';
import type { TraceProps } from '../props.ts';
import { unitsOf } from '../units.ts';
import { AnswerCard } from './AnswerCard.tsx';
import { RhoWarning } from './RhoWarning.tsx';

function spoken({ model, end }: Run): string {
  if (!end) return '';
  const answer = end.best
    ? `${styleOf(model).label}: order ${formatOrder(end.best.x, 4)}, promising ${formatNumber(-end.best.upper)}.`
    : '';
  return end.status === 'optimal' ? answer : `${answer} ${end.notes[0]}`;
}

interface Props extends TraceProps {
  emptyH2?: ReactNode;
  /** Follows the notes. */
  hint?: string;
  /** Further cards. */
  children?: ReactNode;
}

/** Every model's answer side by side, over the notes that go with them. */
export function Answers({ trace, position, emptyH2, hint, children }: Props): ReactNode {
  const { measure } = attitudeOf(trace.scenario);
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
            position={position}
            whenEmpty={run.model === 'h2' ? emptyH2 : undefined}
          />
        ))}
        {children}
      </div>
      {rhoTrap && <RhoWarning trap={rhoTrap} />}
      <Announce text={trace.runs.map(spoken).join(' ')} />
      <p className="notes">
        <Glossed>
          {[
            unitsOf(trace).profit
              ? `Profits are the ${measure} of a day; higher is better.`
              : `Values are ${unitsOf(trace).rho === null ? 'losses' : 'E U'}; lower is better.`,
            ...notes,
          ].join(' ')}
        </Glossed>{' '}
        <b>{hint}</b>
      </p>
    </div>
  );
}
