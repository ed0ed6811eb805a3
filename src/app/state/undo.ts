import { useDisplay } from '../kit/display.ts';
import { watchGestures } from './gestures.ts';
import { addressOf } from './routing.ts';
import { sameWorkspace } from './saving.ts';
import type { State } from './store.ts';

/** Between rewrites of the address while a key is held or a run plays. */
const THROTTLE_MS = 600;
/** Safari throws beyond 100 writes in 30 s. Past this many, steps wait and are merged. */
const ALLOWANCE = { writes: 80, ms: 30_000 };

/** A frame shares its host's history, so a step of ours would swallow a press of the host's Back button. */
export const isGuest = (): boolean => useDisplay.getState().embedded || window.top !== window;

export interface Undo {
  /** Notes a change by the user. */
  record(state: State, before: State): void;
  /** Shows a state that came from the address, in its full form. */
  arrive(state: State): void;
  /** Drops what is not yet written, as the browser has gone to another entry. */
  leave(): void;
}

/** Keeps the address in step with the state, one entry of history to a gesture, which makes Back an undo. */
export function startUndo(): Undo {
  let pending: { state: State; newStep: boolean } | null = null;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const writes: number[] = [];

  function wait(): void {
    timer ??= setTimeout(() => {
      timer = undefined;
      if (!gestures.isDragging()) flush();
    }, THROTTLE_MS);
  }

  function flush(): void {
    if (!pending) return;
    wait();
    while (performance.now() - writes[0] > ALLOWANCE.ms) writes.shift();
    if (writes.length >= ALLOWANCE.writes) return;
    const { state, newStep } = pending;
    const address = addressOf(state);
    pending = null;
    if (address === location.hash) return;
    writes.push(performance.now());
    try {
      history[newStep && !isGuest() ? 'pushState' : 'replaceState'](null, '', address);
    } catch {
      // Some sandboxed frames forbid it; the page works without.
    }
  }

  const gestures = watchGestures(flush);
  addEventListener('pagehide', flush);
  return {
    record(state, before) {
      const edited =
        state.options !== before.options ||
        !sameWorkspace(state.main, before.main) ||
        !sameWorkspace(state.dependent, before.dependent);
      // Playback alone is never a step of history.
      const newStep = (edited && gestures.begins()) || state.view !== before.view;
      if (newStep) flush();
      pending = { state, newStep: newStep || (pending?.newStep ?? false) };
      // Rewriting the address costs the browser frames, so a drag does it at its start and its end.
      if (newStep || (timer === undefined && !gestures.isDragging())) flush();
    },
    arrive(state) {
      pending = { state, newStep: false };
      flush();
    },
    leave: () => void (pending = null),
  };
}
