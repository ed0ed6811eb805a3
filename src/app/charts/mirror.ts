import type { ChartSpec, Series } from './spec.ts';

const flip = (y: number | null): number | null => (y === null ? y : 0 - y);

function mirrored(series: Series): Series {
  const tag = series.tag && { ...series.tag, at: [series.tag.at[0], -series.tag.at[1]] as const };
  switch (series.kind) {
    case 'band':
      return {
        ...series,
        tag,
        open: series.open && 'up',
        points: series.points.map(([x, low, high]) => [x, flip(low), flip(high)]),
      };
    case 'line':
    case 'dots':
      return { ...series, tag, points: series.points.map(([x, y]) => [x, flip(y)]) } as Series;
    case 'rule':
      return { ...series, tag, at: series.axis === 'y' ? -series.at : series.at };
    case 'areas':
      return { ...series, tag, boxes: series.boxes.map(([x0, x1, y0, y1]) => [x0, x1, -y1, -y0]) };
    default:
      throw new Error(`A series of ${series.kind} cannot be mirrored.`);
  }
}

/** The same chart with the sign of every height changed. */
export function mirror({ y, series, ...rest }: ChartSpec): ChartSpec {
  const axis = {
    ...y,
    domain: [0 - y.domain[1], 0 - y.domain[0]] as const,
    ticks: y.ticks.map((tick) => 0 - tick).reverse(),
  };
  return { ...rest, y: axis, series: series.map(mirrored) };
}
