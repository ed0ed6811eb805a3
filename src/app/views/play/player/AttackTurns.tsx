import { type ReactNode, useMemo, useState } from 'react';
import { formatShort } from '../../../../core/format.ts';
import {
  boardOf,
  CERTAIN,
  harmShare,
  type Limit,
  limitsUsed,
  profitUnder,
  withChance,
} from '../../../../core/game/board.ts';
import { linspace } from '../../../../core/numerics/dense.ts';
import type { Handle } from '../../../charts/spec.ts';
import { money, percent } from '../../../pictures/game/looks.ts';
import { inPercent, TURN_CHARTS } from '../../../pictures/game/player-charts.ts';
import { useWorstCase } from '../useWorstCase.ts';
import { UNSOLVED } from './PromiseTurns.tsx';
import { GoOn, Turn, type TurnProps } from './Turn.tsx';

/** A bar can be taken anywhere in its column. */
const HEIGHTS = linspace(0, 100, 51);

function Gauge({ name, used, full }: { name: string; used: number; full: boolean }): ReactNode {
  return (
    <label className={full ? 'gauge full' : 'gauge'}>
      {name}
      <progress max={1} value={used} />
    </label>
  );
}

export function AttackTurn({ game, play: { chances }, keep, move }: TurnProps): ReactNode {
  const board = useMemo(() => boardOf(game), [game]);
  const [stoppedBy, setStoppedBy] = useState<Limit | null>(null);
  const used = limitsUsed(board, chances);
  const handles = board.demands.map((demand, kind): Handle => {
    function place([, height]: readonly number[]): void {
      const next = withChance(board, chances, kind, (height * CERTAIN) / 100);
      setStoppedBy(next.stoppedBy);
      keep(next.chances);
    }
    return {
      label: `Chance of demand ${demand}`,
      look: 'knob',
      at: [demand, inPercent(chances[kind])],
      text: `${formatShort(inPercent(chances[kind]))}%`,
      step: [0, 1],
      holds: { xs: HEIGHTS.map(() => demand), ys: HEIGHTS },
      onMove: place,
      onPick: place,
    };
  });
  const says = {
    task: `Another shop orders ${board.order} every day. Drag the bars to make its profit as low as you can. They always add up to 100%, and stop when a meter is full.`,
    spread: 'The days may spread no wider. To make room, lower a bar at the far left or right.',
    mean: `The average may go no ${used.mean < 0 ? 'lower' : 'higher'}. To make room, raise a bar on the ${used.mean < 0 ? 'right' : 'left'}.`,
  };
  const [start, now] = [board.start, chances].map((one) => money(profitUnder(board, one)));
  return (
    <Turn
      picture={{
        title: `The shop’s profit: ${now}${now === start ? ' a day' : `, from ${start}`}`,
        ...TURN_CHARTS.board(board, chances, ['How often each demand comes']),
      }}
      handles={handles}
      gauges={
        <div className="selection gauges">
          <Gauge name="Limit on the average" used={Math.abs(used.mean)} full={stoppedBy === 'mean'} />
          <Gauge name="Limit on the spread" used={used.spread} full={stoppedBy === 'spread'} />
        </div>
      }
      says={says[stoppedBy ?? 'task']}
    >
      <GoOn final onClick={() => move(chances)}>
        Done: compare with the worst
      </GoOn>
    </Turn>
  );
}

export function AttackedTurn({ game, play: { chances }, move }: TurnProps): ReactNode {
  const board = useMemo(() => boardOf(game), [game]);
  const [worst, job] = useWorstCase(board);
  const goOn = <GoOn onClick={() => move()}>Next: hand in</GoOn>;
  if (!worst)
    return <Turn says={job.busy ? 'Working out the very worst…' : UNSOLVED}>{!job.busy && goOn}</Turn>;
  const harm = harmShare(board, chances, worst);
  const [start, reached] = [board.start, chances].map((one) => money(profitUnder(board, one)));
  const yours =
    harm > 0
      ? `You cut the profit from ${start} to ${reached}, which is ${percent(harm)} of the way to`
      : `You left the profit at ${reached}, and could have cut it to`;
  return (
    <Turn
      picture={{
        title: 'Yours and the very worst',
        ...TURN_CHARTS.board(board, chances, ['Yours', 'The very worst'], worst.chances),
      }}
      says={`${yours} the very worst, ${money(worst.profit)}.`}
    >
      {goOn}
    </Turn>
  );
}
