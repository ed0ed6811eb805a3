import type { ReactNode } from 'react';
import type { Point } from '../coordinates.ts';
import type { BaseSeries, Mark, MarkProps } from './mark.ts';
import { SWATCH } from './swatches.tsx';

export interface ArrowSeries extends BaseSeries {
  kind: 'arrows';
  arrows: readonly (readonly [from: Point, to: Point])[];
}

function Arrows({ series: { arrows, colour }, layout: { x, y, zoom } }: MarkProps<ArrowSeries>): ReactNode {
  const d = arrows.map(([from, to]) => {
    const across = x(to[0]) - x(from[0]);
    const down = y(to[1]) - y(from[1]);
    const head = Math.min(5 * zoom, Math.hypot(across, down));
    const barb = (turn: number): string => {
      const angle = Math.atan2(down, across) + turn;
      return `${x(to[0]) - head * Math.cos(angle)},${y(to[1]) - head * Math.sin(angle)}`;
    };
    return `M${x(from[0])},${y(from[1])}l${across},${down}M${barb(0.5)}L${x(to[0])},${y(to[1])}L${barb(-0.5)}`;
  });
  return <path d={d.join('')} fill="none" stroke={colour} strokeWidth={1.2 * zoom} strokeLinejoin="round" />;
}

export const arrows: Mark<ArrowSeries> = {
  Draw: Arrows,
  Swatch: ({ series }) => (
    <path
      d={`M2,${SWATCH.height / 2}h21m-5,-3l5,3l-5,3`}
      fill="none"
      stroke={series.colour}
      strokeWidth={1.3}
    />
  ),
  rows: (series) =>
    series.flag
      ? { rows: series.arrows.map(([from, to]) => [from[0], null, to[0]]), extra: ['Moved across to'] }
      : {
          rows: series.arrows.map(([from, to]) => [...from, ...to]),
          extra: ['Moved across to', 'Moved up to'],
        },
};
