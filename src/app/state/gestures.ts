/** Changes this far apart, with the pointer up, are separate steps even if they come from one field. */
const PAUSE_MS = 1200;

/**
 * Tells whether a change begins a new gesture: a drag, or a run of keys in one field, is one.
 * `onEnd` is called when the pointer lets go.
 */
export function watchGestures(onEnd: () => void): () => boolean {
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
  listen('popstate', () => (fresh = true));

  return () => {
    const begins = fresh || (!dragging && performance.now() - lastChange > PAUSE_MS);
    fresh = false;
    lastChange = performance.now();
    return begins;
  };
}
