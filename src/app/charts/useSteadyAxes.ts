import { useEffect, useState } from 'react';
import { useBusy } from '../kit/busy.ts';
import type { Axis, ChartSpec } from './spec.ts';

const REST_MS = 200;
/** How far, as a share of its length, an axis may be from the one wanted and still serve for a moment. */
const LEEWAY = 0.6;

function serves(shown: Axis, wanted: Axis): boolean {
  const leeway = LEEWAY * (shown.domain[1] - shown.domain[0]);
  return (
    shown.title === wanted.title && shown.domain.every((end, i) => Math.abs(end - wanted.domain[i]) <= leeway)
  );
}

/**
 * The axes to draw, as the same objects for as long as they are the same. Those of a `steady` chart wait for input
 * to pause: moving marks are easier to follow against still axes, and redrawing axes is the dearest part of a frame.
 * While a mark is `held` they do not change at all, or it would run from under the pointer.
 */
export function useSteadyAxes(spec: ChartSpec, held: boolean): readonly [Axis, Axis] {
  const { x, y, steady } = spec;
  const [shown, setShown] = useState([x, y] as const);
  const behind = !held && JSON.stringify(shown) !== JSON.stringify([x, y]);
  if (behind && !(steady && serves(shown[0], x) && serves(shown[1], y))) setShown([x, y]);
  useBusy(behind);
  useEffect(() => {
    if (!behind) return;
    const timer = setTimeout(() => setShown([spec.x, spec.y]), REST_MS);
    return () => clearTimeout(timer);
  }, [behind, spec]);
  return shown;
}
