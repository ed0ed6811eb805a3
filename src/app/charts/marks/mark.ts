import type { ComponentType } from 'react';
import type { Box, InPanel, Point } from '../coordinates.ts';
import type { Layout } from '../layout.ts';

/** What a series of any kind has. */
export interface BaseSeries extends InPanel {
  label: string;
  /** Follows the label in the legend only. */
  aside?: string;
  colour: string;
  opacity?: number;
  /** Leaves the series out of the legend, where another entry already explains it. */
  unlisted?: boolean;
  /** Names the series on the plot itself, beside this point, and so leaves it out of the legend. */
  tag?: { at: Point; text?: string };
  /** It has no marks, and stands in the legend for others. */
  key?: boolean;
  /** The series marks places along x; its height is not data. */
  flag?: boolean;
}

export interface MarkProps<S> {
  series: S;
  layout: Layout;
}

/** Rows of x, y and further numbers, whose headings are `extra`. */
export interface Rows {
  rows: (number | null)[][];
  extra: string[];
}

/** A height for each x. */
export interface Column {
  heading: string;
  values: Map<number, number | null>;
}

export interface Reading {
  /** A function, as only the nearest reading is worth formatting. */
  text(): string;
  /** From the pointer, in pixels. A reading without one is a background, which gives way to any point nearby. */
  distance?: number;
}

/** All that a chart knows about one kind of series. A kind leaves out what it cannot do. */
export interface Mark<S> {
  Draw?: ComponentType<MarkProps<S>>;
  /** The words that it writes above points, the most important first. They are placed with all other labels of the chart. */
  labels?(series: S): readonly (readonly [x: number, y: number, text: string])[];
  /** Whether `Draw` applies the series' opacity itself. */
  ownOpacity?: boolean;

  /** Its sample in the legend. A kind without one is never listed. */
  Swatch?: ComponentType<{ series: S }>;
  /** The sample's width, if it is not the usual one. */
  swatchWidth?: number;
  /** The words on either side of the sample, if they are not just the label. */
  legendText?(series: S): { before: string; after: string };

  /** Its data, for the CSV download and for a table of its own. */
  rows(series: S, yTitle: string): Rows;
  /** The headings of that table, if they are not the axes' titles and `extra`. */
  headings?(xTitle: string, yTitle: string): string[];
  /** Its columns in a table that it shares with other series, in place of its own. With an empty list it is in no table. */
  columns?(series: S): Column[] | undefined;

  /** What to show for the pointer, which is at this pixel. */
  readout?(series: S, layout: Layout, pointer: Point): Reading | undefined;
  /** The places that it covers, which labels keep clear of. */
  obstacles?(series: S, layout: Layout): Box[];
  /** The same series with the sign of every height changed. */
  mirror?(series: S): S;
  /** The series on its way from an earlier one, as `t` goes from 0 to 1. A kind without this jumps. */
  between?(from: S, to: S, t: number): S;
}
