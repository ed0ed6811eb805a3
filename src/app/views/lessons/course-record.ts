import { sum } from '../../../core/numerics/dense.ts';
import {
  type Attempt,
  fromPlaces,
  isFinished,
  seemsFor,
  standingsOf,
  withBases,
} from '../../../files/lessons/attempt.ts';
import type { Solver } from '../../../files/lessons/facts.ts';
import type { Lesson } from '../../../files/lessons/lesson.ts';
import { marksFor } from '../../../files/lessons/marking.ts';
import { CODE, codeOf, questionsOf } from '../../../files/lessons/questions.ts';
import {
  MOST_CHARACTERS,
  readPlaces,
  readSuspended,
  writeSuspended,
} from '../../../files/lessons/suspend-data.ts';
import { isOver, type Launch } from './scorm.ts';

/** A student's attempts at a package's lessons, by their turn in it, kept and scored in a course system. */
export interface CourseRecord {
  read(place: number): Attempt;
  /** Resolves once the score has followed. */
  write(place: number, attempt: Attempt): Promise<void>;
}

export async function openRecord(
  { get, send }: Launch,
  lessons: Lesson[],
  solver: Solver,
): Promise<CourseRecord> {
  const student = get('core.student_id');
  const questions = lessons.map((lesson) => questionsOf(lesson, student));
  const titles = lessons.map(({ title }, i) =>
    codeOf(CODE.key, title, lessons.slice(0, i).filter((other) => other.title === title).length),
  );
  const suspended = get('suspend_data');
  const recorded = parseFloat(get('core.score.raw'));
  const status = get('core.lesson_status');
  const imposed = parseFloat(get('student_data.mastery_score'));
  const mastery = Number.isNaN(imposed) ? lessons.find(({ pass }) => pass !== undefined)?.pass : imposed;

  const kept = readSuspended(suspended);
  for (const [title, attempt] of [...kept].filter(([title]) => !titles.includes(title))) {
    const renamed = titles.find((other, i) => !kept.has(other) && seemsFor(attempt, questions[i]));
    if (renamed && kept.delete(title)) kept.set(renamed, attempt);
  }
  const attempts = (): Attempt[] => titles.map((title) => kept.get(title) ?? []);
  const finished = (all: Attempt[]): boolean => all.every((attempt, i) => isFinished(attempt, questions[i]));

  async function scoreOf(all: Attempt[]): Promise<number> {
    const marks = (
      await Promise.all(lessons.map((lesson, i) => marksFor(lesson, student, all[i], solver)))
    ).flat();
    return marks.length > 0 ? Math.round((10_000 * sum(marks)) / marks.length) / 100 : 100;
  }

  /** Only if all would not fit do the last digits go, and then the answers that no longer count and the bases. */
  function store(): void {
    const standing = attempts().map((attempt, i) =>
      standingsOf(attempt, questions[i]).flatMap((one) => (one ? { ...one.answer, basis: undefined } : [])),
    );
    const least = writeSuspended(new Map(titles.map((title, i) => [title, standing[i]])), 6);
    const fitting = [15, 9]
      .map((digits) => writeSuspended(kept, digits))
      .find(({ length }) => length <= MOST_CHARACTERS);
    send({ suspend_data: fitting ?? least });
  }

  // Version 1 does not say what it answered. Its answers go back to their steps only if they earn the recorded mark there.
  const places = readPlaces(suspended);
  if (places.flat().length > 0) {
    const placed = lessons.map((_, i) => fromPlaces(places[i] ?? [], questions[i]) ?? []);
    const sound =
      placed.flat().length === places.flat().length &&
      (status !== 'completed' || finished(placed)) &&
      !((await scoreOf(placed)) < recorded);
    const unplaced = places
      .flat()
      .map(([, value]) => ({ question: '?????', print: '???', wording: '???', value, final: true }));
    (sound ? placed : [unplaced]).forEach((attempt, i) => kept.set(titles[i], attempt));
    if (sound) store();
  }

  const based = attempts().map((attempt, i) => withBases(attempt, questions[i]));
  const upgraded = titles.filter((title, i) => kept.has(title) && kept.get(title) !== based[i]);
  for (const title of upgraded) kept.set(title, based[titles.indexOf(title)]);
  if (upgraded.length > 0) store();

  // A mark that the present answers do not reach was earned on an earlier package, and stands until it is beaten.
  const floor = (await scoreOf(attempts())) < recorded ? recorded : 0;
  let latest = 0;
  /** Hidden answers count once they are handed in: a score that followed them would give them away. */
  async function report(): Promise<void> {
    const mine = ++latest;
    const all = attempts();
    const score = Math.max(
      floor,
      await scoreOf(all.map((attempt, i) => attempt.filter(({ final }) => final || !lessons[i].hidden))),
    );
    if (mine !== latest) return;
    const over = finished(all) || (isOver(status) && (status !== 'failed' || floor > 0));
    const passed = status === 'passed' || score >= (mastery ?? 0);
    // A course system with a mastery score judges by any score that it has, and would fail work that is under way.
    const premature = !over && score < imposed && Number.isNaN(parseFloat(get('core.score.raw')));
    send({
      ...(!premature && { 'core.score.min': '0', 'core.score.max': '100', 'core.score.raw': String(score) }),
      'core.lesson_status': !over
        ? 'incomplete'
        : mastery === undefined && status !== 'passed'
          ? 'completed'
          : passed
            ? 'passed'
            : 'failed',
    });
  }
  // The last visit may have ended before its score was worked out; and a course without questions is complete once it is open.
  if (floor === 0 && (attempts().flat().length > 0 || questions.flat().length === 0)) await report();

  return {
    read: (place) => attempts()[place],
    write(place, attempt) {
      kept.set(titles[place], attempt);
      store();
      return report();
    },
  };
}
