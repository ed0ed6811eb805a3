import type { ReactNode } from 'react';
import type { Trace } from '../../../core/experiments/assemble.ts';
import { verdictOf } from '../../../core/experiments/outcome.ts';
import { formatCount, formatNumber, formatSeconds } from '../../../core/format.ts';
import { infoOf } from '../../../core/models.ts';
import { textsOf } from '../../../core/problem/note.ts';
import { styleOf } from '../../controls/models.ts';
import { inPageWords } from '../../controls/wording.ts';
import { Glossed } from '../../kit/Glossed.tsx';
import { isEmpty } from '../playback/moment.ts';
import { unitsOf } from '../units.ts';
import { AnswerRows } from './AnswerRows.tsx';
import type { Columns } from './columns.ts';
import { differenceInWords, promiseInWords, type Standing } from './standing.ts';

const REMARKS: Partial<Record<Standing['stage'], string>> = {
  unanswered: 'not answered yet',
  early: 'best so far',
  unconverged: 'not converged',
};

function factsOf({ instance }: Trace, { run, gap, iterations, finished }: Standing): string[] | undefined {
  if (gap === undefined) return undefined;
  return [
    gap < 1e-9 * instance.scale ? '≈ 0' : formatNumber(gap, 2),
    formatCount(iterations),
    finished && run.end ? formatSeconds(run.end.seconds) : '',
  ];
}

interface Props {
  trace: Trace;
  columns: Columns;
  standing: Standing;
  /** H1's answer, against which H2's optimal value is measured. */
  h1?: Standing;
  /** Replaces the plain note on an empty H2. */
  emptyH2?: ReactNode;
}

/** One model's answer, with what it rests on. */
export function ModelRows({ trace, columns, standing, h1, emptyH2 }: Props): ReactNode {
  const { run, stage, order, amounts, promised, test, finished } = standing;
  const { end } = run;
  const isH2 = infoOf(run.model).ellipsoid === 'days';
  const common = { ...styleOf(run.model), trace, columns, order, amounts, test };
  const status = end && end.status !== 'optimal' && (
    <p className={isEmpty(run) ? undefined : 'warning'}>
      <Glossed>{end.notes[0].text}</Glossed>
    </p>
  );
  if (stage === 'none')
    return <AnswerRows {...common} instead={(isH2 && isEmpty(run) && emptyH2) || status} />;

  const { of } = unitsOf(trace);
  let remark = REMARKS[stage];
  if (isH2 && stage === 'optimal' && h1?.stage === 'optimal')
    remark = differenceInWords(of(0 - promised!), of(0 - h1.promised!), h1.label);
  const basis = textsOf(end?.notes.filter(({ kind }) => kind === 'basis') ?? []).join(' ');
  return (
    <AnswerRows
      {...common}
      promise={promised === undefined ? undefined : promiseInWords(trace, promised)}
      remark={remark}
      verdict={test && verdictOf(test, test.error)}
      facts={factsOf(trace, standing)}
    >
      {(basis || status) && (
        // These notes are about the run's end. Before that they keep their room, so that a playback moves nothing.
        <div style={{ visibility: finished ? undefined : 'hidden' }}>
          <Glossed>{inPageWords(basis, trace.scenario)}</Glossed>
          {status}
        </div>
      )}
    </AnswerRows>
  );
}
