import { markOf } from './marks/registry.ts';
import type { ChartSpec, Series } from './spec.ts';

function mirrored(series: Series): Series {
  const flipped = markOf(series).mirror?.(series);
  if (!flipped) throw new Error(`A series of ${series.kind} cannot be mirrored.`);
  const { tag } = series;
  return { ...flipped, tag: tag && { ...tag, at: [tag.at[0], -tag.at[1]] } };
}

/** The same chart with the sign of every height in its first panel changed. */
export function mirror({ y, series, ...rest }: ChartSpec): ChartSpec {
  const axis = {
    ...y,
    domain: [0 - y.domain[1], 0 - y.domain[0]] as const,
    ticks: y.ticks.map((tick) => 0 - tick).reverse(),
  };
  return { ...rest, y: axis, series: series.map((one) => (one.panel === 'strip' ? one : mirrored(one))) };
}
