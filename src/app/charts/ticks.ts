import { formatShort } from '../../core/format.ts';
import type { Axis } from './coordinates.ts';
import { type Font, widthOf, wrap } from './measure.ts';

/** A tick's value, and the lines of its label. */
export type Tick = [at: number, lines: string[]];

/** From one line of text to the next, in font sizes. */
export const LINE_HEIGHT = 1.25;

/** Numbers with the same unit and the same number of decimals. */
export function tickLabels({ ticks, log, root }: Pick<Axis, 'ticks' | 'log' | 'root'>): string[] {
  const step = ticks.length > 1 ? Math.abs(ticks[1] - ticks[0]) : 1;
  const largest = Math.max(...ticks.map(Math.abs));
  if (log || root || step < 1e-6 || largest >= 1e12) return ticks.map((tick) => formatShort(tick));
  const [unit, suffix] = step >= 1e5 ? [1e6, 'M'] : step >= 1e3 && largest >= 1e4 ? [1e3, 'k'] : [1, ''];
  const decimals = Math.max(0, -Math.floor(Math.log10(step / unit) + 1e-6));
  return ticks.map((tick) => (tick === 0 ? '0' : (tick / unit).toFixed(decimals).replace('-', '−') + suffix));
}

export function numberTicks(axis: Pick<Axis, 'ticks' | 'log' | 'root'>): Tick[] {
  return tickLabels(axis).map((label, i) => [axis.ticks[i], [label]]);
}

/**
 * Leaves ticks out until no two labels touch. Of evenly spaced ones it keeps every second, third and so on, 0 among them.
 * Of others it keeps each that is clear of the last one kept.
 */
export function thinOut(
  ticks: Tick[],
  pixelOf: (at: number) => number,
  sizeOf: (tick: Tick) => number,
): Tick[] {
  const zero = Math.max(
    0,
    ticks.findIndex(([at]) => at === 0),
  );
  const apart = (a: Tick, b: Tick): boolean =>
    Math.abs(pixelOf(a[0]) - pixelOf(b[0])) >= (sizeOf(a) + sizeOf(b)) / 2;
  const steps = ticks.slice(1).map(([at], i) => pixelOf(at) - pixelOf(ticks[i][0]));
  if (steps.some((step) => Math.abs(step - steps[0]) > 1)) {
    const kept = ticks.slice(0, 1);
    for (const tick of ticks.slice(1)) if (apart(kept[kept.length - 1], tick)) kept.push(tick);
    return kept;
  }
  for (let stride = 1; ; stride++) {
    const kept = ticks.filter((_, i) => (i - zero) % stride === 0);
    if (kept.every((tick, i) => i === 0 || apart(kept[i - 1], tick))) return kept;
  }
}

/** Names that stand `spacing` pixels apart, side by side on up to two lines. Null if one would have to be cut short. */
export function levelNames(names: string[], spacing: number, font: Font): Tick[] | null {
  const room = spacing - 0.5 * font.fontSize;
  // A long name may borrow the room that short neighbours leave.
  const spare = (name = ''): number => Math.max(0, room - widthOf(name, font));
  const ticks = names.map((name, i): Tick => [
    i + 1,
    wrap(name, room + Math.min(spare(names[i - 1]), spare(names[i + 1])), font),
  ]);
  return ticks.every(([, lines], i) => lines.join(' ') === names[i]) ? ticks : null;
}
