import { scaleLinear, scaleLog, scaleSqrt } from 'd3-scale';
import type { Axes, Axis, InPanel } from './coordinates.ts';
import { type Font, shorten, widest, wrap } from './measure.ts';
import { levelNames, LINE_HEIGHT, numberTicks, thinOut, type Tick, tickLabels } from './ticks.ts';

export interface Size extends Font {
  width: number;
  height: number;
}

export interface Scale {
  (value: number): number;
  invert(pixel: number): number;
}

/** Where things go in a panel, in pixels. That of the first panel also leads to the others. */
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
  xTicks: Tick[];
  yTicks: Tick[];
  /** Those of the second scale, if there is one. */
  rightTicks: Tick[];
  /** Whether the names along x are turned upright, as they do not fit side by side. */
  turned: boolean;
  /** The lines of each axis's title. */
  xTitle: string[];
  yTitle: string[];
  rightTitle: string[];
  strip?: Layout;
  both?: Layout;
}

export const panelOf = ({ panel }: InPanel, layout: Layout): Layout => (panel && layout[panel]) ?? layout;

/** From an axis to the labels of its ticks, in font sizes. It keeps the two labels at the corner apart. */
export const TICK_GAP = 0.65;
/** Between two panels, in font sizes. The ticks at their ends need this much. */
const PANEL_GAP = 1.4;
/** Turned names take at most this share of the chart's height. */
const MOST_FOR_NAMES = 0.36;

const scaleOf = ({ log, root, domain }: Axis, range: number[]): Scale =>
  (log ? scaleLog : root ? scaleSqrt : scaleLinear)(domain, range);

/** The x axis between two pixels, with the height that its ticks and its title need. */
function layOutAcross(axis: Axis, left: number, right: number, size: Size) {
  const { width, height, fontSize } = size;
  const line = LINE_HEIGHT * fontSize;
  const x = scaleOf(axis, [left, right]);
  const level = axis.names ? levelNames(axis.names, x(2) - x(1), size) : numberTicks(axis);
  const upright = (name: string, i: number): Tick => [i + 1, [shorten(name, MOST_FOR_NAMES * height, size)]];
  const xTicks = level
    ? thinOut(level, x, ([, lines]) => widest(lines, size) + 0.4 * fontSize)
    : thinOut(axis.names?.map(upright) ?? [], x, () => line);
  const tickHeight = Math.max(
    line,
    ...xTicks.map(([, lines]) => (level ? line * lines.length : widest(lines, size))),
  );
  const xTitle = wrap(axis.title, width - fontSize, size);
  const depth = Math.round(TICK_GAP * fontSize + tickHeight + line * xTitle.length + 0.2 * fontSize);
  return { x, xTicks, xTitle, turned: !level, depth };
}

export function layOut({ x, y, strip }: Axes, size: Size): Layout {
  const { width, height, fontSize } = size;
  const line = LINE_HEIGHT * fontSize;
  const top = Math.round(0.7 * fontSize);
  const secondTicks = y.second?.ticks ?? [];
  const secondLabels = tickLabels({ ticks: secondTicks.map(([, value]) => value) });
  // A margin is never narrower than this label, so that it stays still while the numbers change.
  const leftLabels = ['0.00', ...tickLabels(y), ...(strip ? tickLabels(strip) : [])];
  const margin = (labels: string[], titleLines: number): number =>
    Math.round(TICK_GAP * fontSize + widest(labels, size) + line * titleLines + 0.6 * fontSize);
  const lastLabel = x.names ? [] : tickLabels(x).slice(-1);

  function withFootAt(foot: number) {
    const stripTop = strip ? Math.round(foot - strip.share * (foot - top)) : foot;
    const bottom = strip ? Math.round(stripTop - PANEL_GAP * fontSize) : foot;
    // An upright title may run on beside the x axis, where nothing else stands.
    const yTitle = wrap(y.title, (strip ? stripTop : height) - fontSize, size);
    const stripTitle = strip ? wrap(strip.title, height - stripTop - fontSize, size) : [];
    const rightTitle = y.second ? wrap(y.second.title, height - fontSize, size) : [];
    const left = margin(leftLabels, Math.max(yTitle.length, stripTitle.length));
    const overhang = Math.ceil(Math.max(1.2 * fontSize, widest(lastLabel, size) / 2));
    const right = width - (y.second ? margin(secondLabels, rightTitle.length) : overhang);
    const across = layOutAcross(x, left, right, size);
    return { foot, stripTop, stripTitle, bottom, left, right, yTitle, rightTitle, ...across };
  }

  // The margins at the side and at the foot depend on each other, so the usual foot is tried first.
  const usual = withFootAt(height - Math.round(TICK_GAP * fontSize + 2 * line + 0.2 * fontSize));
  const { foot, stripTop, stripTitle, ...first } =
    usual.foot === height - usual.depth ? usual : withFootAt(height - usual.depth);
  function panel(axis: Axis, from: number, to: number): Layout {
    const scale = scaleOf(axis, [to, from]);
    const fit = (ticks: Tick[]): Tick[] => thinOut(ticks, scale, () => 1.3 * fontSize);
    const rightTicks = fit(axis.second ? secondTicks.map(([at], i) => [at, [secondLabels[i]]]) : []);
    const yTicks = fit(numberTicks(axis));
    return { ...size, ...first, zoom: fontSize / 13, top: from, bottom: to, y: scale, yTicks, rightTicks };
  }
  const layout = panel(y, top, first.bottom);
  if (!strip) return layout;
  return {
    ...layout,
    strip: { ...panel(strip, stripTop, foot), yTitle: stripTitle },
    both: panel(y, top, foot),
  };
}
