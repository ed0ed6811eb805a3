import type { LinePoint } from '../coordinates.ts';
import type { Layout } from '../layout.ts';

export type Marker = 'circle' | 'square' | 'diamond' | 'triangle' | 'star' | 'cross';

/** Far outside any plot, yet small enough for renderers to clip correctly. */
const FAR = 1e5;

export const pixel = (value: number): number => Math.round(10 * Math.max(-FAR, Math.min(FAR, value))) / 10;

const star = Array.from({ length: 10 }, (_, i) => {
  const radius = i % 2 ? 0.62 : 1.5;
  const angle = (i * Math.PI) / 5;
  return [radius * Math.sin(angle), -radius * Math.cos(angle)];
});
const arm = [
  [0, -0.4],
  [0.7, -1.1],
  [1.1, -0.7],
];

/** Corners for a radius of 1, with about the area of that circle. */
const CORNERS: Record<Exclude<Marker, 'circle'>, number[][]> = {
  square: [
    [-0.886, -0.886],
    [0.886, -0.886],
    [0.886, 0.886],
    [-0.886, 0.886],
  ],
  diamond: [
    [0, -1.253],
    [1.253, 0],
    [0, 1.253],
    [-1.253, 0],
  ],
  triangle: [
    [0, -1.555],
    [1.347, 0.778],
    [-1.347, 0.778],
  ],
  star,
  cross: [
    ...arm,
    ...arm.map(([x, y]) => [-y, x]),
    ...arm.map(([x, y]) => [-x, -y]),
    ...arm.map(([x, y]) => [y, -x]),
  ],
};

/** Markers are path data, so that a whole series is one element. */
export function markerPath(marker: Marker, x: number, y: number, radius: number): string {
  if (marker !== 'circle')
    return `M${CORNERS[marker].map(([dx, dy]) => `${pixel(x + radius * dx)},${pixel(y + radius * dy)}`).join('L')}Z`;
  const r = pixel(radius);
  return `M${pixel(x - r)},${pixel(y)}a${r},${r} 0 1 0 ${2 * r},0a${r},${r} 0 1 0 ${-2 * r},0`;
}

export const boxPath = (x0: number, x1: number, y0: number, y1: number): string =>
  `M${pixel(x0)},${pixel(y0)}H${pixel(x1)}V${pixel(y1)}H${pixel(x0)}Z`;

/** The unbroken stretches of a list. */
export function stretches<Item>(items: readonly Item[], drawn: (item: Item) => boolean): Item[][] {
  const found: Item[][] = [[]];
  for (const item of items) {
    if (drawn(item)) found[found.length - 1].push(item);
    else found.push([]);
  }
  return found.filter((stretch) => stretch.length > 0);
}

export const isDrawn = (point: LinePoint): point is readonly [number, number] => Number.isFinite(point[1]);

/** A lone point becomes a dot, by the round cap of a line of no length. */
export function linePath(points: readonly LinePoint[], { x, y }: Layout): string {
  return stretches(points, isDrawn)
    .map(
      (stretch) =>
        `M${stretch.map((point) => `${pixel(x(point[0]))},${pixel(y(point[1] ?? 0))}`).join('L')}${stretch.length === 1 ? 'h0' : ''}`,
    )
    .join('');
}

export const dashArray = (dash: string | undefined, width: number): string | undefined =>
  dash
    ?.split(' ')
    .map((length) => Number(length) * width)
    .join(' ');
