import { scaleLinear, scaleLog, scaleSqrt } from 'd3-scale';
import { formatShort } from '../../core/format.ts';
import type { Axis } from './coordinates.ts';

export interface Size {
  width: number;
  height: number;
  fontSize: number;
}

export interface Scale {
  (value: number): number;
  invert(pixel: number): number;
}

/** Where things go, in pixels. */
export interface Layout extends Size {
  left: number;
  right: number;
  top: number;
  bottom: number;
  /** Lines and markers grow with the type. */
  zoom: number;
  forDownload?: boolean;
  x: Scale;
  y: Scale;
  xTicks: [number, string][];
  yTicks: [number, string][];
  /** Those of the second scale, if there is one. */
  rightTicks: [number, string][];
}

/** The width of a character, in font sizes; generous, as fonts vary. */
export const CHARACTER = 0.6;

export function shorten(text: string, length: number): string {
  const letters = [...text];
  return letters.length > length ? `${letters.slice(0, Math.max(1, length - 1)).join('')}…` : text;
}

function tickLabels({ ticks, log, root }: Pick<Axis, 'ticks' | 'log' | 'root'>): string[] {
  const step = ticks.length > 1 ? Math.abs(ticks[1] - ticks[0]) : 1;
  const largest = Math.max(...ticks.map(Math.abs));
  if (log || root || step < 1e-6 || largest >= 1e12) return ticks.map((tick) => formatShort(tick));
  const [unit, suffix] = step >= 1e5 ? [1e6, 'M'] : step >= 1e3 && largest >= 1e4 ? [1e3, 'k'] : [1, ''];
  const decimals = Math.max(0, -Math.floor(Math.log10(step / unit) + 1e-6));
  return ticks.map((tick) => (tick === 0 ? '0' : (tick / unit).toFixed(decimals).replace('-', '−') + suffix));
}

const longest = (labels: string[]): number => Math.max(1, ...labels.map((label) => label.length));

/** Names are shortened to fit, or give way to their numbers; numbers are thinned out. */
function fitTicks(axis: Axis, characters: number): [number, string][] {
  const each = Math.floor(characters / (axis.ticks.length + 0.2));
  // A long name may borrow the room that short neighbours leave.
  const room = (i: number, names: string[]): number =>
    Math.max(each, Math.floor(1.7 * each) - longest([names[i - 1] ?? '', names[i + 1] ?? '']));
  const short = axis.names?.map((name, i, names) => shorten(name, room(i, names)));
  const named = short && each >= 5 && new Set(short).size === new Set(axis.names).size;
  const labels = named ? short : tickLabels(axis);
  const stride = named ? 1 : Math.max(1, Math.ceil(((longest(labels) + 1) * labels.length) / characters));
  return axis.ticks.map((tick, i): [number, string] => [tick, labels[i]]).filter((_, i) => i % stride === 0);
}

export function layOut(x: Axis, y: Axis, size: Size): Layout {
  const { width, height, fontSize } = size;
  const yLabels = tickLabels(y);
  const left = Math.round(fontSize * (2.4 + CHARACTER * Math.max(4, longest(yLabels))));
  const secondTicks = y.second?.ticks ?? [];
  const secondLabels = tickLabels({ ticks: secondTicks.map(([, value]) => value) });
  const right = width - Math.round(fontSize * (y.second ? 2 + CHARACTER * longest(secondLabels) : 1.2));
  const top = Math.round(0.7 * fontSize);
  const bottom = height - Math.round(3.2 * fontSize);
  const scale = (axis: Axis, range: number[]): Scale =>
    (axis.log ? scaleLog : axis.root ? scaleSqrt : scaleLinear)(axis.domain, range);
  return {
    ...size,
    left,
    right,
    top,
    bottom,
    zoom: fontSize / 13,
    x: scale(x, [left, right]),
    y: scale(y, [bottom, top]),
    xTicks: fitTicks(x, Math.max(1, (right - left) / (CHARACTER * fontSize))),
    yTicks: y.ticks.map((tick, i) => [tick, yLabels[i]]),
    rightTicks: secondTicks.map(([at], i) => [at, secondLabels[i]]),
  };
}
