// What the kinds of mark that are lists of points have in common.
import { formatNumber, formatShort } from '../../../core/format.ts';
import { clamp } from '../../../core/numerics/dense.ts';
import type { Box, LinePoint, Point } from '../coordinates.ts';
import type { Layout } from '../layout.ts';
import type { BaseSeries, Column, Reading } from './mark.ts';

/** Subtracting from 0 never gives −0. */
export const flip = (y: number | null): number | null => (y === null ? y : 0 - y);

/** The points as one column, unless several share an x. One repeat is allowed, as at a step. */
export function asColumn(heading: string, points: readonly LinePoint[]): Column[] | undefined {
  const values = new Map(points);
  return values.size >= points.length - 1 ? [{ heading, values }] : undefined;
}

/** Reads out the point nearest to the pointer, and gives its index. `drawnAt` says where a point stands on the axes. */
export function nearestPoint(
  { label, points, flag }: BaseSeries & { points: readonly LinePoint[] },
  layout: Layout,
  [across, down]: Point,
  drawnAt = (point: Point): Point => point,
): (Reading & { index: number }) | undefined {
  if (flag) return;
  let nearest: { index: number; x: number; y: number } | undefined;
  let least = Infinity;
  for (const [index, [x, y]] of points.entries()) {
    if (y === null) continue;
    const drawn = drawnAt([x, y]);
    const distance = Math.hypot(layout.x(drawn[0]) - across, layout.y(drawn[1]) - down);
    if (distance <= least) {
      least = distance;
      nearest = { index, x, y };
    }
  }
  if (!nearest) return;
  const { index, x, y } = nearest;
  return { index, distance: least, text: () => `${label}: (${formatShort(x)}, ${formatNumber(y)})` };
}

/** Labels are placed in every frame of a drag, so a long series is thinned out to this many obstacles. */
export const MOST_OBSTACLES = 80;

/** The pixels of the points that are drawn. One that is far off the plot is brought to just outside it. */
export const pixelsOf = (points: readonly LinePoint[], { x, y, top, bottom }: Layout): Point[] =>
  points.flatMap(([across, up]): Point[] =>
    up === null ? [] : [[x(across), clamp(y(up), top - 50, bottom + 50)]],
  );

export const thinned = (pixels: Point[]): Point[] =>
  pixels.filter((_, i) => i % Math.ceil(pixels.length / MOST_OBSTACLES) === 0);

export const boxesAround = (pixels: Point[], reach: number): Box[] =>
  pixels.map(([x, y]) => [x - reach, y - reach, x + reach, y + reach]);

/** A longer series jumps: it would cost frames, and nobody could follow its points. */
const MOST_GLIDING_POINTS = 400;

export const mix = (from: number, to: number, t: number): number => from + t * (to - from);

export const mixPoint = <P extends LinePoint>(from: LinePoint, to: P, t: number): P | Point =>
  from[1] === null || to[1] === null ? to : [mix(from[0], to[0], t), mix(from[1], to[1], t)];

/** Moves each point from its `origin`, by default the old point of its index. So a line that has grown draws itself out from its old end. */
export function glidePoints<S extends { points: readonly LinePoint[] }>(
  from: S,
  to: S,
  t: number,
  origin = (_: LinePoint, i: number): LinePoint => from.points[Math.min(i, from.points.length - 1)],
): S {
  if (from.points.length === 0 || to.points.length > MOST_GLIDING_POINTS) return to;
  return { ...to, points: to.points.map((point, i) => mixPoint(origin(point, i), point, t)) };
}
