import { type ReactNode, useEffect, useRef, useState } from 'react';
import { settingsInWords } from '../../../controls/wording.ts';
import { WorkStatus } from '../../../controls/WorkStatus.tsx';
import { CaptionContext } from '../../../kit/caption.ts';
import { GlossaryContext } from '../../../kit/Glossed.tsx';
import { useStepKeys } from '../../../kit/useStepKeys.ts';
import { usePlayer } from '../../../pictures/playback/usePlayer.ts';
import { openScenario, useOptions } from '../../../state/store.ts';
import '../../../styles/walk.css';
import { AlgorithmGame } from './AlgorithmGame.tsx';
import { OneOrder } from './OneOrder.tsx';
import { OwnGame } from './OwnGame.tsx';
import { FIRST_ORDER, STALL } from './stall.ts';
import { ownStanding, positionAfter, triesToProve } from './standing.ts';
import { STEPS } from './steps.ts';
import { BOTH_MODELS, TwoModels } from './TwoModels.tsx';
import { useRun } from './useRun.ts';

interface Props {
  /** From 1. */
  step: number;
  /** Undefined closes the walk. */
  onStep(step: number | undefined): void;
}

/** The story explains its own words. */
const NO_TERMS: [] = [];
const caption = (): string => settingsInWords(STALL);

/** "Walk through it". It has a problem of its own, and leaves the user's scenario as it is. */
export function Walk({ step: asked, onStep }: Props): ReactNode {
  const step = Math.min(asked, STEPS.length);
  const { name, title, story } = STEPS[step - 1];
  const [, setOptions] = useOptions('solve');
  const [order, setOrder] = useState(FIRST_ORDER);
  const [tries, setTries] = useState<number[]>([]);
  const own = useRun(STALL, 'h1', tries);
  const algorithm = useRun(STALL, 'h1');
  const needed = (algorithm.trace && triesToProve(algorithm.trace.runs[0])) ?? 0;
  const [position, setPosition] = useState<number | null>(0);
  const player = usePlayer(position, positionAfter(needed), setPosition, 1 / 2);

  const isLast = step === STEPS.length;
  const back = (): void => void (step > 1 && onStep(step - 1));
  const next = (): void => void (!isLast && onStep(step + 1));
  // A clicker has only two keys, so they go through the algorithm's moves on their way.
  const isPlaying = name === 'algorithm';
  const keyBack = isPlaying && player.at > 0 ? () => player.seek(player.at - 1) : back;
  const hasMovesLeft = isPlaying && player.at < positionAfter(needed);
  const keyNext = hasMovesLeft ? () => player.seek(player.at + 1) : next;
  useStepKeys(keyBack, keyNext, keyNext);

  const top = useRef<HTMLDivElement>(null);
  useEffect(() => void top.current?.focus({ preventScroll: true }), []);
  useEffect(() => void top.current?.scrollTo(0, 0), [step]);

  function openInSolve(): void {
    openScenario(STALL, { models: BOTH_MODELS.models, method: BOTH_MODELS.method });
    setOptions({ walk: undefined, planner: true });
  }

  function body(): ReactNode {
    if (name === 'bounds')
      return (
        own.trace && (
          <OwnGame trace={own.trace} tries={tries} onTries={setTries} order={order} onOrder={setOrder} />
        )
      );
    if (name === 'algorithm')
      return (
        algorithm.trace && (
          <AlgorithmGame trace={algorithm.trace} needed={needed} player={player} own={own.trace} />
        )
      );
    return name === 'models' ? <TwoModels /> : <OneOrder step={name} order={order} onOrder={setOrder} />;
  }

  // While a game is unfinished, its own button is the one that stands out.
  const isOwnOpen = !own.trace || !ownStanding(own.trace)?.isProved;
  const hasGameLeft = name === 'bounds' ? isOwnOpen : hasMovesLeft;
  const troubled = [own, algorithm].find(({ trouble }) => trouble);
  return (
    <GlossaryContext value={NO_TERMS}>
      <CaptionContext value={caption}>
        <div className="content walk" ref={top} tabIndex={-1}>
          <div className="walk-heading">
            <h1>
              <span className="meaning">
                {step} of {STEPS.length}
              </span>{' '}
              {title}
            </h1>
            <button aria-disabled={step === 1} onClick={back}>
              Back
            </button>
            <button className={hasGameLeft ? undefined : 'primary'} aria-disabled={isLast} onClick={next}>
              Next
            </button>
            <button onClick={() => onStep(undefined)}>Close</button>
          </div>
          <p className="story" aria-live="polite">
            {story}{' '}
            {isLast && (
              <button className="link" onClick={openInSolve}>
                Open this stall in Solve
              </button>
            )}
          </p>
          {body()}
          {troubled && <WorkStatus work={troubled} />}
        </div>
      </CaptionContext>
    </GlossaryContext>
  );
}
