import { InputError } from '../../core/errors.ts';
import { plural } from '../../core/format.ts';
import { sum } from '../../core/numerics/dense.ts';
import type { Table } from '../table.ts';
import { type Answers, readAnswers } from './answers-file.ts';
import { type Attempt, standingsOf } from './attempt.ts';
import { doubtsAbout, type Orphan, orphansOf } from './doubts.ts';
import type { Solver } from './facts.ts';
import type { Lesson } from './lesson.ts';
import { questionsOf } from './questions.ts';
import { solveStep } from './solve-step.ts';
import { studentKey, variantFor } from './variants.ts';
import { checkWorkload } from './workload.ts';

/** 1 or 0 for each question. */
export async function marksFor(
  lesson: Lesson,
  student: string,
  attempt: Attempt,
  solver: Solver,
): Promise<number[]> {
  const variant = variantFor(lesson, student);
  checkWorkload(lesson, variant);
  const questions = questionsOf(lesson, student);
  const marks: number[] = [];
  for (const [i, standing] of standingsOf(attempt, questions).entries()) {
    const given = standing?.given ?? null;
    marks.push(
      Number(
        given !== null &&
          (await (await solveStep(lesson, questions[i].index, variant, solver)).isRight(given)),
      ),
    );
  }
  return marks;
}

export interface Handed {
  name: string;
  read(): Uint8Array | Promise<Uint8Array>;
}

interface Marked extends Answers {
  name: string;
  marks: number[];
}

/**
 * Of one student's files the latest counts. Where that cannot be told, because some have no time or have the same one,
 * the student gets the benefit of the doubt. Neither the files' names nor their order decides a mark.
 */
function fileThatCounts(files: Marked[]): { file: Marked; why: string } {
  const latest = Math.max(...files.map(({ saved = -Infinity }) => saved));
  const candidates = files.filter(({ saved = latest }) => saved === latest);
  const [file] = candidates.toSorted(
    (a, b) => sum(b.marks) - sum(a.marks) || String(b.marks).localeCompare(String(a.marks)),
  );
  const isPlain = candidates.every(({ marks }) => String(marks) === String(file.marks));
  if (candidates.length === 1) return { file, why: 'the latest' };
  return { file, why: isPlain ? 'one of equal ones' : 'the best, since they do not say which is the latest' };
}

export interface Marking {
  /** Its last column says why a mark needs a look. */
  table: Table;
  /** The same doubts by file, and the files that were not marked. */
  problems: string[];
  /** One for each student who answered a question that is gone. */
  orphans: Orphan[];
}

/** Works each student's marks out again, from the lesson and the id. */
export async function markClass(lesson: Lesson, files: Handed[], solver: Solver): Promise<Marking> {
  const byStudent = new Map<string, Marked[]>();
  const refusals: string[] = [];
  for (const { name, read } of files) {
    try {
      const answers = readAnswers(await read(), lesson);
      const marks = await marksFor(lesson, answers.student, answers.attempt, solver);
      const key = studentKey(answers.student);
      byStudent.set(key, [...(byStudent.get(key) ?? []), { ...answers, name, marks }]);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refusals.push(`${name} was not marked: ${error.message}`);
    }
  }

  const questions = questionsOf(lesson);
  const table: Table = {
    columns: ['student', ...questions.map((_, i) => `Q${i + 1}`), 'total', 'out of', 'notes'],
    rows: [],
  };
  const problems: string[] = [];
  const orphans: Orphan[] = [];
  for (const own of byStudent.values()) {
    const { file, why } = fileThatCounts(own);
    const { student, name, marks, attempt } = file;
    const doubts = [...doubtsAbout(lesson, file)];
    const chosen = `Of ${plural(own.length, 'file')} from this student, ${name} was marked as ${why}.`;
    for (const other of own.filter((one) => one !== file))
      problems.push(`${other.name} is a duplicate. ${chosen}`);
    if (doubts.length > 0) problems.push(`${name} was marked, but needs a look. ${doubts.join(' ')}`);
    const most = Math.max(...own.map((one) => sum(one.marks)));
    const better = most > sum(marks) ? [`An earlier file earns ${most}.`] : [];
    const notes = own.length > 1 ? [chosen, ...better, ...doubts] : doubts;
    table.rows.push([student, ...marks, sum(marks), questions.length, notes.join(' ')]);
    orphans.push(...orphansOf(attempt, questionsOf(lesson, student)));
  }
  return { table, problems: [...problems, ...refusals], orphans };
}
