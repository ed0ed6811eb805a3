import { create } from 'zustand';
import { type Attempt, takenBack } from '../../../files/lessons/attempt.ts';
import type { Lesson } from '../../../files/lessons/lesson.ts';
import { studentKey } from '../../../files/lessons/variants.ts';
import { useBusy } from '../../kit/busy.ts';
import { reportFailure, tell } from '../../kit/messages.ts';
import { showLessons } from '../../state/draft.ts';
import { readStored, writeStored } from '../../state/local-storage.ts';
import { useStore } from '../../state/store.ts';
import { type CourseRecord, openRecord } from './course-record.ts';
import { courseLessons, IN_PACK } from './course.ts';
import { findApi, launch } from './scorm.ts';
import { lessonSolver } from './solver.ts';
import { storeAttempt, storedAttempt } from './stored-attempts.ts';

/** Who the student is, and what they have answered. It is kept by the course system if there is one, or else in the browser. */

const STUDENT_KEY = 'robust-newsvendor.student';
const warn = (what: string): void =>
  tell({ text: `${what}, so download your answers before you leave.`, error: true });

const api = IN_PACK ? findApi() : undefined;
export const courseSystem = api ? launch(api, () => warn('The course system did not take your work')) : null;
if (api && !courseSystem) warn('The course system would not start, and records nothing');

export const useStudent = create<{ student: string; formerId: string; record?: CourseRecord }>(() => ({
  student: courseSystem?.get('core.student_id') ?? readStored(STUDENT_KEY) ?? '',
  formerId: '',
}));
const redraw = (): void => useStudent.setState({});

if (courseSystem) {
  const [lesson, step] = courseSystem.get('core.lesson_location').split('.').map(Number);
  if (lesson >= 1 && step >= 1) showLessons({ lesson, step });
  addEventListener('pagehide', courseSystem.finish);
  // A page that comes back from the browser's cache has finished its launch, and could record nothing more.
  addEventListener('pageshow', ({ persisted }) => persisted && location.reload());
  openRecord(courseSystem, courseLessons(), lessonSolver).then(
    (record) => useStudent.setState({ record }),
    reportFailure,
  );
} else {
  // Another tab may answer, or give the id that this one lacks.
  addEventListener('storage', () =>
    useStudent.setState(({ student }) => ({ student: student || (readStored(STUDENT_KEY) ?? '') })),
  );
}

/** An id can be replaced but not taken away, so that no answer is ever nobody's again. */
export function setStudent(id: string): void {
  const { student: before, formerId } = useStudent.getState();
  const student = id.trim();
  if (!student) return;
  useStudent.setState({ student, formerId: studentKey(student) === studentKey(before) ? formerId : before });
  writeStored(STUDENT_KEY, student);
  // The address may show the step as answered by the student before.
  if (before && studentKey(before) !== studentKey(student))
    showLessons({ ...useStore.getState().options.lessons, guess: null });
}

const placeInRecord = (lesson: Lesson): number =>
  courseSystem ? courseLessons().findIndex(({ hashes }) => hashes[0] === lesson.hashes[0]) : -1;

/** The present student's attempt at a lesson. It is undefined until the course system's has been read. */
export function attemptAt(lesson: Lesson): Attempt | undefined {
  const { record, student } = useStudent.getState();
  const place = placeInRecord(lesson);
  if (place >= 0) return record?.read(place);
  const stored = storedAttempt(lesson, student);
  // Without a course system, hidden answers can be changed until the teacher marks them. Earlier releases locked them at a download.
  return lesson.hidden ? takenBack(stored) : stored;
}

export function changeAttempt(lesson: Lesson, change: (attempt: Attempt) => Attempt): void {
  if (courseSystem?.mode === 'review') return;
  const { record, student } = useStudent.getState();
  const place = placeInRecord(lesson);
  const after = change(attemptAt(lesson) ?? []);
  if (place >= 0) record?.write(place, after).catch(reportFailure);
  else if (!storeAttempt(lesson, student, after)) warn('This browser would not store your work');
  redraw();
}

/** The attempts at these lessons, once all have been read. The component follows their changes. */
export function useAttempts(lessons: Lesson[]): Attempt[] | undefined {
  useStudent();
  const attempts = lessons.map(attemptAt);
  const areRead = attempts.every((attempt) => attempt !== undefined);
  useBusy(!areRead);
  return areRead ? attempts : undefined;
}
