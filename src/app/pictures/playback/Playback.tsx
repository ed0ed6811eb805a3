import { type ReactNode, use, useState } from 'react';
import { Select } from '../../kit/Choice.tsx';
import { DetailContext, useDisplay } from '../../kit/display.ts';
import { Icon } from '../../kit/Icon.tsx';
import { onDemand } from '../../kit/on-demand.tsx';
import { useStepKeys } from '../../kit/useStepKeys.ts';
import type { RunProps } from '../props.ts';
import { endingOf, lastPosition } from './moment.ts';
import { usePlayer } from './usePlayer.ts';

const Narration = onDemand(async () => (await import('./Narration.tsx')).Narration);

const SPEEDS = [
  [1, '½×'],
  [2, '1×'],
  [4, '2×'],
  [10, '5×'],
  [30, '15×'],
] as const;

/** `run` is the one whose moves are told in words. */
interface Props extends RunProps {
  onSeek(position: number | null): void;
  children?: ReactNode;
}

export function Playback({ position, trace, run, onSeek, children }: Props): ReactNode {
  const last = lastPosition(trace);
  const { at, playing, speed, setSpeed, toggle, seek } = usePlayer(position, last, onSeek);
  useStepKeys(
    () => seek(at - 1),
    () => seek(at + 1),
    toggle,
    [() => seek(0), () => seek(last)],
  );
  const presenting = useDisplay((display) => display.presenting);
  const detailed = use(DetailContext);
  const full = detailed || presenting;
  const [hasPlayed, setHasPlayed] = useState(false);
  if (position !== null && !hasPlayed) setHasPlayed(true);
  // The line stays when a run ends, so that the charts do not jump.
  const isNarrated = hasPlayed || (detailed && !presenting);
  const phase = at === last ? endingOf(trace) : at % 2 === 0 ? 'planner moves' : 'adversary answers';
  const text = `k = ${Math.floor(at / 2) + 1}: ${phase}`;
  const step = (label: string, icon: 'start' | 'back' | 'forward', to: number): ReactNode => (
    <button aria-label={label} title={label} tabIndex={-1} onClick={() => seek(to)}>
      <Icon name={icon} />
    </button>
  );
  return (
    <div className="playback" role="group" aria-label="Playback">
      <button className="primary play" onClick={toggle}>
        <Icon name={playing ? 'pause' : 'play'} /> {playing ? 'Pause' : 'Play'}
      </button>
      {full && (
        <>
          {/* The slider beside them does the same for the keyboard. */}
          {step('To the start', 'start', 0)}
          {step('Step back', 'back', at - 1)}
          {step('Step forward', 'forward', at + 1)}
          <Select label="Speed" value={speed} options={SPEEDS} onChange={setSpeed} />
        </>
      )}
      <input
        type="range"
        aria-label="Playback position"
        aria-valuetext={text}
        min={0}
        max={last}
        value={at}
        onChange={({ target }) => seek(target.valueAsNumber)}
      />
      <output aria-live={playing || position === null ? 'off' : 'polite'}>
        {(full || position !== null) && text}
      </output>
      {children}
      {isNarrated && (
        <p className="narration" aria-live={playing || position === null ? 'off' : 'polite'}>
          <Narration trace={trace} run={run} position={position} />
        </p>
      )}
    </div>
  );
}
