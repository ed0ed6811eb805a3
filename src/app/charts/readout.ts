import { formatNumber, formatShort } from '../../core/format.ts';
import type { Layout } from './layout.ts';
import type { ChartSpec, Point } from './spec.ts';

const REACH_PIXELS = 24;

export const nearestIndex = (values: readonly number[], target: number): number =>
  values.reduce(
    (best, value, i) => (Math.abs(value - target) < Math.abs(values[best] - target) ? i : best),
    0,
  );

/** The numbers of the mark nearest to the pointer, if one is near. */
export function readout({ series }: ChartSpec, layout: Layout, [across, down]: Point): string | null {
  let text: string | null = null;
  let nearest = REACH_PIXELS;
  for (const one of series) {
    if (one.kind === 'heat') {
      const column = nearestIndex(one.xs, layout.x.invert(across));
      const row = nearestIndex(one.ys, layout.y.invert(down));
      const value = one.values[row * one.xs.length + column];
      if (value !== null)
        text ??= `${formatNumber(value)} at (${formatShort(one.xs[column])}, ${formatShort(one.ys[row])})`;
    }
    if (one.flag) continue;
    if (one.kind !== 'dots' && one.kind !== 'bars' && (one.kind !== 'line' || one.guide)) continue;
    for (const [i, [x, y]] of one.points.entries()) {
      if (y === null) continue;
      const drawn =
        one.kind === 'bars' ? [x + (one.offset ?? 0), (one.base ?? 0) + (one.stretch ?? 1) * y] : [x, y];
      const distance = Math.hypot(layout.x(drawn[0]) - across, layout.y(drawn[1]) - down);
      if (!(distance <= nearest)) continue;
      nearest = distance;
      const weight =
        one.kind === 'dots' && one.weights ? `, probability ${formatShort(one.weights[i], 3)}` : '';
      text = `${one.label}: (${formatShort(x)}, ${formatNumber(y)})${weight}`;
    }
  }
  return text;
}
