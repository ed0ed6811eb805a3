import { useEffect, useState } from 'react';
import { mixPoint } from './marks/points.ts';
import { markOf } from './marks/registry.ts';
import type { ChartSpec, Series } from './spec.ts';

const GLIDE_MS = 320;

/** A series and its tag on their way from an earlier one. */
export function between(from: Series | undefined, target: Series, t: number): Series {
  if (!from || from === target || from.panel !== target.panel) return target;
  const tag =
    from.tag && target.tag ? { ...target.tag, at: mixPoint(from.tag.at, target.tag.at, t) } : target.tag;
  const to = { ...target, tag };
  if (from.kind !== to.kind) return to;
  return markOf(to).between?.(from, to, t) ?? to;
}

/** The series to draw now. They glide when the playback moves, and jump when anything else does. */
export function useGlide({ series, frame }: ChartSpec): Series[] {
  const [state, setState] = useState({ frame, series, from: series, t: 1 });
  if (state.series !== series) {
    const moved = state.frame !== frame && !matchMedia('(prefers-reduced-motion: reduce)').matches;
    setState(moved ? { frame, series, from: state.series, t: 0 } : { ...state, frame, series });
  }
  const gliding = state.t < 1;
  useEffect(() => {
    if (!gliding) return;
    const started = performance.now();
    let request = requestAnimationFrame(function tick() {
      setState((old) => ({ ...old, t: Math.min(1, (performance.now() - started) / GLIDE_MS) }));
      request = requestAnimationFrame(tick);
    });
    return () => cancelAnimationFrame(request);
  }, [gliding, state.frame]);
  const eased = state.t * (2 - state.t);
  return gliding
    ? series.map((one) =>
        between(
          state.from.find(({ label }) => label === one.label),
          one,
          eased,
        ),
      )
    : series;
}
