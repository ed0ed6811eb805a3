import type { Column, Period, ReadOptions, Role, Shape } from '../options.ts';
import type { Profile } from '../columns/profile.ts';
import type { Timing } from '../columns/timing.ts';
import {
  hintsPrice,
  namesCircumstance,
  namesIndex,
  namesReceipt,
  namesStock,
  namesTime,
} from '../columns/vocabulary.ts';

/** One way to read a table. */
export interface Reading {
  /** The evidence for it, in points: a telling heading is worth about 5, a pattern in the values 2 or 3. */
  odds: number;
  /** What it takes as date, product and quantity. */
  label: string;
  /** The corrections that leave no other reading. */
  options: ReadOptions;
  /** What to ask if it is in doubt, where the usual questions do not fit. */
  question?: string;
  shape: Shape;
  columns: Column[];
  per: Period;
  /** Each line is a sale, so a product without a line sold nothing. */
  till?: boolean;
  /** Whether a wide table has several lines a day, and how they are spaced. */
  crowded?: false | 'evenly' | 'unevenly';
  /** In a sideways table, the lines are stretches of one product's time, such as years. */
  oneSeries?: boolean;
  /** In a sideways table, whether the headings run like periods, or there are none. */
  hasPeriodsAcross?: boolean;
}

export const placesOf = ({ columns }: Pick<Reading, 'columns'>, role: Role): number[] =>
  columns.flatMap((column, i) => (column.role === role ? [i] : []));

export const listed = (columns: { name: string }[]): string =>
  columns
    .slice(0, 6)
    .map(({ name }) => `“${name}”`)
    .join(', ') + (columns.length > 6 ? ` and ${columns.length - 6} more` : '');

/** The role of a column that is plainly no demand, in a table of any shape. */
export function sideRole(profile: Profile, timing: Pick<Timing, 'columns'>): Column | null {
  const { name, heading, kind, given } = profile;
  const as = (role: Role, holds: string): Column => ({ name, role, holds });
  if (given) return { name, role: given };
  if (timing.columns.includes(profile)) return as('date', 'dates or times');
  if (kind === 'empty') return { name, role: 'other' };
  if (kind === 'date' || kind === 'clock' || kind === 'weekday' || namesTime(heading))
    return as('time', 'dates or times');
  if (namesStock(heading)) return as('other', 'stock');
  if (kind === 'money' || hintsPrice(heading)) return as('price', 'prices');
  if (kind === 'percent') return as('other', 'per cents');
  if (namesIndex(heading)) return as('identifier', 'row numbers');
  if (namesReceipt(heading)) return as('identifier', 'receipt numbers');
  if (namesCircumstance(heading)) return as('other', 'a circumstance of the day');
  return null;
}
