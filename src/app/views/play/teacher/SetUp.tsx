import { type ReactNode, useState } from 'react';
import { capitalised, formatShort } from '../../../../core/format.ts';
import { daysOf, type Game, gameFault } from '../../../../core/game/game.ts';
import { truthsOf } from '../../../../core/game/truth.ts';
import { Chart } from '../../../charts/Chart.tsx';
import { Workbench } from '../../../controls/Workbench.tsx';
import { TURN_CHARTS } from '../../../pictures/game/player-charts.ts';
import { GameControls } from './GameControls.tsx';
import type { ScreenProps } from './screen.ts';

function summaryOf(game: Game): string {
  const truths = truthsOf(game);
  const [first, last] = [truths[0], truths[game.rounds - 1]].map(
    ({ mean, best: [least, most] }) =>
      `mean demand is ${formatShort(mean, 3)} and the best order ${least}${most > least ? ` to ${most}` : ''}`,
  );
  const own = game.law.kind === 'own' ? ' Days are drawn at random from your data, in whole units.' : '';
  return `${capitalised(first)}.${game.shift ? ` From round ${game.shift.round}, ${last}.` : ''}${own} Keep this screen from the class.`;
}

export function SetUp({ game, onGame, steps }: ScreenProps): ReactNode {
  const [unsound, setUnsound] = useState<{ over: Game; draft: Game }>();
  const draft = unsound?.over === game ? unsound.draft : game;
  const fault = gameFault(draft);
  function change(next: Game): void {
    setUnsound(gameFault(next) ? { over: game, draft: next } : undefined);
    if (!gameFault(next)) onGame(next);
  }
  return (
    <Workbench
      question="What will your class play?"
      // With a fault, the class would be invited to another game than the controls show.
      aside={
        <fieldset className="steps" disabled={Boolean(fault)}>
          {steps}
        </fieldset>
      }
      controls={<GameControls draft={draft} sound={game} onChange={change} />}
      caption={() => ''}
      stale={Boolean(fault)}
      status={
        fault && (
          <div className="work-status error" role="alert">
            <span>{capitalised(fault)}.</span>
            <button onClick={() => setUnsound(undefined)}>Go back to the last good game</button>
          </div>
        )
      }
    >
      <div className="charts tall">
        <Chart
          spec={{
            ...TURN_CHARTS.days(game, daysOf(game), [], 0),
            title: 'The days that every player will meet',
            notice: summaryOf(game),
          }}
        />
      </div>
    </Workbench>
  );
}
