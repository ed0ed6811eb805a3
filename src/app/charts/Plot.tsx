import { memo, type ReactNode, useId, useState } from 'react';
import { createPortal } from 'react-dom';
import { Frame } from './Frame.tsx';
import { Labels } from './Labels.tsx';
import { type Layout, panelOf } from './layout.ts';
import type { MarkProps } from './marks/mark.ts';
import { markOf } from './marks/registry.ts';
import type { Axes, Series } from './spec.ts';

/** One series. A series object that has not changed is not drawn again. */
const Layer = memo(function Layer({ series, layout }: MarkProps<Series>): ReactNode {
  const { Draw, ownOpacity } = markOf(series);
  if (!Draw) return null;
  return (
    <g opacity={ownOpacity ? undefined : series.opacity} data-series={series.label}>
      <Draw series={series} layout={layout} />
    </g>
  );
});

/** Series that are cut off at the edges of their panel. */
function Panel({ series, layout }: { series: Series[]; layout: Layout }): ReactNode {
  const clip = useId();
  const { left, right, top, bottom, zoom } = layout;
  const bleed = 5 * zoom; // so that a marker on an axis is whole
  return (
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
    </>
  );
}

/** The picture alone, at a fixed size: what the page shows and what a download holds. */
export function Plot({ axes, series, layout }: { axes: Axes; series: Series[]; layout: Layout }): ReactNode {
  // The marks go through a portal, so that React visits Recharts' many components only when the axes change.
  const [marksGroup, setMarksGroup] = useState<SVGGElement | null>(null);
  const panel = (one?: Layout): ReactNode =>
    one && <Panel layout={one} series={series.filter((item) => panelOf(item, layout) === one)} />;
  const marks = (
    <>
      {panel(layout.both)}
      {panel(layout)}
      {panel(layout.strip)}
      <Labels series={series} layout={layout} />
    </>
  );
  return (
    <>
      <Frame axes={axes} layout={layout} marksRef={setMarksGroup} />
      {marksGroup && createPortal(marks, marksGroup)}
    </>
  );
}
