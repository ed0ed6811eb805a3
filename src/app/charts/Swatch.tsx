import type { ReactNode } from 'react';
import { markOf } from './marks/registry.ts';
import { SWATCH } from './marks/swatches.tsx';
import type { Series } from './spec.ts';

const isDrawnAtAll = (series: Series): boolean =>
  !('points' in series) || series.points.some(([, y]) => Number.isFinite(y));

export const listed = (series: Series[]): Series[] =>
  series.filter((one) => !one.unlisted && !one.tag && markOf(one).Swatch && (one.key || isDrawnAtAll(one)));

export function legendText(series: Series): { before: string; after: string } {
  const { label, aside } = series;
  return markOf(series).legendText?.(series) ?? { before: '', after: aside ? `${label} (${aside})` : label };
}

export const swatchWidth = (series: Series): number => markOf(series).swatchWidth ?? SWATCH.width;

/** The legend's sample of a series, `swatchWidth` wide. */
export function Swatch({ series }: { series: Series }): ReactNode {
  const mark = markOf(series);
  return <g opacity={series.opacity}>{mark.Swatch && <mark.Swatch series={series} />}</g>;
}
