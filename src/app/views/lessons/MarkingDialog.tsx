import { type ReactNode, useCallback, useState } from 'react';
import { messageOf } from '../../../core/errors.ts';
import { formatPercent } from '../../../core/format.ts';
import { sum } from '../../../core/numerics/dense.ts';
import { toCsv } from '../../../files/csv.ts';
import { bytesOfAnswers } from '../../../files/lessons/answers-file.ts';
import { withKeys } from '../../../files/lessons/ids.ts';
import type { Lesson } from '../../../files/lessons/lesson.ts';
import { markClass } from '../../../files/lessons/marking.ts';
import { questionsOf } from '../../../files/lessons/questions.ts';
import type { Table } from '../../../files/table.ts';
import { DataTable } from '../../kit/DataTable.tsx';
import { Dialog } from '../../kit/Dialog.tsx';
import { FileButton } from '../../kit/FileButton.tsx';
import { saveCsv } from '../../kit/save.ts';
import { usePromise } from '../../kit/usePromise.ts';
import { markFiles, useMarking } from '../../state/marking.ts';
import { Orphans } from './Orphans.tsx';
import { lessonSolver } from './solver.ts';

/** The notes are sentences, so the dialog lists them under the table. */
const withoutNotes = ({ columns, rows }: Table): Table => ({
  columns: columns.slice(0, -1),
  rows: rows.map((row) => row.slice(0, -1)),
});

export function MarkingDialog({ lesson, files }: { lesson: Lesson; files: File[] }): ReactNode {
  /** For the key of a question that is gone, the step that the teacher says it has become. */
  const [owners, setOwners] = useState<ReadonlyMap<string, number>>(new Map());
  const mark = useCallback(async () => {
    const handed = files.map((file) => ({ name: file.name, read: () => bytesOfAnswers(file) }));
    const asWritten = await markClass(lesson, handed, lessonSolver);
    const marking =
      owners.size > 0 ? await markClass(withKeys(lesson, owners), handed, lessonSolver) : asWritten;
    return { ...marking, orphans: asWritten.orphans };
  }, [lesson, files, owners]);
  const { value, error, busy } = usePromise(mark);
  const rows = value?.table.rows ?? [];
  const rates = questionsOf(lesson).map(
    (_, i) => `Q${i + 1} ${formatPercent(sum(rows.map((row) => Number(row[i + 1]))) / rows.length)}`,
  );
  return (
    <Dialog title={`Marks for “${lesson.title}”`} onClose={() => useMarking.setState({ files: null })}>
      <p className="meaning">
        Drop the students’ answers files here, or pick them. Marks are worked out again from this lesson and
        each id. A student can always type the numbers into Solve, so this suits homework, not exams.
      </p>
      {busy && files.length > 0 && <p role="status">Marking…</p>}
      {error !== undefined && (
        <p className="warning" role="alert">
          {messageOf(error)}
        </p>
      )}
      {value && <Orphans lesson={lesson} orphans={value.orphans} owners={owners} onOwners={setOwners} />}
      {value && rows.length > 0 && <DataTable table={withoutNotes(value.table)} label="Marks" />}
      {rows.length > 0 && <p>Right: {rates.join(', ')}.</p>}
      {value && value.problems.length > 0 && (
        <ul className="warning" aria-label="Files with problems">
          {value.problems.map((problem, i) => (
            <li key={i}>{problem}</li>
          ))}
        </ul>
      )}
      <div className="row actions">
        <FileButton label="Add answers files" accept=".json" multiple onFiles={markFiles} />
        <button
          className="primary"
          disabled={busy || rows.length === 0}
          onClick={() => value && saveCsv('marks.csv', toCsv(value.table))}
        >
          Download the marks
        </button>
      </div>
    </Dialog>
  );
}
