import { type ReactNode, useEffect, useRef, useState } from 'react';
import { formatShort, plural } from '../../../core/format.ts';
import {
  type Attempt,
  handedIn,
  isAnswered,
  isFinished,
  type Standing,
  standingsOf,
} from '../../../files/lessons/attempt.ts';
import type { Lesson } from '../../../files/lessons/lesson.ts';
import { type Question, questionsOf } from '../../../files/lessons/questions.ts';
import { Check } from '../../kit/Check.tsx';
import { DataTable } from '../../kit/DataTable.tsx';
import { changeAttempt, courseSystem, useAttempts, useStudent } from './attempts.ts';
import { DownloadAnswers } from './DownloadAnswers.tsx';
import { aboutMode } from './Progress.tsx';
import { StudentField } from './StudentField.tsx';

/** A student's work on one lesson of the package. */
interface Work {
  lesson: Lesson;
  questions: Question[];
  attempt: Attempt;
}

function stateOf(standing: Standing | undefined, { choices }: Question): ReactNode {
  if (!isAnswered(standing)) return <b className="warning">Not answered</b>;
  const answered = choices ? 'Answered' : `Answered: ${formatShort(standing.given, 8)}`;
  return standing.reopened ? (
    <span className="warning">{answered}, but the question has changed since</span>
  ) : (
    answered
  );
}

function Questions({ lesson, questions, attempt, onOpen }: Work & Pick<Props, 'onOpen'>): ReactNode {
  const standings = standingsOf(attempt, questions);
  const rows = questions.map((question, i) => [
    <button key="open" className="link" onClick={() => onOpen(lesson, question.index + 1)}>
      {i + 1}. {question.ask}
    </button>,
    stateOf(standings[i], question),
  ]);
  return (
    <DataTable table={{ caption: lesson.title, columns: ['Question', 'So far'], rows, headless: true }} />
  );
}

/** In a course system. It cannot be undone, so a second click on the same spot must never be what confirms it. */
function Submit({ works, missing }: { works: Work[]; missing: number }): ReactNode {
  const [isSure, setSure] = useState(false);
  const [hasAsked, setAsked] = useState(false);
  function handIn({ detail: clicks }: { detail: number }): void {
    // The first click of a double click may have been the one that opened this step.
    if (clicks > 1) return;
    if (missing > 0 && !isSure) return setAsked(true);
    for (const { lesson, questions } of works)
      changeAttempt(lesson, (attempt) => handedIn(attempt, questions));
  }
  if (works.every(({ attempt, questions }) => isFinished(attempt, questions)))
    return <b role="status">Your work is handed in, and the course system has it.</b>;
  return (
    <>
      <p>
        Handing in sends your score for {works.length > 1 ? `all ${works.length} lessons` : 'this lesson'} to
        the course system. After that no answer can be changed, and a question without one earns nothing.
      </p>
      {missing > 0 && (
        <Check checked={isSure} onChange={setSure}>
          I want to leave {plural(missing, 'question')} unanswered for good
        </Check>
      )}
      <div className="row">
        <button className="primary" onClick={handIn}>
          Hand in
        </button>
        {hasAsked && !isSure && (
          <span className="warning" role="alert">
            Nothing was handed in. Answer the {missing > 1 ? 'open questions' : 'open question'}, or tick the
            box first.
          </span>
        )}
      </div>
    </>
  );
}

interface Props {
  /** All that are handed in together. */
  lessons: Lesson[];
  onOpen(lesson: Lesson, step: number): void;
  onBack(): void;
}

/** The last step of homework: every question with its state, and what happens next. */
export function HandIn({ lessons, onOpen, onBack }: Props): ReactNode {
  const { student } = useStudent();
  const attempts = useAttempts(lessons);
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => void heading.current?.focus(), []);
  const works = lessons
    .map((lesson, i) => ({ lesson, questions: questionsOf(lesson, student), attempt: attempts?.[i] ?? [] }))
    .filter(({ questions }) => questions.length > 0);
  const standings = works.flatMap(({ attempt, questions }) => standingsOf(attempt, questions));
  const count = standings.filter(isAnswered).length;
  return (
    <section className="card lesson hand-in" aria-label="Hand in">
      <div className="row">
        <h2 className="grow" ref={heading} tabIndex={-1}>
          Handing in
        </h2>
        {/* It stands where “Next” stood, so the second click of a double click lands on it. */}
        <button onClick={({ detail: clicks }) => clicks <= 1 && onBack()}>Back</button>
      </div>
      {!attempts && <p role="status">Reading your answers…</p>}
      {attempts && (
        <>
          <p>
            {count} of {plural(standings.length, 'question')} answered. {aboutMode()}
            {!courseSystem &&
              `This page sends nothing by itself. Download your answers${works.length > 1 ? ' to each lesson' : ''}, and send the ${works.length > 1 ? 'files' : 'file'} to your teacher. If you send another later, the latest counts.`}
          </p>
          {!courseSystem && !student && <StudentField lesson={lessons[0]} />}
          {works.map((work, i) => (
            <div key={i}>
              <Questions {...work} onOpen={onOpen} />
              {!courseSystem && (
                <div className="row">
                  <DownloadAnswers lesson={work.lesson} primary />
                </div>
              )}
            </div>
          ))}
          {courseSystem?.mode === 'credit' && <Submit works={works} missing={standings.length - count} />}
        </>
      )}
    </section>
  );
}
