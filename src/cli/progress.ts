import { formatNumber, formatSeconds } from '../core/format.ts';
import type { Progress } from '../core/problem/solve.ts';

const EVERY_MS = 500;
const ERASE_LINE = '\r\x1b[K';

type Stream = { isTTY?: boolean; write(text: string): unknown };

/** Rewrites one line, if there is a terminal to show it. */
export const statusLine =
  (stream: Stream) =>
  (text: string): void =>
    void (stream.isTTY && stream.write(ERASE_LINE + text));

/** One line that is rewritten with the gap and the time so far, if there is a terminal to show it. */
export function progressLine(stream: Stream, now = () => performance.now()) {
  const started = now();
  let shown = started;
  let best = Infinity;
  // On the largest tables the first iteration alone takes seconds.
  if (stream.isTTY) stream.write('Solving…');
  return {
    update({ k, lower, upper }: Progress): void {
      best = Math.min(best, upper ?? Infinity);
      if (!stream.isTTY || now() - shown < EVERY_MS) return;
      shown = now();
      const gap = lower === null || best === Infinity ? 'no gap yet' : `gap ${formatNumber(best - lower, 2)}`;
      stream.write(`${ERASE_LINE}Iteration ${k}, ${gap}, ${formatSeconds((shown - started) / 1000)}`);
    },
    clear: (): void => statusLine(stream)(''),
  };
}
