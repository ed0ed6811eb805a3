import type { ReactNode } from 'react';
import type { Game } from '../../../../core/game/game.ts';
import { Chart } from '../../../charts/Chart.tsx';
import type { Handle } from '../../../charts/spec.ts';
import { Announce } from '../../../kit/Announce.tsx';
import type { Picture } from '../../../pictures/game/player-charts.ts';
import type { Playing } from './usePlay.ts';

export interface TurnProps extends Playing {
  game: Game;
}

interface Props {
  picture?: Picture;
  handles?: Handle[];
  /** Under the picture. */
  gauges?: ReactNode;
  says: string;
  /** The control. */
  children: ReactNode;
}

/** One picture, one sentence, one control. */
export function Turn({ picture, handles, gauges, says, children }: Props): ReactNode {
  return (
    <>
      {picture ? (
        <Chart spec={{ ...picture, notice: says }} handles={handles} fields={gauges} />
      ) : (
        <p className="card notice">{says}</p>
      )}
      <Announce text={says} />
      {children}
    </>
  );
}

interface GoOnProps {
  /** It ends a move, so it does not take the focus. */
  final?: boolean;
  /** It is not the turn's main control. */
  secondary?: boolean;
  onClick(): void;
  children: string;
}

/** A double click or a held key would end the next turn unseen, so they count once. */
export const GoOn = ({ final, secondary, onClick, children }: GoOnProps): ReactNode => (
  <button
    className={secondary ? 'go-on' : 'primary go-on'}
    autoFocus={!final}
    onKeyDown={(event) => event.repeat && event.key === 'Enter' && event.preventDefault()}
    onClick={({ detail }) => detail < 2 && onClick()}
  >
    {children}
  </button>
);
