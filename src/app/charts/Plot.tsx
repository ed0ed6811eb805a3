import { memo, type ReactNode, useId } from 'react';
import { Frame, MarksContext } from './Frame.tsx';
import type { Layout } from './layout.ts';
import type { MarkProps } from './marks/mark.ts';
import { markOf } from './marks/registry.ts';
import type { Axis, Series } from './spec.ts';
import { Tags } from './Tags.tsx';

/** One series. A series object that has not changed is not drawn again. */
const Layer = memo(function Layer({ series, layout }: MarkProps<Series>): ReactNode {
  const { Draw, ownOpacity } = markOf(series);
  return (
    <g opacity={ownOpacity ? undefined : series.opacity} data-series={series.label}>
      <Draw series={series} layout={layout} />
    </g>
  );
});

/** The picture alone, at a fixed size: what the page shows and what a download holds. */
export function Plot({
  x,
  y,
  series,
  layout,
}: {
  x: Axis;
  y: Axis;
  series: Series[];
  layout: Layout;
}): ReactNode {
  const clip = useId();
  const { left, right, top, bottom, zoom } = layout;
  const bleed = 5 * zoom; // so that a marker on an axis is whole
  const marks = (
    <>
      <clipPath id={clip}>
        <rect
          x={left - bleed}
          y={top - bleed}
          width={right - left + 2 * bleed}
          height={bottom - top + 2 * bleed}
        />
      </clipPath>
      <g clipPath={`url(#${clip})`}>
        {series.map((one, i) => (
          <Layer key={i} series={one} layout={layout} />
        ))}
      </g>
      <Tags series={series} layout={layout} />
    </>
  );
  return (
    <MarksContext value={marks}>
      <Frame x={x} y={y} layout={layout} />
    </MarksContext>
  );
}
