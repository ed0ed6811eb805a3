import { type ReactNode, useMemo } from 'react';
import type { Trace } from '../../../core/experiments/assemble.ts';
import { Placeholder } from '../../charts/Placeholder.tsx';
import { WorkStatus } from '../../controls/WorkStatus.tsx';
import { useBatch } from '../../jobs/useBatch.ts';
import { type Job, useJob } from '../../jobs/useJob.ts';
import { useTrace } from '../../jobs/useTrace.ts';
import { Announce } from '../../kit/Announce.tsx';
import { Picture } from '../../pictures/Picture.tsx';
import { openSetup } from '../../state/store.ts';
import { LessonPicture } from './LessonPicture.tsx';
import { dependenceRequest, type Step } from './step.ts';

const NO_TRIALS = { inputs: [] };

function useDependence(step: Step, after: Trace | null): Job<'dependence'> {
  return useJob(
    'dependence',
    useMemo(() => dependenceRequest(step, after), [step, after]),
  );
}

interface Props {
  heading: string;
  step: Step;
  /** The option picked; −1 to reveal without one, null while the question is open. */
  guess: number | null;
  onGuess(option: number): void;
  /** The buttons that move through the lesson. */
  children: ReactNode;
}

/** One step. Its runs are its own, so a lesson never disturbs the user's scenario. */
export function LessonStep({ heading, step, guess, onGuess, children }: Props): ReactNode {
  const [before, after] = [useTrace(step.before), useTrace(step.after)];
  const { trace: outcome } = after;
  const trials = useBatch('holdout', step.trials ?? NO_TRIALS);
  const dependence = useDependence(step, outcome);
  const unfinished = [before, after, trials, dependence].find(({ busy, trouble }) => busy || trouble);
  const scene = !before.busy && !before.trouble ? before.trace : null;
  const facts =
    guess !== null && !unfinished && scene && outcome
      ? { before: scene, after: outcome, trials: trials.results, dependence: dependence.output?.result }
      : null;
  const [answer, explanation] = facts ? step.reveal(facts) : [null, ''];
  const verdict =
    answer === null
      ? ''
      : `${guess === answer ? 'Yes. ' : guess !== -1 ? 'Not quite. ' : ''}${step.options[answer]}.`;

  return (
    <>
      <section className="card lesson" aria-label="Lesson">
        <div className="row">
          <h2 className="grow">{heading}</h2>
          <button className="setting" onClick={() => openSetup(facts ? step.after : step.before)}>
            Try it yourself
          </button>
          {children}
        </div>
        <p>{scene ? step.text(scene) : '…'}</p>
        <div className="row" role="group" aria-label="Your prediction">
          <b>{step.question}</b>
          {step.options.map((option, i) => (
            <button
              key={option}
              aria-pressed={guess === i}
              className={answer === i ? 'right' : undefined}
              onClick={() => guess === null && onGuess(i)}
            >
              {answer === i && '✓ '}
              {option}
            </button>
          ))}
        </div>
        <p className="reveal">
          <b>{verdict}</b> {explanation}
        </p>
        <Announce text={`${verdict} ${explanation}`} />
      </section>
      <div className="charts">
        {scene ? <LessonPicture shot={step.before} trace={scene} /> : <Placeholder title="The set-up" />}
        {!facts && (
          <Placeholder title="What the solver finds">
            {guess === null ? 'Make your prediction first.' : 'Computing…'}
          </Placeholder>
        )}
        {facts &&
          (step.trials ? (
            <Picture name="kept" plan={step.trials} results={facts.trials} />
          ) : (
            <LessonPicture shot={step.after} trace={facts.after} />
          ))}
      </div>
      <div className="floating">{unfinished && <WorkStatus work={unfinished} />}</div>
    </>
  );
}
