import { type ReactNode, useId } from 'react';
import type { BaseSeries, Mark, MarkProps } from './mark.ts';
import { boxPath } from './shapes.ts';
import { BoxSwatch } from './swatches.tsx';

/** Hatched or tinted rectangles. */
export interface AreaSeries extends BaseSeries {
  kind: 'areas';
  boxes: readonly (readonly [x0: number, x1: number, y0: number, y1: number])[];
  hatched: boolean;
}

function Hatching({ id, colour }: { id: string; colour: string }): ReactNode {
  return (
    <pattern id={id} width={7} height={7} patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
      <path d="M3,0V7" stroke={colour} strokeWidth={1.5} />
    </pattern>
  );
}

function Areas({ series: { boxes, hatched, colour }, layout: { x, y } }: MarkProps<AreaSeries>): ReactNode {
  const id = useId();
  return (
    <>
      {hatched && <Hatching id={id} colour={colour} />}
      <path
        d={boxes.map(([x0, x1, y0, y1]) => boxPath(x(x0), x(x1), y(y0), y(y1))).join('')}
        fill={hatched ? `url(#${id})` : colour}
      />
    </>
  );
}

function AreaSwatch({ series: { hatched, colour } }: { series: AreaSeries }): ReactNode {
  const id = useId();
  return (
    <>
      {hatched && <Hatching id={id} colour={colour} />}
      <BoxSwatch fill={hatched ? `url(#${id})` : colour} />
    </>
  );
}

export const areas: Mark<AreaSeries> = {
  Draw: Areas,
  Swatch: AreaSwatch,
  rows: ({ boxes, flag }) =>
    flag
      ? { rows: boxes.map(([x0, x1]) => [x0, null, x1]), extra: ['Right edge'] }
      : { rows: boxes.map(([x0, x1, y0, y1]) => [x0, y0, x1, y1]), extra: ['Right edge', 'Top edge'] },
  headings: (xTitle, yTitle) => [`${xTitle}, from`, `${yTitle}, from`, `${xTitle}, to`, `${yTitle}, to`],
  mirror: (series) => ({ ...series, boxes: series.boxes.map(([x0, x1, y0, y1]) => [x0, x1, -y1, -y0]) }),
};
