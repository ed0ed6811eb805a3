import type { ReactNode } from 'react';
import type { Point } from '../coordinates.ts';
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
  /** Where the bars start, and the height of a y of 1. */
  base?: number;
  stretch?: number;
  hollow?: boolean;
}

function Bars({ series, layout }: MarkProps<BarSeries>): ReactNode {
  const { points, colour, width, hollow, offset = 0, base = 0, stretch = 1 } = series;
  const half = width === undefined ? 3 * layout.zoom : layout.x(width / 2) - layout.x(0);
  const d = points.map(([x, y]) =>
    boxPath(
      layout.x(x + offset) - half,
      layout.x(x + offset) + half,
      layout.y(base),
      layout.y(base + stretch * y),
    ),
  );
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
  // Stretched bars are probabilities, which the y axis does not measure.
  rows: ({ points, stretch }) =>
    stretch === undefined
      ? { rows: points.map((point) => [...point]), extra: [] }
      : { rows: points.map(([x, p]) => [x, null, p]), extra: ['Probability'] },
  columns: ({ label, points, stretch }) => (stretch === undefined ? asColumn(label, points) : undefined),
  readout(series, layout, pointer) {
    const { offset = 0, base = 0, stretch = 1 } = series;
    return nearestPoint(series, layout, pointer, ([x, y]) => [x + offset, base + stretch * y]);
  },
  // Stems stand on their days, so only their heights move.
  between: (from, to, t) =>
    glidePoints(from, to, t, ([x]) => [x, from.points.find(([old]) => old === x)?.[1] ?? 0]),
};
