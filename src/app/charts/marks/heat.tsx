import { scaleLinear } from 'd3-scale';
import { type ReactNode, useMemo } from 'react';
import { formatNumber, formatShort } from '../../../core/format.ts';
import { clamp, linspace } from '../../../core/numerics/dense.ts';
import { useThrottled } from '../../kit/useThrottled.ts';
import { cellEdges, nearestIndex } from '../axes.ts';
import type { BaseSeries, Mark, MarkProps } from './mark.ts';
import { paint } from './raster.ts';
import { SWATCH } from './swatches.tsx';

/** A heat map over evenly spaced xs and ys; values[row * xs.length + column], null for none. */
export interface HeatSeries extends BaseSeries {
  kind: 'heat';
  xs: readonly number[];
  ys: readonly number[];
  values: readonly (number | null)[];
  range: readonly [number, number];
  /** Evenly spaced colours, from the least value to the most. A series brings them, so that a page without a map loads none. */
  palette: readonly string[];
  /** Values beyond this end of the range share its colour. */
  capped?: 'above' | 'below';
  /** It recolours some cells of another map, which has their values for the tables. */
  overlay?: boolean;
}

/** A browser holds on to every image that it has shown, so a large map that keeps changing is painted less often. */
const MANY_CELLS = 10_000;
const CELLS_PER_MS = 50;
/** Several pixels a cell keep the edges sharp in programs that smooth an image as they enlarge it. */
const PIXELS = { page: 128, download: 320 };

const SHADES = 128;

/** Whether both ends of the range print alike. It then has one colour and one number. */
const isOneValue = ([least, most]: HeatSeries['range']): boolean => formatShort(least) === formatShort(most);

/** That many colours, evenly spaced over the range. */
function shadesOf({ range, palette }: HeatSeries, count: number): string[] {
  const colourAt = scaleLinear(linspace(0, 1, palette.length), palette);
  const shares = isOneValue(range) ? new Array<number>(count).fill(0.5) : linspace(0, 1, count);
  return shares.map((share) => colourAt(share));
}

/** At least one pixel a cell, and as many as fit into `pixels` a side. */
function heatImage(series: HeatSeries, pixels: number): string {
  const { xs, ys, values } = series;
  const [least, most] = series.range;
  const shades = shadesOf(series, SHADES);
  const cell = Math.max(1, Math.floor(pixels / Math.max(xs.length, ys.length)));
  return paint(cell * xs.length, cell * ys.length, (context) => {
    values.forEach((value, i) => {
      if (value === null) return;
      const share = clamp((value - least) / (most - least) || 0, 0, 1);
      context.fillStyle = shades[Math.round(share * (SHADES - 1))];
      context.fillRect(
        cell * (i % xs.length),
        cell * (ys.length - 1 - Math.floor(i / xs.length)),
        cell,
        cell,
      );
    });
  });
}

function Heat({ series: latest, layout }: MarkProps<HeatSeries>): ReactNode {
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

export const heat: Mark<HeatSeries> = {
  Draw: Heat,
  Swatch: ({ series }) =>
    shadesOf(series, SWATCH.width).map((shade, i) => (
      <rect key={i} x={3 * i} y={1} width={3.4} height={12} fill={shade} />
    )),
  swatchWidth: 3 * SWATCH.width,
  // The entry reads “label: least ▬ most”.
  legendText({ label, range, capped }) {
    const least = `${formatShort(range[0])}${capped === 'below' ? ' or less' : ''}`;
    const most = `${formatShort(range[1])}${capped === 'above' ? ' or more' : ''}`;
    return { before: `${label}: ${least}`, after: least === most ? '' : most };
  },
  rows: ({ label, xs, ys, values, overlay }) =>
    overlay
      ? { rows: [], extra: [] }
      : {
          rows: values.map((value, i) => [xs[i % xs.length], ys[Math.floor(i / xs.length)], value]),
          extra: [label],
        },
  columns: ({ overlay }) => (overlay ? [] : undefined),
  readout({ xs, ys, values }, layout, [across, down]) {
    const column = nearestIndex(xs, layout.x.invert(across));
    const row = nearestIndex(ys, layout.y.invert(down));
    const value = values[row * xs.length + column];
    if (value === null) return;
    return { text: () => `${formatNumber(value)} at (${formatShort(xs[column])}, ${formatShort(ys[row])})` };
  },
};
