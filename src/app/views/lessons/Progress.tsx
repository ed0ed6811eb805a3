import type { ReactNode } from 'react';
import { plural } from '../../../core/format.ts';
import { type Attempt, isAnswered, standingsOf, straysOf } from '../../../files/lessons/attempt.ts';
import type { Lesson } from '../../../files/lessons/lesson.ts';
import type { Question } from '../../../files/lessons/questions.ts';
import { changeAttempt, courseSystem, useStudent } from './attempts.ts';
import { DownloadAnswers } from './DownloadAnswers.tsx';
import { likelyAttempt } from './stored-attempts.ts';
import { StudentField } from './StudentField.tsx';

interface Props {
  lesson: Lesson;
  questions: Question[];
  attempt: Attempt;
  /** Keeps what is typed but not yet kept; false if that is no number. */
  settle(): boolean;
  /** The button that leads to handing in, or starts again. */
  children: ReactNode;
}

const MODES = {
  practice: 'This is practice: nothing is recorded.',
  review: 'This is a review: nothing can be changed.',
  credit: '',
};

export const aboutMode = (): string => (courseSystem ? MODES[courseSystem.mode] : '');

/** Under each step: how far the student has come in this lesson, and any answers that have lost their question. */
export function Progress({ lesson, questions, attempt, settle, children }: Props): ReactNode {
  const { student, formerId } = useStudent();
  const standings = standingsOf(attempt, questions);
  const count = standings.filter(isAnswered).length;
  const reopened = questions.filter((_, i) => standings[i]?.reopened).map(({ index }) => index + 1);
  const strays = straysOf(attempt, questions).map(
    ({ value, ask }) => `${typeof value === 'number' ? value : 'a choice'}${ask ? ` to “${ask}”` : ''}`,
  );
  const likely = courseSystem || attempt.length > 0 ? undefined : likelyAttempt(lesson, student, formerId);
  return (
    <section className="setting progress" aria-label="Your progress">
      <div className="row">
        <span className="meaning">
          {count} of {plural(questions.length, 'question')} answered in this lesson. {aboutMode()}
        </span>
        {!courseSystem && lesson.vary.length === 0 && <StudentField lesson={lesson} />}
        {children}
        <DownloadAnswers
          lesson={lesson}
          settle={settle}
          whyNot={likely && 'Nothing is answered under this id yet'}
        />
      </div>
      {likely && (
        <p className="row">
          This browser has {plural(likely.attempt.length, 'answer')} under {likely.under}.
          <button onClick={() => changeAttempt(lesson, () => likely.attempt)}>They are mine: use them</button>
        </p>
      )}
      {reopened.length > 0 && (
        <p className="warning">Changed since you answered: step {reopened.join(', ')}.</p>
      )}
      {strays.length > 0 && (
        <p className="warning">
          The lesson has changed. These answers are kept, but fit none of its questions now:{' '}
          {strays.join('; ')}.
        </p>
      )}
    </section>
  );
}
