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
