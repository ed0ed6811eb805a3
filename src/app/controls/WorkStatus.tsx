import { type ReactNode, useEffect, useState } from 'react';
import type { Method } from '../../core/methods.ts';
import { asOneWork, type CountedWork } from '../jobs/counted-work.ts';
import type { Work } from '../jobs/useJob.ts';
import { useLingering } from '../kit/useLingering.ts';
import { workspace } from '../state/store.ts';
import { inPageWords } from './wording.ts';

interface Props {
  /** `isSettling` says that the run has ended, and its order is being refined. */
  work: Work & { isSettling?: boolean };
  /** Points done and wanted, where that is known. */
  progress?: [number, number];
  /** The method in use, if the user can change it. Once `linearized` turns out slow, `accelerated` is offered. */
  method?: Method;
  onMethod?(method: Method): void;
}

const SLOW_SECONDS = 2;

function Elapsed({ method, onMethod }: Pick<Props, 'method' | 'onMethod'>): ReactNode {
  const [seconds, setSeconds] = useState(0);
  useEffect(() => {
    const started = performance.now();
    const timer = setInterval(() => setSeconds(Math.round((performance.now() - started) / 1000)), 1000);
    return () => clearInterval(timer);
  }, []);
  if (seconds === 0) return null;
  return (
    <>
      <span className="meaning">{seconds} s</span>
      {method === 'linearized' && seconds >= SLOW_SECONDS && (
        <button onClick={() => onMethod?.('accelerated')}>Use the faster method, accelerated</button>
      )}
    </>
  );
}

/** Progress with a cancel button, or what went wrong with a way to go on. It floats, so that nothing jumps. */
export function WorkStatus({ work, progress, ...choice }: Props): ReactNode {
  const { busy, trouble } = work;
  const count = progress ? ` ${progress[0]} of ${progress[1]}` : '';
  if (useLingering(busy)) {
    return (
      <div className="work-status" key="working">
        <progress aria-label="Progress" value={progress?.[0]} max={progress?.[1]} />
        <span>{work.isSettling ? 'Settling the order…' : `Solving…${count}`}</span>
        <Elapsed {...(!work.isSettling && choice)} />
        <button onClick={work.cancel}>Cancel</button>
      </div>
    );
  }
  if (!trouble) return null;
  if (trouble.state === 'cancelled') {
    return (
      <div className="work-status" role="status">
        <span>Cancelled{progress && ` after${count}`}.</span>
        <button onClick={work.retry}>{progress ? 'Resume' : 'Solve again'}</button>
      </div>
    );
  }
  return (
    <div className="work-status error" role="alert">
      <span>
        {trouble.state === 'refused'
          ? inPageWords(trouble.message, workspace().scenario)
          : `The solver crashed (${trouble.message}). A fresh one takes its place.`}
      </span>
      {trouble.state === 'failed' && <button onClick={work.retry}>Try again</button>}
    </div>
  );
}

/** Several batches as one, for one status line. */
export function together(...batches: CountedWork[]): Props {
  const work = asOneWork(...batches);
  return { work, progress: work.progress };
}
