import type { ReactNode } from 'react';
import { clamp } from '../../core/numerics/dense.ts';
import type { Box } from './coordinates.ts';
import { type Layout, shorten } from './layout.ts';
import { markOf } from './marks/registry.ts';
import type { Point, Series } from './spec.ts';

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
  const obstacles = series.flatMap((one) => markOf(one).obstacles?.(one, layout) ?? []);
  const taken: Box[] = [];
  return tagged.toReversed().map(({ tag, label, colour }) => {
    const text = shorten(tag?.text ?? label, 34);
    const x = clamp(layout.x(tag?.at[0] ?? 0), left, right);
    const y = clamp(layout.y(tag?.at[1] ?? 0), top, bottom);
    if (Number.isNaN(x + y)) return null;
    const width = 0.52 * size * text.length;
    const height = 1.2 * size;
    const box = placeFor(
      [x, y],
      [width, height],
      size,
      [left, top, layout.rightTicks.length > 0 ? right : right + size, bottom],
      taken,
      obstacles,
    );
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
