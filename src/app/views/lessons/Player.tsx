import { type ReactNode, useEffect, useMemo } from 'react';
import { answered, type Attempt, isFinished, standingsOf } from '../../../files/lessons/attempt.ts';
import { isHomework, type Lesson } from '../../../files/lessons/lesson.ts';
import { questionsOf } from '../../../files/lessons/questions.ts';
import { useStepKeys } from '../../kit/useStepKeys.ts';
import { useOptions } from '../../state/store.ts';
import { changeAttempt, courseSystem, useAttempts, useStudent } from './attempts.ts';
import { Progress } from './Progress.tsx';
import { holdsBack, StepView } from './StepView.tsx';
import { StudentField } from './StudentField.tsx';
import { useTypedAnswer } from './useTypedAnswer.ts';

interface Props {
  lesson: Lesson;
  /** The lessons before and after, if there are any. */
  onPrevious?(): void;
  onNext?(): void;
  /** Given if there is work to hand in. That step comes after the last lesson. */
  onHandIn?(): void;
}

export function Player({ lesson, onPrevious, onNext, onHandIn }: Props): ReactNode {
  const [{ lesson: number, step, guess }, set] = useOptions('lessons');
  const { student } = useStudent();
  const attempt = useAttempts([lesson])?.[0];
  const change = (how: (present: Attempt) => Attempt): void => changeAttempt(lesson, how);
  const questions = useMemo(() => questionsOf(lesson, student), [lesson, student]);
  const index = Math.min(step, lesson.steps.length) - 1;
  const { task } = lesson.steps[index];
  const place = questions.findIndex((question) => question.index === index);
  const standing = standingsOf(attempt ?? [], questions)[place];
  const { hidden } = lesson;
  const homework = isHomework(lesson) || courseSystem !== null;
  const nameless = lesson.vary.length > 0 && !student && !courseSystem;
  // A link can show a step as answered. The student's own answer counts first.
  const linked = guess !== null && !hidden && !(task && homework);
  const given = standing?.given ?? (linked && guess >= 0 && task?.kind === 'choice' ? guess : null);
  const revealed = !hidden && !nameless && (standing?.locked || linked);
  const last = index === lesson.steps.length - 1;
  useEffect(() => courseSystem?.send({ 'core.lesson_location': `${number}.${index + 1}` }), [number, index]);

  function keep(value: number | null, final: boolean): void {
    if (task) change((present) => answered(present, questions, place, value, final && !hidden));
    if (final && !hidden && !(task && homework))
      set({ guess: task?.kind === 'choice' && value !== null ? value : -1 });
  }
  const key = `${lesson.hashes[0]} ${index} ${student}`;
  const typed = useTypedAnswer(key, keep);
  const go = (target: number): void => set({ step: target + 1, guess: null });
  const back = (): void => void (typed.settle() && (index > 0 ? go(index - 1) : onPrevious?.()));
  // In homework a question can be left for later; only an answer reveals it.
  const reveals = !revealed && !hidden && holdsBack(lesson.steps[index]) && !(task && homework);
  function forward(): void {
    if (!typed.settle()) return;
    if (reveals) keep(null, true);
    else if (last) (onNext ?? onHandIn)?.();
    else go(index + 1);
  }
  function forwardLabel(): string {
    if (reveals) return 'Reveal';
    if (last && onNext) return 'Next lesson';
    return last && !onHandIn ? 'The end' : 'Next';
  }
  useStepKeys(back, forward, forward);

  if (!attempt) return <p role="status">Reading your answers…</p>;
  return (
    <>
      {!courseSystem && lesson.vary.length > 0 && (
        <div className={nameless ? 'question row' : 'row'}>
          <StudentField lesson={lesson} />
          {nameless && <span>Give it first, and press Enter: it picks your own numbers.</span>}
        </div>
      )}
      <StepView
        key={key}
        {...{ lesson, index, student, hidden, revealed }}
        withSolver={!hidden && (!homework || isFinished(attempt, questions))}
        reply={
          nameless
            ? null
            : {
                given,
                typed,
                changed: standing?.reopened ?? false,
                locked: revealed || (standing?.locked ?? false) || courseSystem?.mode === 'review',
                onAnswer: (value) => keep(value, true),
              }
        }
      >
        <button disabled={index === 0 && !onPrevious} onClick={back}>
          Back
        </button>
        <button className="primary" disabled={!reveals && last && !onNext && !onHandIn} onClick={forward}>
          {forwardLabel()}
        </button>
      </StepView>
      {questions.length > 0 && (
        <Progress {...{ lesson, questions, attempt }} settle={typed.settle}>
          {onHandIn && <button onClick={() => typed.settle() && onHandIn()}>See all my answers</button>}
          {!homework && <button onClick={() => (change(() => []), go(0))}>Start again</button>}
        </Progress>
      )}
    </>
  );
}
