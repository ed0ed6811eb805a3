import { type ReactNode, useCallback, useMemo, useState } from 'react';
import { messageOf } from '../../../core/errors.ts';
import type { Lesson, LessonStep } from '../../../files/lessons/lesson.ts';
import { givesNothingAway } from '../../../files/pictures.ts';
import { type SolvedStep, solveStep, verdictOn } from '../../../files/lessons/solve-step.ts';
import { variantFor } from '../../../files/lessons/variants.ts';
import { checkWorkload } from '../../../files/lessons/workload.ts';
import { usePromise } from '../../kit/usePromise.ts';
import { openSetup } from '../../state/store.ts';
import { Ask, type Reply } from './Ask.tsx';
import { Markdown } from './Markdown.tsx';
import { lessonSolver } from './solver.ts';
import { StepPictures } from './StepPictures.tsx';
import { StepSliders } from './StepSliders.tsx';
import { movedOf, picturedSetups, setupToTry, type Turned } from './turned.ts';

interface Props {
  lesson: Lesson;
  index: number;
  student: string;
  /** Null while the question must wait for the student's id. */
  reply: Reply | null;
  /** Whether what the step holds back is on show, and whether it never will be. */
  revealed: boolean;
  hidden: boolean;
  /** Whether the step may be opened in the solver. */
  withSolver: boolean;
  /** The buttons that move through the lesson. */
  children: ReactNode;
}

/** Whether a step holds anything back until the student has answered or asked for it. */
export const holdsBack = ({ task, reveal }: LessonStep): boolean => task !== undefined || reveal.length > 0;

function Verdict({ solved, given }: { solved: SolvedStep; given: number | null }): ReactNode {
  const { value, busy } = usePromise(useCallback(() => verdictOn(solved, given), [solved, given]));
  return (
    value &&
    !busy && (
      <b role="status">
        <Markdown text={value} inline />
      </b>
    )
  );
}

function noteOn({ given, typed, changed, locked }: Reply, hidden: boolean): string {
  if (changed)
    return `This question has changed since you answered it, or your id has. ${given === null ? 'Answer it again.' : 'Your answer stands unless you give another.'}`;
  if (!hidden || given === null || typed.text !== undefined) return '';
  return locked ? 'It can no longer be changed.' : 'Saved. You can change it until you hand in.';
}

/** One step. Its runs are its own, so a lesson never disturbs the user's scenario. */
export function StepView({
  lesson,
  index,
  student,
  reply,
  hidden,
  withSolver,
  children,
  ...props
}: Props): ReactNode {
  const work = useCallback(async () => {
    const variant = variantFor(lesson, student);
    checkWorkload(lesson, variant);
    return { ...(await solveStep(lesson, index, variant, lessonSolver)), step: lesson.steps[index] };
  }, [lesson, index, student]);
  const { value: solved, error } = usePromise(work);
  const revealed = props.revealed || !holdsBack(lesson.steps[index]);
  const step = solved?.step;
  const pictured = useMemo(() => {
    if (!step || !hidden) return step;
    const show = step.task ? step.show.filter(givesNothingAway) : step.show;
    return { ...step, show, reveal: [], controls: show.length > 0 ? step.controls : [] };
  }, [step, hidden]);
  // An answer puts the sliders back, so that its explanation appears beside the pictures that it explains.
  const [sliders, setSliders] = useState<{ turned: Turned; revealed: boolean }>({ turned: {}, revealed });
  if (sliders.revealed !== revealed) setSliders({ turned: {}, revealed });
  const moved = useMemo(
    () => (solved ? movedOf(solved.step, solved, sliders.turned) : {}),
    [solved, sliders],
  );
  const setups = useMemo(() => solved && picturedSetups(solved.step, solved, moved), [solved, moved]);
  const isSetAside = Object.keys(moved).length > 0;
  return (
    <>
      <section className={isSetAside ? 'card lesson set-aside' : 'card lesson'} aria-label="Lesson">
        <div className="row">
          <h2 className="grow">
            {solved?.title}{' '}
            <span className="meaning">
              {lesson.title}, {index + 1} of {lesson.steps.length}
            </span>
          </h2>
          {solved && withSolver && (
            <button className="setting" onClick={() => openSetup(setupToTry(solved, moved, revealed))}>
              Try it yourself
            </button>
          )}
          {children}
        </div>
        {error !== undefined && (
          <p className="warning" role="alert">
            This step cannot be shown. {messageOf(error)}
          </p>
        )}
        {solved ? <Markdown text={solved.text} /> : error === undefined && <p>Computing…</p>}
        {solved && step?.task && reply && <Ask {...{ solved, reply, revealed }} />}
        <div className="reveal">
          {step?.task && !revealed && (
            <span role="status" className={reply?.changed ? 'warning' : 'meaning'}>
              {reply
                ? noteOn(reply, hidden)
                : 'These numbers are only an example. Your own, and the question, come with your id.'}
            </span>
          )}
          {solved && revealed && step?.task && <Verdict solved={solved} given={reply?.given ?? null} />}{' '}
          {solved && revealed && <Markdown text={solved.explanation} />}
        </div>
      </section>
      {solved && pictured && pictured.controls.length > 0 && (revealed || pictured.show.length > 0) && (
        <StepSliders
          fields={pictured.controls.map(({ value }) => value)}
          scenario={solved.before.scenario}
          moved={moved}
          onTurn={(turned) => setSliders({ turned, revealed })}
        />
      )}
      {setups && pictured && (
        <StepPictures key={pictured.show.join()} step={pictured} {...{ setups, revealed, withSolver }} />
      )}
    </>
  );
}
