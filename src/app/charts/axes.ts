import { scaleLinear } from 'd3-scale';
import { extent } from '../../core/numerics/dense.ts';
import type { Axis } from './coordinates.ts';

type Values = readonly (number | null | undefined)[];

export const finite = (values: Values): number[] =>
  values.filter((value): value is number => Number.isFinite(value));

function spanOf(values: Values): [number, number] {
  const [least, most] = extent(finite(values));
  if (least > most) return [0, 1];
  // Differences in the ninth digit are rounding, and must not be blown up to fill the chart.
  if (most - least > 1e-9 * Math.abs(most)) return [least, most];
  const pad = Math.abs(most) / 10 || 1;
  return [most === 0 ? 0 : least - pad, most + pad];
}

/** Covers the values, out to round numbers. */
export function linearAxis(title: string, values: Values): Axis {
  const scale = scaleLinear(spanOf(values), [0, 1]).nice(6);
  const [least, most] = scale.domain();
  return { title, domain: [least, most], ticks: scale.ticks(5) };
}

/** For whole numbers of things, from 0. */
export function countAxis(title: string, counts: Values): Axis {
  const axis = linearAxis(title, [0, 1, ...counts]);
  return { ...axis, ticks: axis.ticks.filter(Number.isInteger) };
}

/** Covers the values and a margin, as a share of their span. */
export function tightAxis(title: string, values: Values, margin = 0, integer = false): Axis {
  const [least, most] = spanOf(values);
  const domain = [least - margin * (most - least), most + margin * (most - least)] as const;
  return {
    title,
    domain,
    ticks: scaleLinear(domain, [0, 1])
      .ticks(6)
      .filter((tick) => !integer || Number.isInteger(tick)),
  };
}

/** Covers the positive values: out to powers of ten, or exactly if `tight`. */
export function logAxis(title: string, values: Values, tight = false): Axis {
  const [least, most] = spanOf([
    ...finite(values).filter((value) => value > 0),
    ...(finite(values).some((value) => value > 0) ? [] : [1]),
  ]);
  const first = Math.floor(Math.log10(least));
  const last = Math.ceil(Math.log10(most));
  const stride = Math.ceil((last - first) / 6);
  const domain = tight ? ([least, most] as const) : ([Number(`1e${first}`), Number(`1e${last}`)] as const);
  const ticks: number[] = [];
  for (let power = last; power >= first; power -= stride) {
    ticks.unshift(...(last - first <= 2 ? [1, 2, 5] : [1]).map((digit) => Number(`${digit}e${power}`)));
  }
  return { title, domain, ticks: ticks.filter((tick) => tick >= domain[0] && tick <= domain[1]), log: true };
}

const PERCENT_CEILINGS = [0.2, 0.4, 1, 2, 4, 6, 10, 20, 40, 60, 100];

/** From 0 to a round percentage that covers `most`. `headroom` is the space above that, as a share of it. */
export function percentAxis(title: string, most: number, headroom: number): Axis {
  const ceiling = PERCENT_CEILINGS.find((round) => round >= most) ?? 100;
  return { title, domain: [0, (1 + headroom) * ceiling], ticks: [0, ceiling / 2, ceiling] };
}

/** Names at 1, 2, … */
export function categoryAxis(title: string, names: string[]): Axis {
  return { title, domain: [0.4, names.length + 0.6], ticks: names.map((_, i) => i + 1), names };
}

/** The edges of the cells around evenly spaced centres. */
export function cellEdges(centres: readonly number[], index: number): [number, number] {
  const half = centres.length > 1 ? (centres[1] - centres[0]) / 2 : 0.5;
  return [centres[index] - half, centres[index] + half];
}

export const nearestIndex = (values: readonly number[], target: number): number =>
  values.reduce(
    (best, value, i) => (Math.abs(value - target) < Math.abs(values[best] - target) ? i : best),
    0,
  );

export function cellAxis(title: string, centres: readonly number[]): Axis {
  return tightAxis(title, [cellEdges(centres, 0)[0], cellEdges(centres, centres.length - 1)[1]]);
}
