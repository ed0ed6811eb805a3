import { useEffect, useState } from 'react';
import { useBusy } from '../kit/busy.ts';
import type { Axes, Axis, ChartSpec } from './spec.ts';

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
export function useSteadyAxes(spec: ChartSpec, held: boolean): Axes {
  const { x, y, strip, steady } = spec;
  const [shown, setShown] = useState<Axes>({ x, y, strip });
  // A panel that comes or goes cannot wait, as its series would be drawn against another's axis.
  const samePanels = shown.strip?.title === strip?.title;
  const behind = !(held && samePanels) && JSON.stringify(shown) !== JSON.stringify({ x, y, strip });
  if (behind && !(steady && samePanels && serves(shown.x, x) && serves(shown.y, y)))
    setShown({ x, y, strip });
  useBusy(behind);
  useEffect(() => {
    if (!behind) return;
    const timer = setTimeout(() => setShown({ x: spec.x, y: spec.y, strip: spec.strip }), REST_MS);
    return () => clearTimeout(timer);
  }, [behind, spec]);
  return shown;
}
