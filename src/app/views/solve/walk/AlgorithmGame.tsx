import type { ReactNode } from 'react';
import type { Trace } from '../../../../core/experiments/assemble.ts';
import { plural } from '../../../../core/format.ts';
import { Icon } from '../../../kit/Icon.tsx';
import { aboutPosition, floorInWords } from '../../../pictures/playback/sentences.ts';
import type { Player } from '../../../pictures/playback/usePlayer.ts';
import { BoundsPicture, DayPicture, PlannerPicture } from './Pictures.tsx';
import { ownStanding, positionAfter, standingAfter, triesIn } from './standing.ts';
import { Turn } from './Turn.tsx';
import { aboutGap, bestInWords, gapInWords } from './words.ts';

interface Props {
  trace: Trace;
  /** How many tries the algorithm needs for its proof. */
  needed: number;
  player: Player;
  /** The student's game, as far as it has gone. */
  own: Trace | null;
}

const tries = (count: number): string => plural(count, 'try', 'tries');

function aboutStudent(own: Trace | null): string {
  const standing = own && ownStanding(own);
  if (!standing) return 'Go back a step to see how many you need.';
  const count = triesIn(own);
  return standing.isProved
    ? `You proved ${bestInWords(standing)} nearly best in ${tries(count)}.`
    : `After ${tries(count)}, your own gap was still ${gapInWords(standing)}.`;
}

/** The algorithm on the student's problem, half a step at a time, and then beside the student's own result. */
export function AlgorithmGame({ trace, needed, player, own }: Props): ReactNode {
  const [run] = trace.runs;
  const { at, playing, toggle, seek } = player;
  const last = positionAfter(needed);
  const proof = at === last && standingAfter(run, needed);
  const standing = at % 2 === 0 && standingAfter(run, at / 2);
  const told = proof ? (
    <>
      {floorInWords(trace, proof.floor)}, and the gap is only {gapInWords(proof)}.
      <br />
      <b>
        The algorithm has proved {bestInWords(proof)} nearly best in {tries(needed)}. {aboutStudent(own)}
      </b>
    </>
  ) : (
    aboutPosition(trace, run, at)
  );
  return (
    <>
      <Turn told={told}>
        <button type="button" className="primary" aria-disabled={at === last} onClick={() => seek(at + 1)}>
          Next move
        </button>
        <button type="button" onClick={toggle}>
          <Icon name={playing ? 'pause' : 'play'} /> {playing ? 'Pause' : 'Play'}
        </button>
        <input
          type="range"
          aria-label="Playback position"
          min={0}
          max={last}
          value={at}
          onChange={({ target }) => seek(target.valueAsNumber)}
        />
      </Turn>
      <div className="charts three">
        <DayPicture trace={trace} position={proof ? 2 * proof.best.k - 1 : at} />
        <PlannerPicture
          trace={trace}
          position={at}
          notice="The algorithm cannot see the bowl of true costs. It knows only its cuts."
          showsBowl
          proved={proof ? proof.best.x[0] : undefined}
        />
        <BoundsPicture
          trace={trace}
          position={at}
          notice={
            standing
              ? aboutGap(standing)
              : 'A filled dot is a try, and a hollow one is the floor before that try.'
          }
        />
      </div>
    </>
  );
}
