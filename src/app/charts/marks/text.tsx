import type { ReactNode } from 'react';
import type { BaseSeries, Mark, MarkProps } from './mark.ts';
import { boxesAround, pixelsOf, thinned } from './points.ts';

export interface TextSeries extends BaseSeries {
  kind: 'text';
  points: readonly (readonly [x: number, y: number, text: string])[];
}

function Text({ series, layout }: MarkProps<TextSeries>): ReactNode {
  return series.points.map(([x, y, words], i) => (
    <text
      key={i}
      x={layout.x(x)}
      y={layout.y(y)}
      dy="-0.4em"
      textAnchor="middle"
      fontSize={0.92 * layout.fontSize}
      fill={series.colour}
      stroke="var(--paper)"
      strokeWidth={3}
      paintOrder="stroke"
    >
      {words}
    </text>
  ));
}

export const text: Mark<TextSeries> = {
  Draw: Text,
  rows: () => ({ rows: [], extra: [] }),
  obstacles: ({ points }, layout) => boxesAround(thinned(pixelsOf(points, layout)), 8 * layout.zoom),
};
