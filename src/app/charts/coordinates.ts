export type Point = readonly [x: number, y: number];
/** A null y breaks a line. */
export type LinePoint = readonly [x: number, y: number | null];
/** In pixels. */
export type Box = [left: number, top: number, right: number, bottom: number];

export interface Axis {
  title: string;
  domain: readonly [number, number];
  ticks: number[];
  log?: boolean;
  /** Spaced by the square root, which spreads small values and still has a place for 0. */
  root?: boolean;
  /** Names instead of numbers for the ticks 1, 2, … */
  names?: string[];
  /** For an upright axis: another reading of the same heights, on the right. Each tick has its height and its value. */
  second?: { title: string; ticks: (readonly [at: number, value: number])[] };
}

/** The upright axis of a second panel, which lies under the first and shares its x axis. */
export interface Strip extends Axis {
  /** Its part of the plot's height. */
  share: number;
}

export interface Axes {
  x: Axis;
  y: Axis;
  strip?: Strip;
}

/** Something that is drawn, or taken hold of, in one of a chart's panels. */
export interface InPanel {
  /** By default it is in the first. In `both`, the ends of the first panel's axis stand for the top and the foot of the whole plot. */
  panel?: 'strip' | 'both';
}
