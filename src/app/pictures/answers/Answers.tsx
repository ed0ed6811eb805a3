import { type ReactNode, use } from 'react';
import { finalOf, type Run } from '../../../core/experiments/assemble.ts';
import { formatNumber } from '../../../core/format.ts';
import { infoOf } from '../../../core/models.ts';
import { attitudeOf } from '../../../core/problem/attitudes/registry.ts';
import { type Note, textsOf } from '../../../core/problem/note.ts';
import { styleOf } from '../../controls/models.ts';
import { Announce } from '../../kit/Announce.tsx';
import { DetailContext } from '../../kit/display.ts';
import { Glossed } from '../../kit/Glossed.tsx';
import { formatAnswer } from '../orders.ts';
import type { TraceProps } from '../props.ts';
import { unitsOf } from '../units.ts';
import { AnswerCard } from './AnswerCard.tsx';
import { RhoWarning } from './RhoWarning.tsx';

function spoken(run: Run): string {
  const { model, end } = run;
  if (!end) return '';
  const final = finalOf(run);
  const answer = final
    ? `${styleOf(model).label}: order ${formatAnswer(final, 4)}, promising ${formatNumber(-final.upper)}.`
    : '';
  return end.status === 'optimal' ? answer : `${answer} ${end.notes[0].text}`;
}

/** The notes that neither a run's own card nor the warning about ρ has. */
function sharedNotes({ end, settled }: Run, detailed: boolean): string[] {
  const kinds: Note['kind'][] = ['remark'];
  if (detailed) kinds.push('routine');
  if (end?.status === 'optimal' && !settled) kinds.push('status');
  return textsOf(end?.notes.filter(({ kind }) => kinds.includes(kind)) ?? []);
}

interface Props extends TraceProps {
  emptyH2?: ReactNode;
  /** Further cards. */
  children?: ReactNode;
}

/** Every model's answer side by side, over the notes that go with them. */
export function Answers({ trace, position, emptyH2, children }: Props): ReactNode {
  const { measure } = attitudeOf(trace.scenario);
  const detailed = use(DetailContext);
  const notes = new Set(trace.runs.flatMap((run) => sharedNotes(run, detailed)));
  const { rhoTrap } = trace.instance;
  const { profit, rho } = unitsOf(trace);
  const meaning = profit
    ? `Profits are the ${measure} of a day; higher is better.`
    : `Values are ${rho === null ? 'losses' : 'E U'}; lower is better.`;
  const told = detailed || !profit ? [meaning, ...notes] : [...notes];
  const hasBasis = trace.runs.some(({ end }) => end?.notes.some(({ kind }) => kind === 'basis'));
  const isCrowded = told.length > 0 || hasBasis || trace.runs.length + (children ? 1 : 0) > 2;
  return (
    <div className={isCrowded ? 'crowded' : undefined}>
      {/* The benchmark reads the attributes, to time a slider against its own answer. */}
      <div
        className="answers"
        data-settled-gamma1={trace.runs.every(({ settled }) => settled) ? trace.scenario.gamma1 : undefined}
        data-solved-gamma1={trace.runs.every(({ end }) => end) ? trace.scenario.gamma1 : undefined}
      >
        {trace.runs.map((run) => (
          <AnswerCard
            key={run.model}
            trace={trace}
            run={run}
            position={position}
            whenEmpty={infoOf(run.model).ellipsoid === 'days' ? emptyH2 : undefined}
          />
        ))}
        {children}
      </div>
      {rhoTrap && <RhoWarning trap={rhoTrap} />}
      <Announce text={trace.runs.map(spoken).join(' ')} />
      {told.length > 0 && (
        <p className="notes">
          <Glossed>{told.join(' ')}</Glossed>
        </p>
      )}
    </div>
  );
}
