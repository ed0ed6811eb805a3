import { createContext, use, useEffect, useEffectEvent } from 'react';
import { logAxis, tightAxis } from './axes.ts';
import type { Axes, Axis, ChartSpec } from './spec.ts';

/** One more entry for a chart's menu, from whoever shows it. */
export const ChartActionContext = createContext<{ label: string; run(): void } | null>(null);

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
  return {
    ...spec,
    title,
    x: union(x, other?.x),
    y: union(y, other?.y),
    strip: taller ? other.strip : strip,
  };
}
