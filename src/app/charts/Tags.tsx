import type { ReactNode } from 'react';
import { clamp, sum } from '../../core/numerics/dense.ts';
import { type Layout, shorten } from './layout.ts';
import type { LinePoint, Series } from './spec.ts';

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

/** Small boxes around what a label should not cover: markers, and points along the lines. */
function obstaclesOf(series: Series[], { x, y, zoom }: Layout): Box[] {
  return series.flatMap((one) => {
    if (one.kind !== 'dots' && one.kind !== 'line' && one.kind !== 'text') return [];
    const points = (one.points as readonly LinePoint[]).flatMap(([across, up]) =>
      up === null ? [] : [[x(across), y(up)]],
    );
    const between =
      one.kind === 'line' && points.length < 30
        ? points
            .slice(1)
            .flatMap(([a, b], i) =>
              [0.25, 0.5, 0.75].map((t) => [a + t * (points[i][0] - a), b + t * (points[i][1] - b)]),
            )
        : [];
    const all = [...points, ...between];
    const reach = (one.kind === 'line' ? 3 : 8) * zoom;
    return all
      .filter((_, i) => i % Math.ceil(all.length / MOST_OBSTACLES) === 0)
      .map(([a, b]): Box => [a - reach, b - reach, a + reach, b + reach]);
  });
}

/** Each label takes the nearest place that is inside the plot and covers least, with a line to its mark. */
export function Tags({ series, layout }: { series: Series[]; layout: Layout }): ReactNode {
  const tagged = series.filter(({ tag }) => tag);
  if (tagged.length === 0) return null;
  const { left, right, top, bottom } = layout;
  const size = 0.95 * layout.fontSize;
  const obstacles = obstaclesOf(series, layout);
  const taken: Box[] = [];
  return tagged.toReversed().map(({ tag, label, colour }) => {
    const text = shorten(tag?.text ?? label, 34);
    const [x, y] = [
      clamp(layout.x(tag?.at[0] ?? 0), left, right),
      clamp(layout.y(tag?.at[1] ?? 0), top, bottom),
    ];
    if (Number.isNaN(x + y)) return null;
    const [width, height] = [0.52 * size * text.length, 1.2 * size];
    const options = DISTANCES.flatMap((distance) =>
      DIRECTIONS.map(([dx, dy]) => {
        const [across, down] = [
          x + dx * (distance * size + width / 2),
          y + dy * (distance * size + height / 2),
        ];
        const box: Box = [across - width / 2, down - height / 2, across + width / 2, down + height / 2];
        const covered = (boxes: Box[]): number => sum(boxes.map((other) => overlap(box, other)));
        const outside = width * height - overlap(box, [left, top, right + size, bottom]);
        return { box, cost: 20 * (outside + covered(taken)) + covered(obstacles) + distance * size };
      }),
    );
    const { box } = options.reduce((best, next) => (next.cost < best.cost ? next : best));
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
