import { useEffect, useState } from 'react';
import type { Game } from '../../../../core/game/game.ts';
import { type Move, moved, newPlay, type Play, PLAYERS, replayed } from '../../../../core/game/play.ts';
import { idOf } from '../../../../files/game/link.ts';
import { readStored, writeStored } from '../../../state/local-storage.ts';

const keyOf = (game: Game): string => `robust-newsvendor.game.${idOf(game)}`;

function storedPlay(game: Game): Play | undefined {
  try {
    const { version, ...play } = JSON.parse(readStored(keyOf(game)) ?? '') as Play & { version: number };
    return version === 1 ? replayed(game, play) : undefined;
  } catch {
    return undefined;
  }
}

export interface Playing {
  play: Play;
  /** Ends the turn on show. */
  move(move?: Move): void;
  /** Keeps what has been entered, without ending the turn. */
  keep(chances: number[]): void;
  /** False if the browser refuses to store it. */
  safe: boolean;
}

/** The player's moves. Storage has the last word, so a second tab cannot play a round again. */
export function usePlay(game: Game): Playing {
  const [play, setPlay] = useState(
    () => storedPlay(game) ?? newPlay(game, Math.floor(Math.random() * PLAYERS)),
  );
  const [safe, setSafe] = useState(true);
  useEffect(() => {
    const follow = (): void => setPlay((shown) => storedPlay(game) ?? shown);
    addEventListener('storage', follow);
    return () => removeEventListener('storage', follow);
  }, [game]);
  function change(next: (latest: Play) => Play): void {
    const changed = next(storedPlay(game) ?? play);
    setSafe(writeStored(keyOf(game), JSON.stringify({ version: 1, ...changed })));
    setPlay(changed);
  }
  return {
    play,
    safe,
    move: (move) => change((latest) => moved(game, latest, play.turn, move)),
    keep: (chances) => change((latest) => (latest.turn === play.turn ? { ...latest, chances } : latest)),
  };
}
