import { type ReactNode, useMemo, useState } from 'react';
import { boardOf } from '../../../../core/game/board.ts';
import { debriefOf } from '../../../../core/game/debrief.ts';
import type { Game } from '../../../../core/game/game.ts';
import type { Moves } from '../../../../core/game/play.ts';
import { adviceOf, planRivals } from '../../../../core/game/rivals.ts';
import { toCsv } from '../../../../files/csv.ts';
import { movesTable } from '../../../../files/game/moves-table.ts';
import { Chart } from '../../../charts/Chart.tsx';
import { Placeholder } from '../../../charts/Placeholder.tsx';
import { useBatch } from '../../../jobs/useBatch.ts';
import { Announce } from '../../../kit/Announce.tsx';
import { Check } from '../../../kit/Check.tsx';
import { saveCsv } from '../../../kit/save.ts';
import { useKeys } from '../../../kit/useKeys.ts';
import { DEBRIEF_CHARTS } from '../../../pictures/game/debrief-charts.ts';
import { percent } from '../../../pictures/game/looks.ts';
import { useWorstCase } from '../useWorstCase.ts';
import { Ranking } from './Ranking.tsx';
import { useReplay } from './useReplay.ts';

/** The ranking follows them. With the distribution told there is no error in the mean for γ₁ to cover. */
const chartsOf = ({ told }: Game) =>
  Object.values(DEBRIEF_CHARTS).filter((chart) => !told || chart !== DEBRIEF_CHARTS.replayCover);

interface Props {
  game: Game;
  players: Moves[];
  madeUp: boolean;
  onClose(): void;
}

export function Slides({ game, players, madeUp, onClose }: Props): ReactNode {
  const [slide, setSlide] = useState(0);
  const [named, setNamed] = useState(false);
  const rivals = useBatch(
    'summary',
    useMemo(() => planRivals(game), [game]),
  );
  const [worst, job] = useWorstCase(useMemo(() => boardOf(game), [game]));
  const { plan, results, busy, trouble } = rivals;
  const debrief = useMemo(
    () => worst && !busy && !trouble && debriefOf(game, players, adviceOf(plan, results), worst),
    [game, players, plan, results, busy, trouble, worst],
  );
  const { replay, done, failed } = useReplay(game, Boolean(debrief));
  const charts = chartsOf(game);
  const chart = charts.at(slide);
  // A clicker must not step back out to the pasted text, which has people's names.
  const back = (): void => setSlide(Math.max(0, slide - 1));
  const forward = (): void => setSlide(Math.min(charts.length, slide + 1));
  useKeys({ ArrowLeft: back, PageUp: back, ArrowRight: forward, PageDown: forward, ' ': forward });
  const titled = (title: string): string => (madeUp ? `Made-up class: ${title}` : title);
  const spec = useMemo(() => {
    if (!debrief || !chart) return undefined;
    return 'ofClass' in chart ? chart.ofClass(debrief, named) : replay && chart.ofReplay(replay);
  }, [chart, debrief, named, replay]);

  return (
    <div className="content slides" tabIndex={-1}>
      <h1 className="hidden">What did the class do?</h1>
      {!debrief ? (
        <Placeholder title="The debrief" work={trouble ? rivals : job}>
          {worst === null
            ? 'The solver could not certify this game’s worst case.'
            : 'The models are playing…'}
        </Placeholder>
      ) : spec ? (
        <>
          <Chart spec={{ ...spec, title: titled(spec.title) }} />
          <Announce text={`${spec.title} ${spec.notice}`} />
        </>
      ) : chart ? (
        <Placeholder title="The replay" work={failed}>
          {replay === null
            ? 'The solver did not converge on this game’s days, so it cannot be replayed.'
            : `The models are playing again on fresh days: ${percent(done)}`}
        </Placeholder>
      ) : (
        <Ranking debrief={debrief} named={named} title={titled('Who ordered best?')} />
      )}
      <div className="row">
        <button onClick={onClose}>The codes</button>
        <button
          disabled={!debrief}
          onClick={() =>
            debrief && saveCsv(madeUp ? 'made-up-moves.csv' : 'moves.csv', toCsv(movesTable(debrief)))
          }
        >
          Download the moves
        </button>
        <span className="grow">
          <Check checked={named} onChange={setNamed}>
            Show nicknames
          </Check>
        </span>
        <button disabled={slide === 0} onClick={back}>
          Back
        </button>
        <span>
          {slide + 1} of {charts.length + 1}
        </span>
        <button className="primary" disabled={slide === charts.length} onClick={forward}>
          Next
        </button>
      </div>
    </div>
  );
}
