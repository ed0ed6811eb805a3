import { closest } from 'fastest-levenshtein';
import type { Answers } from './answers-file.ts';
import { type Answer, type Attempt, isAnswered, standingsOf, straysOf } from './attempt.ts';
import type { Lesson } from './lesson.ts';
import { idFor, type Question, questionsOf } from './questions.ts';

/** An answer whose question is gone, and the unanswered question that is most like it. */
export interface Orphan {
  answer: Answer;
  likely?: Question;
}

export function orphansOf(attempt: Attempt, questions: Question[]): Orphan[] {
  const standings = standingsOf(attempt, questions);
  return straysOf(attempt, questions).map((answer) => {
    const isChoice = typeof answer.value === 'string';
    const open = questions.filter(
      ({ choices }, i) => !isAnswered(standings[i]) && isChoice === (choices !== null),
    );
    const nearest =
      open.length > 0 &&
      closest(
        answer.ask ?? '',
        open.map(({ ask }) => ask),
      );
    return { answer, likely: open.find(({ ask }) => ask === nearest) };
  });
}

function aboutOrphan(
  { answer: { value, ask, question: key }, likely }: Orphan,
  questions: Question[],
): string {
  const lost = `The answer${typeof value === 'number' ? ` ${value}` : ''} to “${ask?.slice(0, 100) ?? '?'}” earns nothing: that question has changed or gone.`;
  if (!likely) return lost;
  return `${lost} If it is now Q${questions.indexOf(likely) + 1}, “${likely.ask}”, add ${idFor(key)} to that question’s id and mark again.`;
}

/** What a teacher should look at before trusting a student's marks. */
export function* doubtsAbout(
  lesson: Lesson,
  { student, attempt, byPlace, otherTitle }: Answers,
): Generator<string> {
  if (otherTitle) yield `The lesson’s title was “${otherTitle}” when it was answered.`;
  if (byPlace)
    return yield 'The lesson has been edited since it was answered. Check that its steps and choices are in the same order.';
  const questions = questionsOf(lesson, student);
  for (const [i, standing] of standingsOf(attempt, questions).entries()) {
    if (!standing || standing.answer.value === null) continue;
    const changed = `Q${i + 1} has changed since it was answered`;
    if (standing.reopened) {
      const cause = lesson.vary.length > 0 ? ', or the student’s id or numbers have' : '';
      const effect = standing.given === null ? 'no longer fits it' : 'was marked against the new question';
      yield `${changed}${cause}, and the answer ${effect}.`;
    } else if (standing.changed) yield `${changed}, but only in its words.`;
    else if (standing.reworded) yield `The text above Q${i + 1} has been edited since it was answered.`;
  }
  for (const orphan of orphansOf(attempt, questions)) yield aboutOrphan(orphan, questions);
}
