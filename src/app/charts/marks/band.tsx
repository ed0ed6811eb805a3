import type { ReactNode } from 'react';
import { clamp } from '../../../core/numerics/dense.ts';
import type { LinePoint, Point } from '../coordinates.ts';
import type { BaseSeries, Column, Mark, MarkProps } from './mark.ts';
import { flip } from './points.ts';
import { linePath, stretches } from './shapes.ts';
import { BoxSwatch } from './swatches.tsx';

export interface BandSeries extends BaseSeries {
  kind: 'band';
  /** A missing low end is drawn off the plot, on this side. */
  open?: 'down' | 'up';
  points: readonly (readonly [x: number, low: number | null, high: number | null])[];
}

/** One edge of a band, cut off at the plot's floor and ceiling. It meets them where its line does. */
export function edgeWithin(points: LinePoint[], floor: number, ceiling: number, open: number): Point[] {
  const edge: Point[] = [];
  points.forEach(([x, y], i) => {
    const [x0, y0] = points[i - 1] ?? [x, y];
    // There is no line to or from a missing end, so the edge stays off the plot all the way.
    if (y === null && y0 !== null) edge.push([x0, open]);
    if (y !== null && y0 === null) edge.push([x, open]);
    if (y !== null && y0 !== null) {
      const crossed = [floor, ceiling].filter((level) => (y0 - level) * (y - level) < 0);
      for (const level of y > y0 ? crossed : crossed.reverse())
        edge.push([x0 + ((x - x0) * (level - y0)) / (y - y0), level]);
    }
    edge.push([x, clamp(y ?? open, floor, ceiling)]);
  });
  return edge;
}

function Band({ series, layout }: MarkProps<BandSeries>): ReactNode {
  const floor = layout.y.invert(layout.bottom);
  const ceiling = layout.y.invert(layout.top);
  const open = series.open === 'up' ? ceiling : floor;
  const outlines = stretches(
    series.points,
    ([, low, high]) => (low !== null || series.open !== undefined) && high !== null,
  ).map((stretch) => {
    const edgeOf = (end: 1 | 2): Point[] =>
      edgeWithin(
        stretch.map((point) => [point[0], point[end]]),
        floor,
        ceiling,
        open,
      );
    return linePath([...edgeOf(1), ...edgeOf(2).reverse()], layout);
  });
  return <path d={outlines.join('')} fill={series.colour} fillOpacity={0.16} />;
}

const endOf = ({ label, points }: BandSeries, word: string, pick: typeof Math.min): Column => ({
  heading: `${label}, ${word}`,
  values: new Map(points.map(([x, a, b]) => [x, a === null || b === null ? null : pick(a, b)])),
});

export const band: Mark<BandSeries> = {
  Draw: Band,
  Swatch: ({ series }) => <BoxSwatch fill={series.colour} fillOpacity={0.2} />,
  rows: ({ points }, yTitle) => ({
    rows: points.map((point) => [...point]),
    extra: [`${yTitle}, other end`],
  }),
  // An open band only shades the space between two lines.
  columns: (series) =>
    series.open ? [] : [endOf(series, 'least', Math.min), endOf(series, 'most', Math.max)],
  mirror: (series) => ({
    ...series,
    open: series.open && 'up',
    points: series.points.map(([x, low, high]) => [x, flip(low), flip(high)]),
  }),
};
