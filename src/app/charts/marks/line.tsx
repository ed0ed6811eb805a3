import type { ReactNode } from 'react';
import type { LinePoint, Point } from '../coordinates.ts';
import { Dots } from './dots.tsx';
import type { BaseSeries, Mark, MarkProps } from './mark.ts';
import {
  asColumn,
  boxesAround,
  flip,
  glidePoints,
  MOST_OBSTACLES,
  nearestPoint,
  pixelsOf,
  thinned,
} from './points.ts';
import { dashArray, isDrawn, linePath, type Marker } from './shapes.ts';
import { MarkerSwatch, StrokeSwatch } from './swatches.tsx';

export interface LineSeries extends BaseSeries {
  kind: 'line';
  points: readonly LinePoint[];
  width?: number;
  /** In line widths. */
  dash?: string;
  marker?: Marker;
  hollow?: boolean;
  /** Tints what it encloses. */
  filled?: boolean;
  /** Geometry rather than data, such as an ellipse: not read out under the pointer. */
  guide?: boolean;
}

const LINE_WIDTH = 2.6;
/** In pixels along a line. */
const OBSTACLE_SPACING = 9;

function Line({ series, layout }: MarkProps<LineSeries>): ReactNode {
  const { points, colour, marker, hollow } = series;
  const width = (series.width ?? LINE_WIDTH) * layout.zoom;
  // On a long line every point's marker would merge into a blot.
  const spacing = points.length > 1 ? Math.abs(layout.x(points[1][0]) - layout.x(points[0][0])) : Infinity;
  const stride = Math.max(1, Math.ceil((11 * layout.zoom) / (spacing || Infinity)));
  const marked = marker
    ? points.filter((_, i) => i % stride === 0 || i === points.length - 1).filter(isDrawn)
    : [];
  return (
    <>
      <path
        d={linePath(points, layout)}
        fill={series.filled ? colour : 'none'}
        fillOpacity={series.filled ? 0.1 : undefined}
        stroke={colour}
        strokeWidth={width}
        strokeDasharray={dashArray(series.dash, width)}
        strokeLinejoin="round"
        strokeLinecap={series.dash ? 'butt' : 'round'}
      />
      {marker && (
        <Dots series={{ ...series, kind: 'dots', points: marked, marker, hollow, size: 7 }} layout={layout} />
      )}
    </>
  );
}

/** The corners of a line, and points all along the way between them. */
function filledIn(corners: Point[]): Point[] {
  return corners.flatMap(([x0, y0], i) => {
    const [x1, y1] = corners[i + 1] ?? [x0, y0];
    const count = Math.min(MOST_OBSTACLES, Math.ceil(Math.hypot(x1 - x0, y1 - y0) / OBSTACLE_SPACING)) || 1;
    return Array.from({ length: count }, (_, j): Point => [
      x0 + ((x1 - x0) * j) / count,
      y0 + ((y1 - y0) * j) / count,
    ]);
  });
}

export const line: Mark<LineSeries> = {
  Draw: Line,
  Swatch: ({ series: { colour, width = LINE_WIDTH, dash, marker, hollow } }) => (
    <>
      <StrokeSwatch colour={colour} width={width} dash={dash} />
      {marker && <MarkerSwatch colour={colour} marker={marker} radius={3.5} hollow={hollow} />}
    </>
  ),
  rows: ({ points, guide }) => ({
    rows: points.filter(([, y]) => !guide || y !== null).map((point) => [...point]),
    extra: [],
  }),
  columns: ({ label, points, guide }) => (guide ? [] : asColumn(label, points)),
  readout: (series, layout, pointer) => (series.guide ? undefined : nearestPoint(series, layout, pointer)),
  obstacles({ points }, layout) {
    const pixels = pixelsOf(points, layout);
    const along = pixels.length < MOST_OBSTACLES / 2 ? filledIn(pixels) : thinned(pixels);
    return boxesAround(along, 5 * layout.zoom);
  },
  mirror: (series) => ({ ...series, points: series.points.map(([x, y]) => [x, flip(y)]) }),
  between: glidePoints,
};
