import { useEffect, useState } from 'react';
import type { ChartSpec, DotSeries, LinePoint, Point, Series } from './spec.ts';

const GLIDE_MS = 320;
/** A longer series jumps: it would cost frames, and nobody could follow its points. */
const MOST_POINTS = 400;

const mix = (from: number, to: number, t: number): number => from + t * (to - from);
const mixPoint = (from: LinePoint, to: LinePoint, t: number): LinePoint =>
  from[1] === null || to[1] === null ? to : [mix(from[0], to[0], t), mix(from[1], to[1], t)];

/** Probability does not travel: it drains from some points and fills others. */
function shiftWeights(from: DotSeries, to: DotSeries, t: number): DotSeries {
  const all = new Map<string, [Point, number]>();
  for (const [{ points, weights }, share] of [
    [from, 1 - t],
    [to, t],
  ] as const)
    points.forEach((point, i) =>
      all.set(String(point), [point, (all.get(String(point))?.[1] ?? 0) + share * (weights?.[i] ?? 0)]),
    );
  return {
    ...to,
    points: [...all.values()].map(([point]) => point),
    weights: [...all.values()].map(([, weight]) => weight),
  };
}

/** A series on its way from an earlier one. A line that has grown draws itself out from its old end. */
export function between(from: Series | undefined, target: Series, t: number): Series {
  if (!from || from === target) return target;
  const tag =
    from.tag && target.tag
      ? { ...target.tag, at: mixPoint(from.tag.at, target.tag.at, t) as Point }
      : target.tag;
  const to = { ...target, tag };
  if (from.kind === 'rule' && to.kind === 'rule') return { ...to, at: mix(from.at, to.at, t) };
  if (from.kind === 'dots' && to.kind === 'dots' && to.weights) return shiftWeights(from, to, t);
  if ((to.kind !== 'line' && to.kind !== 'dots' && to.kind !== 'bars') || from.kind !== to.kind) return to;
  if (from.points.length === 0 || to.points.length > MOST_POINTS) return to;
  const last = from.points.length - 1;
  // Stems stand on their days, so only their heights move.
  const origin = (point: LinePoint, i: number): LinePoint =>
    to.kind === 'bars'
      ? [point[0], from.points.find(([x]) => x === point[0])?.[1] ?? 0]
      : from.points[Math.min(i, last)];
  return { ...to, points: to.points.map((point, i) => mixPoint(origin(point, i), point, t)) } as Series;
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
