import type { ReactNode } from 'react';
import type { Trace } from '../../../core/experiments/assemble.ts';
import { Select } from '../../kit/Choice.tsx';
import { Icon } from '../../kit/Icon.tsx';
import { useStepKeys } from '../../kit/useStepKeys.ts';
import { endingOf, lastPosition } from './moment.ts';
import { usePlayer } from './usePlayer.ts';

const SPEEDS = [
  [1, '½×'],
  [2, '1×'],
  [4, '2×'],
  [10, '5×'],
  [30, '15×'],
] as const;

interface Props {
  position: number | null;
  trace: Trace;
  onSeek(position: number | null): void;
  children?: ReactNode;
}

export function Playback({ position, trace, onSeek, children }: Props): ReactNode {
  const last = lastPosition(trace);
  const { at, playing, speed, setSpeed, toggle, seek } = usePlayer(position, last, onSeek);
  useStepKeys(
    () => seek(at - 1),
    () => seek(at + 1),
    toggle,
    [() => seek(0), () => seek(last)],
  );
  const phase = at === last ? endingOf(trace) : at % 2 === 0 ? 'planner moves' : 'adversary answers';
  const text = `k = ${Math.floor(at / 2) + 1}: ${phase}`;
  return (
    <div className="playback" role="group" aria-label="Playback">
      <button aria-label="To the start" title="To the start" onClick={() => seek(0)}>
        <Icon name="start" />
      </button>
      <button aria-label="Step back" title="Half an iteration back" onClick={() => seek(at - 1)}>
        <Icon name="back" />
      </button>
      <button className="primary play" onClick={toggle}>
        <Icon name={playing ? 'pause' : 'play'} /> {playing ? 'Pause' : 'Play'}
      </button>
      <button aria-label="Step forward" title="Half an iteration on" onClick={() => seek(at + 1)}>
        <Icon name="forward" />
      </button>
      <Select label="Speed" value={speed} options={SPEEDS} onChange={setSpeed} />
      <input
        type="range"
        aria-label="Playback position"
        aria-valuetext={text}
        min={0}
        max={last}
        value={at}
        onChange={({ target }) => seek(target.valueAsNumber)}
      />
      <output aria-live={playing ? 'off' : 'polite'}>{text}</output>
      {children}
    </div>
  );
}
