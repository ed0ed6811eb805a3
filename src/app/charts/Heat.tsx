import { type ReactNode, useMemo } from 'react';
import { useThrottled } from '../kit/useThrottled.ts';
import { cellEdges } from './axes.ts';
import type { Layout } from './layout.ts';
import { heatImage } from './raster.ts';
import type { HeatSeries } from './spec.ts';

/** A browser holds on to every image that it has shown, so a large map that keeps changing is painted less often. */
const MANY_CELLS = 10_000;
const CELLS_PER_MS = 50;
/** Several pixels a cell keep the edges sharp in programs that smooth an image as they enlarge it. */
const PIXELS = { page: 128, download: 320 };

export function Heat({ series: latest, layout }: { series: HeatSeries; layout: Layout }): ReactNode {
  const { x, y, forDownload } = layout;
  const throttled = useThrottled(latest, latest.values.length / CELLS_PER_MS);
  const series = latest.values.length > MANY_CELLS ? throttled : latest;
  const image = useMemo(
    () => heatImage(series, forDownload ? PIXELS.download : PIXELS.page),
    [series, forDownload],
  );
  const { xs, ys } = series;
  const left = x(cellEdges(xs, 0)[0]);
  const right = x(cellEdges(xs, xs.length - 1)[1]);
  const bottom = y(cellEdges(ys, 0)[0]);
  const top = y(cellEdges(ys, ys.length - 1)[1]);
  return (
    <image
      xlinkHref={image}
      x={left}
      y={top}
      width={right - left}
      height={bottom - top}
      preserveAspectRatio="none"
      imageRendering="optimizeSpeed"
      style={{ imageRendering: 'pixelated' }}
    />
  );
}
