import { useEffect, useEffectEvent, useState } from 'react';

export interface Player {
  at: number;
  playing: boolean;
  /** Half-iterations a second. */
  speed: number;
  setSpeed(speed: number): void;
  toggle(): void;
  seek(position: number): void;
}

/** Moves a position between 0 and `last`. Reaching the end sets it to null, so that it stays at the end. */
export function usePlayer(
  position: number | null,
  last: number,
  onSeek: (position: number | null) => void,
  firstSpeed = 2,
): Player {
  const [started, setStarted] = useState(false);
  const [speed, setSpeed] = useState(firstSpeed);
  const at = Math.min(position ?? last, last);
  if (started && at === last) setStarted(false);
  const go = (target: number): void => onSeek(target >= last ? null : Math.max(0, target));

  const tick = useEffectEvent(() => go(at + 1));
  useEffect(() => {
    if (!started) return;
    const timer = setInterval(tick, 1000 / speed);
    return () => clearInterval(timer);
  }, [started, speed]);

  return {
    at,
    playing: started,
    speed,
    setSpeed,
    toggle() {
      if (!started && at === last) go(0);
      setStarted(!started);
    },
    seek(target) {
      setStarted(false);
      go(target);
    },
  };
}
