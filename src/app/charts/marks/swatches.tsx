import type { ReactNode } from 'react';
import { dashArray, type Marker, markerPath } from './shapes.ts';

export const SWATCH = { width: 26, height: 14 };

export function BoxSwatch({
  fill,
  fillOpacity = 1,
  stroke,
}: {
  fill: string;
  fillOpacity?: number;
  stroke?: string;
}): ReactNode {
  return <rect x={4} y={1} width={18} height={12} {...{ fill, fillOpacity, stroke }} strokeWidth={2} />;
}

export function StrokeSwatch({
  colour,
  width,
  dash,
}: {
  colour: string;
  width: number;
  dash?: string;
}): ReactNode {
  return (
    <path
      d={`M0,${SWATCH.height / 2}h${SWATCH.width}`}
      stroke={colour}
      strokeWidth={width}
      strokeDasharray={dashArray(dash, width)}
    />
  );
}

interface MarkerProps {
  colour: string;
  marker: Marker;
  radius: number;
  hollow?: boolean;
  fillOpacity?: number;
}

export function MarkerSwatch({ colour, marker, radius, hollow, fillOpacity = 1 }: MarkerProps): ReactNode {
  return (
    <path
      d={markerPath(marker, SWATCH.width / 2, SWATCH.height / 2, radius)}
      fill={hollow ? 'var(--paper)' : colour}
      fillOpacity={fillOpacity}
      stroke={colour}
      strokeWidth={1.4}
    />
  );
}
