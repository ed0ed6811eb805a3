import { formatNumber, formatSeconds } from '../core/format.ts';
import type { Progress } from '../core/problem/solve.ts';

/** Short work prints nothing. */
const EVERY_MS = 500;
const ERASE_LINE = '\r\x1b[K';

/** One line that is rewritten with the gap and the time so far, if there is a terminal to show it. */
export function progressLine(
  stream: { isTTY?: boolean; write(text: string): unknown },
  now = () => performance.now(),
) {
  const started = now();
  let [shown, best] = [started, Infinity];
  return {
    update({ k, lower, upper }: Progress): void {
      best = Math.min(best, upper ?? Infinity);
      if (!stream.isTTY || now() - shown < EVERY_MS) return;
      shown = now();
      const gap = lower === null || best === Infinity ? 'no gap yet' : `gap ${formatNumber(best - lower, 2)}`;
      stream.write(`${ERASE_LINE}Iteration ${k}, ${gap}, ${formatSeconds((shown - started) / 1000)}`);
    },
    clear: (): void => void (shown > started && stream.write(ERASE_LINE)),
  };
}
