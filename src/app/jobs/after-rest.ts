/** A hidden page has no frames, and must not wait for one for ever. */
const LONGEST_FRAME_MS = 150;

/**
 * Calls `action` in the first frame after a delay, unless the function that this returns is called first. A browser hands
 * over the moves of a drag just before each frame. So however slow the frames are, a drag that goes on can always cancel.
 */
export function afterRest(delayMs: number, action: () => void): () => void {
  let frame = 0;
  let timer = setTimeout(() => {
    frame = requestAnimationFrame(act);
    timer = setTimeout(act, LONGEST_FRAME_MS);
  }, delayMs);
  function cancel(): void {
    clearTimeout(timer);
    cancelAnimationFrame(frame);
  }
  function act(): void {
    cancel();
    action();
  }
  return cancel;
}
