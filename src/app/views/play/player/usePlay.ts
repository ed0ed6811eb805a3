import { useEffect, useState } from 'react';
import type { Game } from '../../../../core/game/game.ts';
import {
  type Move,
  moved,
  newPlay,
  type Play,
  PLAYERS,
  replayed,
  stepOf,
} from '../../../../core/game/play.ts';
import { idOf } from '../../../../files/game/link.ts';
import { readStored, writeStored } from '../../../state/local-storage.ts';

const keyOf = (game: Game): string => `robust-newsvendor.game.${idOf(game)}`;

const earlierKeyOf = (game: Game): string => `${keyOf(game)}.earlier`;

const freshPlay = (game: Game): Play => newPlay(game, Math.floor(Math.random() * PLAYERS));

function storedPlay(game: Game): Play | undefined {
  try {
    const { version, ...play } = JSON.parse(readStored(keyOf(game)) ?? '') as Play & { version: number };
    return version === 1 ? replayed(game, play) : undefined;
  } catch {
    return undefined;
  }
}

function storedEarlier(game: Game): Play[] {
  try {
    const { version, plays } = JSON.parse(readStored(earlierKeyOf(game)) ?? '') as {
      version: number;
      plays: Play[];
    };
    const sound = version === 1 ? plays.map((play) => replayed(game, play)) : [];
    return sound.filter((play) => stepOf(game, play) === 'code');
  } catch {
    return [];
  }
}

export interface Playing {
  play: Play;
  /** Ends the turn on show. */
  move(move?: Move): void;
  /** Keeps what has been entered, without ending the turn. */
  keep(chances: number[]): void;
  /** The finished plays of those who had this phone before. */
  earlier: Play[];
  /** Adds a finished play to those, and starts the game for the next player. */
  handOver(): void;
  /** False if the browser refuses to store it. */
  safe: boolean;
}

/** The player's moves. Storage has the last word, so a second tab cannot play a round again. */
export function usePlay(game: Game): Playing {
  const [play, setPlay] = useState(() => storedPlay(game) ?? freshPlay(game));
  const [earlier, setEarlier] = useState(() => storedEarlier(game));
  const [safe, setSafe] = useState(true);
  useEffect(() => {
    function follow(): void {
      setPlay((shown) => storedPlay(game) ?? shown);
      setEarlier(storedEarlier(game));
    }
    addEventListener('storage', follow);
    return () => removeEventListener('storage', follow);
  }, [game]);
  function change(next: (latest: Play) => Play): void {
    const changed = next(storedPlay(game) ?? play);
    setSafe(writeStored(keyOf(game), JSON.stringify({ version: 1, ...changed })));
    setPlay(changed);
  }
  function handOver(): void {
    const finished = storedPlay(game) ?? play;
    if (stepOf(game, finished) !== 'code') return;
    const plays = [...storedEarlier(game), finished];
    writeStored(earlierKeyOf(game), JSON.stringify({ version: 1, plays }));
    setEarlier(plays);
    change(() => freshPlay(game));
  }
  return {
    play,
    earlier,
    handOver,
    safe,
    move: (move) => change((latest) => moved(game, latest, play.turn, move)),
    keep: (chances) => change((latest) => (latest.turn === play.turn ? { ...latest, chances } : latest)),
  };
}
