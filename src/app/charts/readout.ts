import { type Layout, panelOf } from './layout.ts';
import type { Reading } from './marks/mark.ts';
import { markOf } from './marks/registry.ts';
import type { ChartSpec, Point } from './spec.ts';

const REACH_PIXELS = 24;

/** The numbers of the mark nearest to the pointer, if one is near. */
export function readout({ series }: ChartSpec, layout: Layout, pointer: Point): string | null {
  let shown: Reading | undefined;
  let nearest = REACH_PIXELS;
  for (const one of series) {
    const reading = markOf(one).readout?.(one, panelOf(one, layout), pointer);
    if (!reading) continue;
    if (reading.distance === undefined) {
      shown ??= reading;
    } else if (reading.distance <= nearest) {
      nearest = reading.distance;
      shown = reading;
    }
  }
  return shown?.text() ?? null;
}
