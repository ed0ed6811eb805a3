import type { ReactNode } from 'react';
import type { Box, Point } from '../coordinates.ts';
import type { Layout } from '../layout.ts';
import type { BaseSeries, Mark, MarkProps } from './mark.ts';
import { asColumn, glidePoints, nearestPoint } from './points.ts';
import { boxPath } from './shapes.ts';
import { BoxSwatch } from './swatches.tsx';

export interface BarSeries extends BaseSeries {
  kind: 'bars';
  points: readonly Point[];
  /** In x units; without it the bars are thin stems. */
  width?: number;
  /** Moves the bars sideways, in x units, to stand beside others. */
  offset?: number;
  /** That of a stem, in pixels. */
  thickness?: number;
  hollow?: boolean;
}

const THICKNESS = 6;

function boxesOf(
  { points, width, offset = 0, thickness = THICKNESS }: BarSeries,
  { x, y, zoom }: Layout,
): Box[] {
  const half = width === undefined ? (thickness * zoom) / 2 : x(width / 2) - x(0);
  return points.map(([across, up]) => [
    x(across + offset) - half,
    Math.min(y(0), y(up)),
    x(across + offset) + half,
    Math.max(y(0), y(up)),
  ]);
}

function Bars({ series, layout }: MarkProps<BarSeries>): ReactNode {
  const { colour, hollow } = series;
  const d = boxesOf(series, layout).map(([left, top, right, bottom]) => boxPath(left, right, bottom, top));
  return (
    <path
      d={d.join('')}
      fill={hollow ? 'none' : colour}
      stroke={hollow ? colour : 'none'}
      strokeWidth={2 * layout.zoom}
    />
  );
}

export const bars: Mark<BarSeries> = {
  Draw: Bars,
  Swatch: ({ series: { colour, hollow } }) =>
    hollow ? <BoxSwatch fill="none" stroke={colour} /> : <BoxSwatch fill={colour} />,
  rows: ({ points }) => ({ rows: points.map((point) => [...point]), extra: [] }),
  columns: ({ label, points }) => asColumn(label, points),
  readout: (series, layout, pointer) =>
    nearestPoint(series, layout, pointer, ([x, y]) => [x + (series.offset ?? 0), y]),
  // A stem is so thin that covering it would otherwise cost a label next to nothing.
  obstacles: (series, layout) =>
    boxesOf({ ...series, thickness: 3 * (series.thickness ?? THICKNESS) }, layout),
  // Stems stand on their days, so only their heights move.
  between: (from, to, t) =>
    glidePoints(from, to, t, ([x]) => [x, from.points.find(([old]) => old === x)?.[1] ?? 0]),
};
