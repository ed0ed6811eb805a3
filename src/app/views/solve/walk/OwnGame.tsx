import type { ReactNode } from 'react';
import type { Trace } from '../../../../core/experiments/assemble.ts';
import { plural } from '../../../../core/format.ts';
import { aboutAnswer, floorInWords } from '../../../pictures/playback/sentences.ts';
import { BoundsPicture, DayPicture, PlannerPicture } from './Pictures.tsx';
import { ownStanding, positionAfter, type Standing, triesIn } from './standing.ts';
import { type OrderProps, OrderSlider, Turn } from './Turn.tsx';
import { aboutGap, bestInWords, gapInWords, hintAfter } from './words.ts';

interface Props extends OrderProps {
  /** The run of the tries that have been answered. */
  trace: Trace;
  tries: readonly number[];
  onTries(tries: number[]): void;
}

function told(trace: Trace, count: number, standing?: Standing): ReactNode {
  if (!standing) return 'Pick an order and try it. The adversary will answer.';
  const [{ model, steps }] = trace.runs;
  return (
    <>
      {aboutAnswer(trace, model, steps[count - 1])}
      <br />
      {floorInWords(trace, standing.floor)}.{' '}
      {standing.isProved ? (
        <b className="kept">
          You have proved it in {plural(count, 'try', 'tries')}: no order beats {bestInWords(standing)} by
          more than {gapInWords(standing)}.
        </b>
      ) : (
        hintAfter(standing, trace)
      )}
    </>
  );
}

/** In mid-game the picture's own words do. */
function plannerNotice(standing?: Standing): string | undefined {
  if (!standing) return 'You know nothing yet. Each try will leave a dot and a cut here.';
  if (!standing.isProved) return undefined;
  return 'The true costs of all orders form this bowl. Each of your cuts touches it from below.';
}

/** The student is the planner. The bowl stays hidden until they have proved where its bottom is. */
export function OwnGame({ trace, tries, onTries, ...held }: Props): ReactNode {
  const count = triesIn(trace);
  const standing = ownStanding(trace);
  const isProved = standing?.isProved ?? false;
  const isNew = !tries.includes(held.order);
  const position = positionAfter(count);
  return (
    <>
      <Turn
        told={told(trace, count, standing)}
        onSubmit={() => isNew && !isProved && onTries([...tries, held.order])}
      >
        <OrderSlider {...held} />
        {/* It keeps the focus while it has nothing to do, which a disabled button would lose. */}
        <button className="primary" aria-disabled={!isNew || isProved}>
          Try this order
        </button>
        <button type="button" onClick={() => onTries([])}>
          Start again
        </button>
        {!isNew && !isProved && <span className="meaning wide-only">Pick a new order first.</span>}
      </Turn>
      <div className="charts three">
        <DayPicture
          trace={trace}
          position={position - 1}
          withoutOrder={count === 0}
          notice={count === 0 ? 'The adversary waits for your order.' : undefined}
        />
        <PlannerPicture
          trace={trace}
          position={position}
          held={held}
          showsBowl={isProved}
          notice={plannerNotice(standing)}
        />
        <BoundsPicture
          trace={trace}
          position={position}
          notice={standing ? aboutGap(standing) : 'There are no bounds before the first try.'}
        />
      </div>
    </>
  );
}
