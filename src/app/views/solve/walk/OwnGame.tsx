import type { ReactNode } from 'react';
import type { Trace } from '../../../../core/experiments/assemble.ts';
import { formatGap, plural } from '../../../../core/format.ts';
import { formatOrder } from '../../../pictures/orders.ts';
import { aboutAnswer, floorInWords } from '../../../pictures/playback/sentences.ts';
import { BoundsPicture, DayPicture, PlannerPicture } from './Pictures.tsx';
import { positionAfter, type Standing, standingAfter } from './standing.ts';
import { type OrderProps, OrderSlider, Turn } from './Turn.tsx';

interface Props extends OrderProps {
  /** The run of the tries that have been answered. */
  trace: Trace;
  tries: readonly number[];
  onTries(tries: number[]): void;
}

export const aboutGap = ({ best, gap }: Standing): string =>
  `The best try so far, ${formatOrder(best.x)}, is at most ${formatGap(gap)} from the best of all.`;

function told(trace: Trace, count: number, standing?: Standing): ReactNode {
  if (!standing) return 'Pick an order and try it. The adversary will answer.';
  const [{ model, steps }] = trace.runs;
  const { best, gap, floor, isProved } = standing;
  return (
    <>
      {aboutAnswer(trace, model, steps[count - 1])}
      <br />
      {floorInWords(trace, floor)}.{' '}
      {isProved ? (
        <b className="kept">
          You have proved it in {plural(count, 'try', 'tries')}: no order beats {formatOrder(best.x)} by more
          than {formatGap(gap)}.
        </b>
      ) : (
        `Next, try where the cuts are lowest, near ${Math.round(floor.x[0])}.`
      )}
    </>
  );
}

/** The student is the planner. The bowl stays hidden until they have proved where its bottom is. */
export function OwnGame({ trace, tries, onTries, ...held }: Props): ReactNode {
  const count = trace.ownMoves?.length ?? 0;
  const standing = standingAfter(trace.runs[0], count);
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
          {isNew ? 'Try this order' : 'Tried already'}
        </button>
        <button type="button" onClick={() => onTries([])}>
          Start again
        </button>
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
          notice={
            count === 0
              ? 'You know nothing yet. Each try will leave a dot and a cut here.'
              : isProved
                ? 'Here is the bowl that you could not see. Every cut touches it from below.'
                : undefined
          }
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
