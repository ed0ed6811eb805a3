import { createContext, use, useEffect, useEffectEvent } from 'react';
import { logAxis, tightAxis } from './axes.ts';
import type { Axes, Axis, ChartSpec, Series } from './spec.ts';

export interface ChartAction {
  label: string;
  run(): void;
}

/** One more entry for a chart's menu, from whoever shows it. */
export const ChartActionContext = createContext<ChartAction | null>(null);

/** Makes a chart one of a pair, which share their axes and say in their titles how they differ. */
export const TwinContext = createContext<{ suffix: string; other?: Axes; report(axes: Axes): void } | null>(
  null,
);

function union(own: Axis, other?: Axis): Axis {
  if (other?.title !== own.title || own.names || String(other.domain) === String(own.domain)) return own;
  const ends = [...own.domain, ...other.domain];
  return own.log
    ? logAxis(own.title, ends)
    : tightAxis(own.title, ends, 0, [...own.ticks, ...other.ticks].every(Number.isInteger));
}

/** Shading that ran the whole height of a chart still does on the shared axis. */
function stretched(series: Series, { domain: [low, high] }: Axis, shared: Axis): Series {
  if (series.kind !== 'areas') return series;
  const boxes = series.boxes.map((box) =>
    box[2] === low && box[3] === high ? ([box[0], box[1], ...shared.domain] as const) : box,
  );
  return { ...series, boxes };
}

export function useTwinned(spec: ChartSpec): ChartSpec {
  const twin = use(TwinContext);
  const { x, y, strip } = spec;
  const report = useEffectEvent(() => twin?.report({ x, y, strip }));
  const axes = twin && JSON.stringify({ x, y, strip });
  useEffect(() => report(), [axes]);
  if (!twin) return spec;
  const title =
    twin.suffix && !spec.title.includes(`(${twin.suffix})`)
      ? `${spec.title}${spec.title.includes(':') ? ',' : ':'} ${twin.suffix}`
      : spec.title;
  const { other } = twin;
  // Strips start at 0, so the taller one's axis serves both.
  const taller = strip && other?.strip?.title === strip.title && other.strip.domain[1] > strip.domain[1];
  const sharedY = union(y, other?.y);
  return {
    ...spec,
    title,
    x: union(x, other?.x),
    y: sharedY,
    series: sharedY === y ? spec.series : spec.series.map((series) => stretched(series, y, sharedY)),
    strip: taller ? other.strip : strip,
  };
}
