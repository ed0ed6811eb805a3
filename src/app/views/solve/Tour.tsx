import { type ReactNode, useEffect, useState } from 'react';
import type { Trace } from '../../../core/experiments/assemble.ts';
import type { Model } from '../../../core/models.ts';
import { Glossed } from '../../kit/Glossed.tsx';
import { Icon } from '../../kit/Icon.tsx';
import { seek } from '../../state/store.ts';
import { tourStops } from './tour-stops.ts';

interface Props {
  trace: Trace;
  follow(model: Model): void;
  onEnd(): void;
}

/** The tour outlines what it speaks of. */
export function Tour({ trace, follow, onEnd }: Props): ReactNode {
  const [index, setIndex] = useState(0);
  const stops = tourStops(trace);
  const at = Math.min(index, stops.length - 1);
  const { target, text } = stops[at];
  useEffect(() => {
    const element = document.querySelector(target);
    element?.classList.add('toured');
    return () => element?.classList.remove('toured');
  }, [target]);
  function go(next: number): void {
    const { position = null, model } = stops[next] ?? {};
    seek(position);
    if (model) follow(model);
    if (stops[next]) setIndex(next);
    else onEnd();
  }
  return (
    <section className="tour" aria-label="Tour">
      <p aria-live="polite">
        <b>
          {at + 1} of {stops.length}.
        </b>{' '}
        <Glossed>{text}</Glossed>
      </p>
      <button disabled={at === 0} onClick={() => go(at - 1)}>
        Back
      </button>
      <button className="primary" autoFocus onClick={() => go(at + 1)}>
        {at === stops.length - 1 ? 'Done' : 'Next'}
      </button>
      <button className="quiet" aria-label="End the tour" onClick={() => go(-1)}>
        <Icon name="close" />
      </button>
    </section>
  );
}
