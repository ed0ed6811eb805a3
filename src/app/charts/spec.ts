import type { Axes, InPanel, Point } from './coordinates.ts';
import type { Series } from './marks/registry.ts';

export type { Axes, Axis, LinePoint, Point, Strip } from './coordinates.ts';
export type { Series } from './marks/registry.ts';
export type { Marker } from './marks/shapes.ts';

/** A chart as data. The picture, its legend, its table and its downloads are all made from this. */
export interface ChartSpec extends Axes {
  title: string;
  /** One sentence on what to notice, true for these numbers. */
  notice: string;
  series: Series[];
  /** The axes may lag a little while the marks keep changing. */
  steady?: boolean;
  /** The playback position that is drawn. When it changes, the marks glide. */
  frame?: number | null;
}

/** Something in a plot that the pointer, a finger and the keys can move. It is no part of the data or the downloads. */
export interface Handle extends InPanel {
  label: string;
  /** Where its grip stands. */
  at: Point;
  /** What is read out, if not `at`. */
  text?: string;
  /** Of an arrow key. With no step up, it moves only across. */
  step: Point;
  /** A knob shows where there is no mark to take, and a ring goes round one. A cursor follows the hover. */
  look: 'knob' | 'ring' | 'cursor';
  /** Other places by which it can be taken. A finger on `scattered` ones may just be scrolling. */
  holds?: { xs: ArrayLike<number>; ys: ArrayLike<number>; scattered?: boolean } | 'anywhere';
  /** Keys of its own, which may replace the arrows. */
  keys?: Record<string, () => void>;
  mark?: Series;
  /** `hold` is the place by which it was taken, if not its grip. */
  onMove(at: Point, hold?: number): void;
  /** A drag begins. */
  onGrab?(hold?: number): void;
  /** A click, a tap or Enter. */
  onPick?(at: Point, hold?: number): void;
}

export interface Film {
  last: number;
  at(position: number): ChartSpec;
}

export type Format = 'SVG' | 'PNG' | 'CSV' | 'GIF';
