import { type ReactNode, use } from 'react';
import { finalOf, type Run } from '../../../core/experiments/assemble.ts';
import { formatNumber } from '../../../core/format.ts';
import { scopeOfDemand } from '../../../core/newsvendor/scenario.ts';
import { attitudeOf } from '../../../core/problem/attitudes/registry.ts';
import { type Note, textsOf } from '../../../core/problem/note.ts';
import { styleOf } from '../../controls/models.ts';
import { Announce } from '../../kit/Announce.tsx';
import { DetailContext } from '../../kit/display.ts';
import { Glossed } from '../../kit/Glossed.tsx';
import { onDemand } from '../../kit/on-demand.tsx';
import { formatAnswer } from '../orders.ts';
import { unitsOf } from '../units.ts';
import { AnswerTable, type AnswerTableProps } from './AnswerTable.tsx';

const RhoWarning = onDemand(async () => (await import('./RhoWarning.tsx')).RhoWarning);

function spoken(run: Run): string {
  const { model, end } = run;
  if (!end) return '';
  const final = finalOf(run);
  const answer = final
    ? `${styleOf(model).label}: order ${formatAnswer(final, 4)}, promising ${formatNumber(-final.upper)}.`
    : '';
  return end.status === 'optimal' ? answer : `${answer} ${end.notes[0].text}`;
}

/** The notes that neither a run's own rows nor the warning about ρ has. */
function sharedNotes({ end, settled }: Run, detailed: boolean, withRules = false): string[] {
  const kinds: Note['kind'][] = ['remark'];
  if (!withRules) kinds.push('negative');
  if (detailed) kinds.push('routine');
  if (end?.status === 'optimal' && !settled) kinds.push('status');
  return textsOf(end?.notes.filter(({ kind }) => kinds.includes(kind)) ?? []);
}

/** Tells the style sheet how tall the answers are, so that the charts under them take the rest of the window. */
function shareHeight(element: HTMLDivElement): () => void {
  const share = (): void =>
    element.parentElement?.style.setProperty('--answers-height', `${element.offsetHeight}px`);
  const observer = new ResizeObserver(share);
  observer.observe(element);
  share();
  return () => observer.disconnect();
}

interface Props extends AnswerTableProps {
  /** A card to stand beside the table. */
  children?: ReactNode;
}

/** The table of answers, over the notes that go with it. */
export function Answers({ children, ...table }: Props): ReactNode {
  const { trace } = table;
  const { measure } = attitudeOf(trace.scenario);
  const detailed = use(DetailContext);
  const notes = new Set(trace.runs.flatMap((run) => sharedNotes(run, detailed, table.withRules)));
  const scope = scopeOfDemand(trace.scenario);
  const { rhoTrap } = trace.instance;
  const { profit, rho } = unitsOf(trace);
  const meaning = profit
    ? `Profits are the ${measure} of a day; higher is better.`
    : `Values are ${rho === null ? 'losses' : 'E U'}; lower is better.`;
  const told = detailed || !profit ? [meaning, ...notes] : [...notes];
  return (
    <div className="answered" ref={shareHeight}>
      {/* The benchmark reads the attributes, to time a slider against its own answer. */}
      <div
        className="answers"
        data-settled-gamma1={trace.runs.every(({ settled }) => settled) ? trace.scenario.gamma1 : undefined}
        data-solved-gamma1={trace.runs.every(({ end }) => end) ? trace.scenario.gamma1 : undefined}
      >
        <AnswerTable {...table} />
        {children}
      </div>
      {rhoTrap && <RhoWarning trap={rhoTrap} />}
      <Announce text={trace.runs.map(spoken).join(' ')} />
      {(scope || told.length > 0) && (
        <p className="notes">
          {scope && <b>Demand: {scope}. </b>}
          <Glossed>{told.join(' ')}</Glossed>
        </p>
      )}
    </div>
  );
}
