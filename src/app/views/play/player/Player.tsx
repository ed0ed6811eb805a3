import type { ComponentType, ReactNode } from 'react';
import type { Game } from '../../../../core/game/game.ts';
import { type Step, stepOf } from '../../../../core/game/play.ts';
import { GlossaryContext } from '../../../kit/Glossed.tsx';
import { AttackedTurn, AttackTurn } from './AttackTurns.tsx';
import { CodeTurn, EarlierCodes, NicknameTurn } from './HandInTurns.tsx';
import { OrderTurns, rulesOf } from './OrderTurns.tsx';
import { AnswerTurn, PromiseTurn } from './PromiseTurns.tsx';
import type { TurnProps } from './Turn.tsx';
import { usePlay } from './usePlay.ts';

const TURNS: Record<Step, [part: number, question: string, Turn: ComponentType<TurnProps>]> = {
  order: [1, 'How many will you order?', OrderTurns],
  earned: [1, 'How did you do?', OrderTurns],
  standing: [2, 'Which order would you stick to?', OrderTurns],
  promise: [2, 'What profit can you promise?', PromiseTurn],
  answered: [2, 'Is your promise safe?', AnswerTurn],
  attack: [3, 'Your turn: how much harm can you do?', AttackTurn],
  attacked: [3, 'How near did you come?', AttackedTurn],
  nickname: [4, 'What shall we call you?', NicknameTurn],
  code: [4, 'Ready to hand in?', CodeTurn],
};

const NO_TERMS = [] as const;

interface Props {
  game: Game;
  /** Starts a game with other days. A class's link has none. */
  onAgain?(): void;
  children: ReactNode;
}

export function Player({ game, onAgain, children }: Props): ReactNode {
  const playing = usePlay(game);
  const step = stepOf(game, playing.play);
  const [part, question, Turn] = TURNS[step];
  return (
    <GlossaryContext value={NO_TERMS}>
      <div className="content player" tabIndex={-1}>
        <div>
          <p className="meaning">
            <span>Part {part} of 4</span>
            {step === 'order' && <b>{`Round ${playing.play.turn + 1} of ${game.rounds}`}</b>}
          </p>
          <h1>{question}</h1>
          {part < 3 && <p>{rulesOf(game)}</p>}
        </div>
        <Turn game={game} {...playing} />
        {!playing.safe && (
          <p className="warning" role="alert">
            This browser will not store your moves, so do not reload or leave the page.
          </p>
        )}
        <EarlierCodes game={game} earlier={playing.earlier} />
        <div className="row">
          {step === 'code' && <button onClick={playing.handOver}>Let someone else play on this phone</button>}
          {step === 'code' && onAgain && <button onClick={onAgain}>Play again with new days</button>}
          {children}
        </div>
      </div>
    </GlossaryContext>
  );
}
