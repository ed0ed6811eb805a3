import type { ReactNode } from 'react';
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

function Band({ series, layout }: MarkProps<BandSeries>): ReactNode {
  const floor = layout.y.invert(layout.bottom);
  const ceiling = layout.y.invert(layout.top);
  const clamp = (y: number | null): number =>
    Math.min(ceiling, Math.max(floor, y ?? (series.open === 'up' ? ceiling : floor)));
  const outlines = stretches(
    series.points,
    ([, low, high]) => (low !== null || series.open !== undefined) && high !== null,
  ).map((stretch) =>
    linePath(
      [
        ...stretch.map(([x, low]) => [x, clamp(low)] as const),
        ...stretch.map(([x, , high]) => [x, clamp(high)] as const).reverse(),
      ],
      layout,
    ),
  );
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
