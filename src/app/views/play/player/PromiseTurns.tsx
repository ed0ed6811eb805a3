import { type ReactNode, useMemo, useState } from 'react';
import type { ProbeInput } from '../../../../core/experiments/landscape.ts';
import { formatShort } from '../../../../core/format.ts';
import { daysOf } from '../../../../core/game/game.ts';
import { promiseFault } from '../../../../core/game/play.ts';
import { knownBefore, reaches, scenarioOf } from '../../../../core/game/rivals.ts';
import { promiseQuery } from '../../../../core/game/slips.ts';
import type { Handle, Point } from '../../../charts/spec.ts';
import { useJob } from '../../../jobs/useJob.ts';
import { parseAnswer } from '../../../kit/parse-answer.ts';
import { moneyBeside } from '../../../pictures/game/looks.ts';
import { TURN_CHARTS } from '../../../pictures/game/player-charts.ts';
import { Entry } from './Entry.tsx';
import { GoOn, Turn, type TurnProps } from './Turn.tsx';

export function PromiseTurn({ game, play, move }: TurnProps): ReactNode {
  const [text, setText] = useState('');
  const promise = parseAnswer(text);
  const wanted = typeof promise === 'number' ? promise : undefined;
  const picture = TURN_CHARTS.dailyProfits(game, daysOf(game), play.standing, wanted);
  const [least, most] = picture.y.domain;
  const step = 10 ** Math.floor(Math.log10((most - least) / 50));
  const knob: Handle = {
    label: 'Drag to choose',
    look: 'knob',
    at: [game.rounds + 0.7, wanted ?? 0],
    text: text || 'nothing yet',
    step: [0, step],
    onMove: ([, profit]) => setText(String(Number((Math.round(profit / step) * step).toPrecision(6)))),
  };
  return (
    <Turn
      picture={picture}
      handles={[knob]}
      says="Promise an average daily profit, as high as you dare. An adversary will then test your promise, by making bad days more common."
    >
      <Entry
        label="Your promise"
        action="Promise"
        // A phone's pad of digits has no minus sign.
        keys="text"
        query={
          wanted === undefined || promiseFault(wanted) ? undefined : promiseQuery(game, play.standing, wanted)
        }
        text={text}
        onText={setText}
        onSubmit={() => (typeof promise === 'string' ? promise : (promiseFault(promise) ?? move(promise)))}
      />
    </Turn>
  );
}

export const UNSOLVED = 'The worst case could not be worked out here, but your moves are kept.';

/** H1's worst case for the standing order. */
export function AnswerTurn({ game, play: { standing, promise }, move }: TurnProps): ReactNode {
  const known = useMemo(() => knownBefore(game, game.rounds), [game]);
  const job = useJob(
    'probe',
    useMemo(
      (): ProbeInput => ({ scenario: scenarioOf(game, known), model: 'h1', order: [standing] }),
      [game, known, standing],
    ),
  );
  const judged = job.output?.result?.judged;
  const goOn = <GoOn onClick={() => move()}>Next: be the adversary</GoOn>;
  if (!judged)
    return (
      <Turn says={job.busy ? 'An adversary is looking for the worst days…' : UNSOLVED}>
        {!job.busy && goOn}
      </Turn>
    );

  const chances = new Map<number, number>();
  const { points, weights } = judged.distribution;
  points.forEach((day, e) => chances.set(known[day], (chances.get(known[day]) ?? 0) + weights[e]));
  const profit = 0 - judged.upper;
  return (
    <Turn
      picture={{
        title: `Your promise of ${formatShort(promise, 6)} is ${reaches(profit, promise) ? 'safe' : 'at risk'} from the adversary`,
        ...TURN_CHARTS.opponent(daysOf(game), standing, [...chances] as Point[]),
      }}
      says={`The adversary can push your average down to ${moneyBeside(profit, promise)} a day, and no further. It lets only the demands drawn here come, yet keeps their average and spread near those you know. The debrief will show whether you keep your promise under the true demand.`}
    >
      {goOn}
    </Turn>
  );
}
