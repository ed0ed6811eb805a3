/** Changes this far apart, with the pointer up, are separate steps even if they come from one field. */
const PAUSE_MS = 1200;

export interface Gestures {
  /** Notes a change, and tells whether it begins a new gesture: a drag, or a run of keys in one field, is one. */
  begins(): boolean;
  isDragging(): boolean;
}

/** `onEnd` is called when the pointer lets go. */
export function watchGestures(onEnd: () => void): Gestures {
  let fresh = true;
  let dragging = false;
  let lastChange = 0;
  const listen = (type: string, listener: (event: Event) => void): void =>
    addEventListener(type, listener, true);

  listen('pointerdown', () => (fresh = dragging = true));
  listen('focusin', () => (fresh ||= !dragging));
  listen(
    'click',
    ({ target }) =>
      (fresh ||=
        target instanceof Element && target.closest('button, [type=checkbox], [type=radio]') !== null),
  );
  for (const type of ['pointerup', 'pointercancel']) {
    listen(type, () => {
      dragging = false;
      onEnd();
    });
  }
  // A native menu swallows the end of the press that opened it.
  listen('keydown', () => (dragging = false));
  listen('change', ({ target }) => (dragging &&= !(target instanceof HTMLSelectElement)));
  listen('popstate', () => (fresh = true));

  return {
    isDragging: () => dragging,
    begins() {
      const begins = fresh || (!dragging && performance.now() - lastChange > PAUSE_MS);
      fresh = false;
      lastChange = performance.now();
      return begins;
    },
  };
}
