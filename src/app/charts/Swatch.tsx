import { type ReactNode, useId } from 'react';
import { formatShort } from '../../core/format.ts';
import { linspace } from '../../core/numerics/dense.ts';
import { Hatching, LINE_WIDTH } from './Mark.tsx';
import { heatColour } from './raster.ts';
import { dashArray, markerPath } from './shapes.ts';
import type { Marker, Series } from './spec.ts';

export const SWATCH = { width: 26, height: 14 };

const isDrawnAtAll = (series: Series): boolean =>
  !('points' in series) || series.points.some(([, y]) => Number.isFinite(y));

export const listed = (series: Series[]): Series[] =>
  series.filter((one) => !one.unlisted && !one.tag && one.kind !== 'text' && (one.key || isDrawnAtAll(one)));

/** A heat map's entry reads “label: least ▬ most”. */
export function legendText(series: Series): { before: string; after: string } {
  if (series.kind !== 'heat')
    return { before: '', after: series.aside ? `${series.label} (${series.aside})` : series.label };
  return {
    before: `${series.label}: ${formatShort(series.range[0])}${series.capped === 'below' ? ' or less' : ''}`,
    after: `${formatShort(series.range[1])}${series.capped === 'above' ? ' or more' : ''}`,
  };
}

export const swatchWidth = (series: Series): number => (series.kind === 'heat' ? 3 : 1) * SWATCH.width;

/** The legend's sample of a series, `swatchWidth` wide. */
export function Swatch({ series }: { series: Series }): ReactNode {
  const id = useId();
  const { colour } = series;
  const middle = SWATCH.height / 2;
  const centre = SWATCH.width / 2;
  const box = (fill: string, fillOpacity = 1, stroke?: string) => (
    <rect x={4} y={1} width={18} height={12} {...{ fill, fillOpacity, stroke }} strokeWidth={2} />
  );
  const stroke = (width: number, dash?: string) => (
    <path
      d={`M0,${middle}h${SWATCH.width}`}
      stroke={colour}
      strokeWidth={width}
      strokeDasharray={dashArray(dash, width)}
    />
  );
  const dot = (marker: Marker, radius: number, hollow?: boolean, fillOpacity = 1) => (
    <path
      d={markerPath(marker, centre, middle, radius)}
      fill={hollow ? 'var(--paper)' : colour}
      fillOpacity={fillOpacity}
      stroke={colour}
      strokeWidth={1.4}
    />
  );

  function shape(): ReactNode {
    switch (series.kind) {
      case 'line':
        return (
          <>
            {stroke(series.width ?? LINE_WIDTH, series.dash)}
            {series.marker && dot(series.marker, 3.5, series.hollow)}
          </>
        );
      case 'arrows':
        return <path d={`M2,${middle}h21m-5,-3l5,3l-5,3`} fill="none" stroke={colour} strokeWidth={1.3} />;
      case 'rule':
        return stroke(1.8, series.dash);
      case 'dots':
        return dot(series.marker, series.weights ? 6 : 4, series.hollow, series.weights ? 0.3 : 1);
      case 'cloud':
        return dot('circle', series.radius - 0.5);
      case 'band':
        return box(colour, 0.2);
      case 'bars':
        return series.hollow ? box('none', 1, colour) : box(colour);
      case 'areas':
        return (
          <>
            {series.hatched && <Hatching id={id} colour={colour} />}
            {box(series.hatched ? `url(#${id})` : colour)}
          </>
        );
      default:
        return linspace(0, 1, SWATCH.width).map((share, i) => (
          <rect key={i} x={3 * i} y={1} width={3.4} height={12} fill={heatColour(share)} />
        ));
    }
  }
  return <g opacity={series.opacity}>{shape()}</g>;
}
