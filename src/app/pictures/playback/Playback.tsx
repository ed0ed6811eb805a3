import { type ReactNode, use, useState } from 'react';
import type { Trace } from '../../../core/experiments/assemble.ts';
import { styleOf } from '../../controls/models.ts';
import { Select } from '../../kit/Choice.tsx';
import { DetailContext, useDisplay } from '../../kit/display.ts';
import { Icon } from '../../kit/Icon.tsx';
import { useStepKeys } from '../../kit/useStepKeys.ts';
import { formatAnswer, formatOrder } from '../orders.ts';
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

/** Why a model's answer is not the order that its run tried last; nothing if they print the same for every model. */
function aboutSettling({ runs }: Trace): string | undefined {
  for (const { model, steps, settled } of runs) {
    if (!settled) continue;
    const tried = steps[steps.length - 1].x;
    if (formatOrder(tried) === formatAnswer(settled)) continue;
    const bracketed = (order: string): string => (tried.length > 1 ? `(${order})` : order);
    return `${styleOf(model).label} last tried ${bracketed(formatOrder(tried, 3))}. Orders near the best are almost as good, so the answer was then refined to ${bracketed(formatAnswer(settled, 3))}.`;
  }
  return undefined;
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
  const presenting = useDisplay((display) => display.presenting);
  const detailed = use(DetailContext);
  const full = detailed || presenting;
  const [hasPlayed, setHasPlayed] = useState(false);
  if (position !== null && !hasPlayed) setHasPlayed(true);
  // The line keeps its room while it is empty, so that the charts do not jump when a run ends.
  const hasEpilogue = (hasPlayed || (detailed && !presenting)) && !trace.instance.dependent;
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
        {full || position !== null ? text : 'the search'}
      </output>
      {children}
      {hasEpilogue && <p className="epilogue">{at === last && aboutSettling(trace)}</p>}
    </div>
  );
}
