import { group } from 'd3-array';
import type { ReactNode } from 'react';
import { plural } from '../../../../core/format.ts';
import type { Game } from '../../../../core/game/game.ts';
import { idOf } from '../../../../files/game/link.ts';
import type { Pasted, Reason } from '../../../../files/game/pasted.ts';
import { invitedGame } from './stored.ts';

const REASONS: Record<Reason, string> = {
  damaged: 'damaged',
  repeated: 'repeated',
  foreign: 'of another game',
  newer: 'of a newer release',
  unlawful: 'against the rules',
};
const MOST_LISTED = 100;

interface Props {
  game: Game;
  pasted: Pasted;
  onGame(game: Game): void;
}

/** What was found in the pasted text, and where to look for what was left out. */
export function Tally({ game, pasted: { players, leftOut, linked }, onGame }: Props): ReactNode {
  const counts = [...group(leftOut, ({ reason }) => reason)].map(
    ([reason, { length }]) => `${length} ${REASONS[reason]}`,
  );
  const namesakes = [...group(players, ({ nickname }) => nickname.toLowerCase()).values()].filter(
    ({ length }) => length > 1,
  );
  const foreign = [...group(leftOut, ({ gameId }) => gameId)].flatMap(([id, { length }]) =>
    id ? { id, length, known: linked.get(id) ?? invitedGame(id) } : [],
  );
  return (
    <>
      <p role="status">
        <b>{plural(players.length, 'player')}.</b> {counts.length > 0 && `Left out: ${counts.join(', ')}. `}
        {linked.has(idOf(game)) && 'The game is the one in the pasted link. '}
        {namesakes.length > 0 &&
          `${plural(namesakes.length, 'nickname')} came with different games played, by namesakes or by someone who played again. All of them count.`}
      </p>
      {foreign.map(
        ({ id, length, known }) =>
          known && (
            <p key={id}>
              {linked.has(id)
                ? `The text also has the link to the game of ${plural(length, 'code')} here.`
                : `You invited a class to the game of ${plural(length, 'code')} here, and have changed the set-up since.`}{' '}
              <button onClick={() => onGame(known)}>Go back to that game</button>
            </p>
          ),
      )}
      {foreign.some(({ known }) => !known) && (
        <p>
          To read the codes of another game, paste the players’ link to that game above, whole. If you have
          not kept it, any player can copy it from their phone’s address bar.
        </p>
      )}
      {leftOut.length > 0 && (
        <details>
          <summary>Which were left out?</summary>
          <ul>
            {leftOut.slice(0, MOST_LISTED).map(({ reason, line, text }, i) => (
              <li key={i}>
                Line {line}, {REASONS[reason]}: <bdi>{text}</bdi>
              </li>
            ))}
            {leftOut.length > MOST_LISTED && <li>and {leftOut.length - MOST_LISTED} more</li>}
          </ul>
        </details>
      )}
    </>
  );
}
