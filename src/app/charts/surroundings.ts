import { createContext, use, useEffect, useEffectEvent } from 'react';
import { logAxis, tightAxis } from './axes.ts';
import type { Axis, ChartSpec } from './spec.ts';

/** One more entry for a chart's menu, from whoever shows it. */
export const ChartActionContext = createContext<{ label: string; run(): void } | null>(null);

export type Axes = readonly [x: Axis, y: Axis];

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
  const report = useEffectEvent(() => twin?.report([spec.x, spec.y]));
  const axes = twin && JSON.stringify([spec.x, spec.y]);
  useEffect(() => report(), [axes]);
  if (!twin) return spec;
  const title = twin.suffix
    ? `${spec.title}${spec.title.includes(':') ? ',' : ':'} ${twin.suffix}`
    : spec.title;
  return { ...spec, title, x: union(spec.x, twin.other?.[0]), y: union(spec.y, twin.other?.[1]) };
}
