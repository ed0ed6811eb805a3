import { type ReactNode, useEffect, useState } from 'react';
import { plural } from '../../../core/format.ts';
import { type Given, writeAnswers } from '../../../files/lessons/answers.ts';
import { type Lesson, questionsOf } from '../../../files/lessons/lesson.ts';
import { saveFile } from '../../kit/save.ts';
import { useStepKeys } from '../../kit/useStepKeys.ts';
import { useOptions } from '../../state/store.ts';
import { courseSystem, givenFor, keepGiven, setStudent, useProgress } from './progress.ts';
import { holdsBack, StepView } from './StepView.tsx';

function StudentField({ lesson }: { lesson: Lesson }): ReactNode {
  const { student } = useProgress();
  const [text, setText] = useState(student);
  const apply = (): void => setStudent(text);
  return (
    <div className={student || lesson.vary.length === 0 ? 'row student' : 'question row student'}>
      <label className="row">
        <b>Student id</b>
        <input
          maxLength={100}
          value={text}
          onChange={({ target }) => setText(target.value)}
          onBlur={apply}
          onKeyDown={({ key }) => key === 'Enter' && apply()}
        />
      </label>
      {!student && lesson.vary.length > 0 && <span>Give it first: it picks your own numbers.</span>}
    </div>
  );
}

/** The end of a lesson with questions: hand the answers in, or start again. */
function HandIn({
  lesson,
  given,
  onRestart,
}: {
  lesson: Lesson;
  given: Given;
  onRestart(): void;
}): ReactNode {
  const { student } = useProgress();
  const questions = questionsOf(lesson);
  const name = `${lesson.title} ${student}`.replace(/[^\p{L}\d]+/gu, '-');
  return (
    <section className="row setting hand-in" aria-label="Hand in">
      <span className="meaning">
        {questions.filter((step) => typeof given[step] === 'number').length} of{' '}
        {plural(questions.length, 'question')} answered.
      </span>
      <button
        disabled={!student}
        title={student ? undefined : 'Give a student id first'}
        onClick={() => saveFile(`${name}.json`, new Blob([writeAnswers(lesson, student, given)]))}
      >
        Download my answers
      </button>
      {!courseSystem && <button onClick={onRestart}>Start again</button>}
      {!courseSystem && lesson.vary.length === 0 && <StudentField lesson={lesson} />}
    </section>
  );
}

interface Props {
  lesson: Lesson;
  /** The lessons before and after, if there are any. */
  onPrevious?(): void;
  onNext?(): void;
}

export function Player({ lesson, onPrevious, onNext }: Props): ReactNode {
  const [{ lesson: number, step, guess }, set] = useOptions('lessons');
  const { student } = useProgress();
  const index = Math.min(step, lesson.steps.length) - 1;
  const { task } = lesson.steps[index];
  const all = givenFor(lesson, student);
  const homework = lesson.vary.length > 0 || courseSystem !== null;
  // A link can show a step as answered. The student's own answer counts first.
  const linked =
    guess === null || (task && homework) ? undefined : guess >= 0 && task?.kind === 'choice' ? guess : null;
  const given = all[index] === undefined ? linked : all[index];
  const open = given === undefined && holdsBack(lesson.steps[index]);
  const last = index === lesson.steps.length - 1;
  useEffect(() => courseSystem?.keepPlace(number, index + 1), [number, index]);

  function answer(value: number | null): void {
    if (task) keepGiven(lesson, { ...givenFor(lesson, student), [index]: value });
    set({ guess: task?.kind === 'choice' && value !== null ? value : -1 });
  }
  const go = (target: number): void => set({ step: target + 1, guess: null });
  const back = (): void => (index > 0 ? go(index - 1) : onPrevious?.());
  // In homework a question can be left for later; only an answer reveals it.
  const reveals = open && !(task && homework);
  const forward = (): void => (reveals ? answer(null) : last ? onNext?.() : go(index + 1));
  useStepKeys(back, forward, forward);

  return (
    <>
      {!courseSystem && lesson.vary.length > 0 && <StudentField lesson={lesson} />}
      <StepView
        key={`${lesson.hash} ${index} ${student}`}
        {...{ lesson, index, student, given }}
        onAnswer={answer}
      >
        <button disabled={index === 0 && !onPrevious} onClick={back}>
          Back
        </button>
        <button className="primary" disabled={!reveals && last && !onNext} onClick={forward}>
          {reveals ? 'Reveal' : !last ? 'Next' : onNext ? 'Next lesson' : 'The end'}
        </button>
      </StepView>
      {questionsOf(lesson).length > 0 && (
        <HandIn
          lesson={lesson}
          given={all}
          onRestart={() => {
            keepGiven(lesson, {});
            go(0);
          }}
        />
      )}
    </>
  );
}
