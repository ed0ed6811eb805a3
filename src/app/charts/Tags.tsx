import type { ReactNode } from 'react';
import { clamp } from '../../core/numerics/dense.ts';
import { type Layout, shorten } from './layout.ts';
import type { LinePoint, Point, Series } from './spec.ts';

type Box = [left: number, top: number, right: number, bottom: number];

const overlap = (a: Box, b: Box): number =>
  Math.max(0, Math.min(a[2], b[2]) - Math.max(a[0], b[0])) *
  Math.max(0, Math.min(a[3], b[3]) - Math.max(a[1], b[1]));

const DIRECTIONS = [
  [1, -1],
  [1, 1],
  [-1, -1],
  [-1, 1],
  [1, 0],
  [-1, 0],
  [0, -1],
  [0, 1],
];
/** In font sizes. */
const DISTANCES = [0.6, 2, 3.6, 5.2];
const MOST_OBSTACLES = 80;
/** In pixels along a line. */
const OBSTACLE_SPACING = 9;

/** Small boxes around what a label should not cover: markers, and points all along a line. */
function obstaclesOf(one: Series, { x, y, zoom, top, bottom }: Layout): Box[] {
  if (one.kind !== 'dots' && one.kind !== 'line' && one.kind !== 'text') return [];
  const points = (one.points as readonly LinePoint[]).flatMap(([across, up]) =>
    up === null ? [] : [[x(across), clamp(y(up), top - 50, bottom + 50)]],
  );
  const all =
    one.kind === 'line' && points.length < MOST_OBSTACLES / 2
      ? points.flatMap(([a, b], i) => {
          const [c, d] = points[i + 1] ?? [a, b];
          const count = Math.min(MOST_OBSTACLES, Math.ceil(Math.hypot(c - a, d - b) / OBSTACLE_SPACING)) || 1;
          return Array.from({ length: count }, (_, j) => [
            a + ((c - a) * j) / count,
            b + ((d - b) * j) / count,
          ]);
        })
      : points.filter((_, i) => i % Math.ceil(points.length / MOST_OBSTACLES) === 0);
  const reach = (one.kind === 'line' ? 5 : 8) * zoom;
  return all.map(([a, b]): Box => [a - reach, b - reach, a + reach, b + reach]);
}

function covered(box: Box, others: Box[]): number {
  let area = 0;
  for (let i = 0; i < others.length; i++) area += overlap(box, others[i]);
  return area;
}

/** The nearest place for a label that is inside the plot and covers least. `size` is that of its type. */
function placeFor(
  [x, y]: Point,
  [width, height]: Point,
  size: number,
  plot: Box,
  labels: Box[],
  obstacles: Box[],
): Box {
  let best: { box: Box; cost: number } = { box: [x, y, x + width, y + height], cost: Infinity };
  for (const distance of DISTANCES) {
    for (const [dx, dy] of DIRECTIONS) {
      const across = x + dx * (distance * size + width / 2);
      const down = y + dy * (distance * size + height / 2);
      const box: Box = [across - width / 2, down - height / 2, across + width / 2, down + height / 2];
      let cost = 20 * (width * height - overlap(box, plot) + covered(box, labels)) + 2 * distance * size;
      // This runs in every frame of a drag, so hopeless places are not held against the many obstacles.
      if (cost < best.cost) cost += covered(box, obstacles);
      if (cost < best.cost) best = { box, cost };
    }
  }
  return best.box;
}

/** The labels of the tagged series, each with a line to its mark. */
export function Tags({ series, layout }: { series: Series[]; layout: Layout }): ReactNode {
  const tagged = series.filter(({ tag }) => tag);
  if (tagged.length === 0) return null;
  const { left, right, top, bottom } = layout;
  const size = 0.95 * layout.fontSize;
  const obstacles = series.flatMap((one) => obstaclesOf(one, layout));
  const taken: Box[] = [];
  return tagged.toReversed().map(({ tag, label, colour }) => {
    const text = shorten(tag?.text ?? label, 34);
    const x = clamp(layout.x(tag?.at[0] ?? 0), left, right);
    const y = clamp(layout.y(tag?.at[1] ?? 0), top, bottom);
    if (Number.isNaN(x + y)) return null;
    const width = 0.52 * size * text.length;
    const height = 1.2 * size;
    const box = placeFor([x, y], [width, height], size, [left, top, right + size, bottom], taken, obstacles);
    taken.push(box);
    const ink = colour === 'var(--point)' || colour === 'var(--core)' ? 'var(--muted)' : colour;
    return (
      <g key={label} data-tag={label}>
        <path
          d={`M${x},${y}L${clamp(x, box[0], box[2])},${clamp(y, box[1], box[3])}`}
          stroke={ink}
          strokeWidth={0.8}
        />
        <text
          x={(box[0] + box[2]) / 2}
          y={(box[1] + box[3]) / 2}
          dy="0.35em"
          textAnchor="middle"
          fontSize={size}
          fill={ink}
          stroke="var(--paper)"
          strokeWidth={0.3 * size}
          strokeLinejoin="round"
          paintOrder="stroke"
        >
          {text}
        </text>
      </g>
    );
  });
}
