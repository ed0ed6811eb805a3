import type { ReactNode } from 'react';
import { Workbench } from '../../controls/Workbench.tsx';
import { useStepKeys } from '../../kit/useStepKeys.ts';
import { useOptions } from '../../state/store.ts';
import { LESSONS } from './lessons.ts';
import { LessonStep } from './LessonStep.tsx';

/** Every step of every lesson, in order. Links count both from 1. */
const ROUTE = LESSONS.flatMap(({ title, steps }, lesson) =>
  steps.map((content, step) => ({ lesson: lesson + 1, step: step + 1, title, of: steps.length, content })),
);

export default function LessonsView(): ReactNode {
  const [{ lesson, step, guess }, set] = useOptions('lessons');
  const index = Math.max(
    0,
    ROUTE.findLastIndex((stop) => stop.lesson === lesson && stop.step <= step),
  );
  const here = ROUTE[index];
  const go = (target: number): void =>
    ROUTE[target] && set({ lesson: ROUTE[target].lesson, step: ROUTE[target].step, guess: null });
  const back = (): void => (guess === null ? go(index - 1) : set({ guess: null }));
  const forward = (): void => (guess === null ? set({ guess: -1 }) : go(index + 1));
  useStepKeys(back, forward, forward);
  const finished = guess !== null && index === ROUTE.length - 1;

  const contents = (
    <nav className="contents" aria-label="Lessons">
      {LESSONS.map(({ title }, i) => (
        <button
          key={title}
          aria-current={here.lesson === i + 1 ? 'step' : undefined}
          onClick={() => set({ lesson: i + 1, step: 1, guess: null })}
        >
          <b>{i + 1}</b> {title}
        </button>
      ))}
      <p className="meaning">
        Predict, then see what the solver finds. Every number is computed as you read.
      </p>
    </nav>
  );
  return (
    <Workbench title="Lessons" controls={contents} controlsName="Lessons">
      <LessonStep
        key={index}
        heading={`${here.lesson}. ${here.title} (${here.step} of ${here.of})`}
        step={here.content}
        guess={guess}
        onGuess={(option) => set({ guess: option })}
      >
        <button disabled={index === 0 && guess === null} onClick={back}>
          Back
        </button>
        <button className="primary" disabled={finished} onClick={forward}>
          {guess === null ? 'Reveal' : finished ? 'The end' : here.step === here.of ? 'Next lesson' : 'Next'}
        </button>
      </LessonStep>
    </Workbench>
  );
}
