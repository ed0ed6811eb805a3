import { InputError, messageOf } from '../../../core/errors.ts';
import { plural } from '../../../core/format.ts';
import {
  type Answers,
  bytesOfAnswers,
  lessonOfAnswers,
  readAnswers,
} from '../../../files/lessons/answers-file.ts';
import { restored, takenBack } from '../../../files/lessons/attempt.ts';
import type { Lesson } from '../../../files/lessons/lesson.ts';
import { questionsOf } from '../../../files/lessons/questions.ts';
import { studentKey } from '../../../files/lessons/variants.ts';
import { tell } from '../../kit/messages.ts';
import { markFiles } from '../../state/marking.ts';
import { attemptAt, changeAttempt, courseSystem, setStudent, useStudent } from './attempts.ts';
import { IN_PACK } from './course.ts';

/** Answers files that are dropped on a student's page put their work back, and show no marks. */

type Found = Answers & { lesson: Lesson };

async function read(file: File, lessons: Lesson[]): Promise<Found> {
  try {
    const bytes = await bytesOfAnswers(file);
    const lesson = lessonOfAnswers(bytes, lessons);
    return { ...readAnswers(bytes, lesson), lesson };
  } catch (error) {
    throw new InputError(`${file.name} was not opened: ${messageOf(error)}`);
  }
}

function putBack(found: Found[]): string {
  const [{ student }] = found;
  if (found.some((one) => studentKey(one.student) !== studentKey(student)))
    throw new InputError('These are the answers of several students, so none were put back.');
  if (courseSystem?.mode === 'review') throw new InputError('This is a review: nothing can be changed.');
  if (courseSystem && studentKey(student) !== studentKey(useStudent.getState().student))
    throw new InputError(
      `These are the answers of “${student}”, and the course system knows you by another id.`,
    );
  if (!courseSystem) {
    setStudent(student);
    // The file's answers were worked out for its own id, so there is no former one to warn of.
    useStudent.setState({ formerId: '' });
  }
  let count = 0;
  for (const { lesson, attempt } of found.toSorted((a, b) => (b.saved ?? 0) - (a.saved ?? 0))) {
    const given = (): number => attemptAt(lesson)?.filter(({ value }) => value !== null).length ?? 0;
    const before = given();
    // A hidden answer that a download once locked has not been handed in here.
    const open = lesson.hidden ? takenBack(attempt) : attempt;
    changeAttempt(lesson, (present) => restored(present, open, questionsOf(lesson, student)));
    count += given() - before;
  }
  const titles = [...new Set(found.map(({ lesson }) => `“${lesson.title}”`))].join(', ');
  return `${plural(count, 'answer')} of “${student}” to ${titles} ${count === 1 ? 'was' : 'were'} put back. Where this page had an answer already, that one stays.`;
}

/** `lessons` are those that the files may answer, the one on show first. */
export async function restoreAnswers(files: File[], lessons: Lesson[]): Promise<void> {
  try {
    tell({ text: putBack(await Promise.all(files.map((file) => read(file, lessons)))) });
  } catch (error) {
    // Many files at once are a teacher's, even if one of them is damaged.
    const isClass = files.length > 1 && !IN_PACK;
    const action = isClass
      ? { label: 'I am the teacher: mark them', run: () => markFiles(files) }
      : undefined;
    tell({ text: messageOf(error), error: true, action });
  }
}
