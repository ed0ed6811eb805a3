import type { ReactNode } from 'react';
import { formatShort } from '../../../core/format.ts';
import type { Point } from '../coordinates.ts';
import type { BaseSeries, Mark, MarkProps } from './mark.ts';
import { boxesAround, glidePoints, nearestPoint, pixelsOf, thinned } from './points.ts';
import { type Marker, markerPath } from './shapes.ts';
import { MarkerSwatch } from './swatches.tsx';

export interface DotSeries extends BaseSeries {
  kind: 'dots';
  points: readonly Point[];
  marker: Marker;
  /** The marker's width in pixels; with `weights`, that of weight 1. */
  size?: number;
  /** Probabilities, drawn as areas. */
  weights?: readonly number[];
  hollow?: boolean;
}

export function Dots({ series, layout }: MarkProps<DotSeries>): ReactNode {
  const { points, marker, colour, weights, hollow, size = 10 } = series;
  const d = points.map(([x, y], i) =>
    markerPath(marker, layout.x(x), layout.y(y), (size / 2) * layout.zoom * Math.sqrt(weights?.[i] ?? 1)),
  );
  const outline = hollow || weights ? colour : 'var(--paper)';
  return (
    <path
      d={d.join('')}
      fill={hollow && !weights ? 'var(--paper)' : colour}
      fillOpacity={weights ? (hollow ? 0.12 : 0.3) : 1}
      stroke={outline}
      strokeWidth={(hollow ? 1.8 : 1.2) * layout.zoom}
      paintOrder={hollow ? undefined : 'stroke'}
    />
  );
}

/** Probability does not travel: it drains from some points and fills others. */
function shiftWeights(from: DotSeries, to: DotSeries, t: number): DotSeries {
  const all = new Map<string, [Point, number]>();
  for (const [{ points, weights }, share] of [
    [from, 1 - t],
    [to, t],
  ] as const)
    points.forEach((point, i) =>
      all.set(String(point), [point, (all.get(String(point))?.[1] ?? 0) + share * (weights?.[i] ?? 0)]),
    );
  return {
    ...to,
    points: [...all.values()].map(([point]) => point),
    weights: [...all.values()].map(([, weight]) => weight),
  };
}

export const dots: Mark<DotSeries> = {
  Draw: Dots,
  Swatch: ({ series: { colour, marker, hollow, weights } }) => (
    <MarkerSwatch
      colour={colour}
      marker={marker}
      radius={weights ? 6 : 4}
      hollow={hollow}
      fillOpacity={weights ? 0.3 : 1}
    />
  ),
  // A flag's height only places it on the chart.
  rows: ({ points, weights, flag }) => ({
    rows: points.map(([x, y], i) => [x, flag ? null : y, weights?.[i] ?? null]),
    extra: weights ? ['Probability'] : [],
  }),
  readout(series, layout, pointer) {
    const nearest = nearestPoint(series, layout, pointer);
    const { weights } = series;
    if (!nearest || !weights) return nearest;
    return {
      ...nearest,
      text: () => `${nearest.text()}, probability ${formatShort(weights[nearest.index], 3)}`,
    };
  },
  obstacles: ({ points }, layout) => boxesAround(thinned(pixelsOf(points, layout)), 8 * layout.zoom),
  mirror: (series) => ({ ...series, points: series.points.map(([x, y]) => [x, 0 - y]) }),
  between: (from, to, t) => (to.weights ? shiftWeights(from, to, t) : glidePoints(from, to, t)),
};
