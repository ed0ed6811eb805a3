import type { Column, Period, Possibility, Role, Shape } from './options.ts';
import type { Profile, Timing } from './profile.ts';
import {
  hintsPrice,
  namesCircumstance,
  namesIndex,
  namesReceipt,
  namesStock,
  namesTime,
} from './vocabulary.ts';

/** How a table is to be read. */
export interface Layout {
  shape: Shape;
  columns: Column[];
  per: Period;
  /** Each line is a sale, so a product without a line sold nothing. */
  till?: boolean;
  /** In a sideways table, the lines are stretches of one product's time, such as years. */
  oneSeries?: boolean;
  /** What was assumed. */
  notes: string[];
}

export const placesOf = ({ columns }: Pick<Layout, 'columns'>, role: Role): number[] =>
  columns.flatMap((column, i) => (column.role === role ? [i] : []));

export const SHAPE_OPTIONS: Record<Shape, Possibility> = Object.fromEntries(
  Object.entries({
    wide: 'A line per day, with a column per product',
    long: 'Each line names a product and how many were sold',
    sideways: 'A line per product, with a column per day',
    frequency: 'Values of demand, with how often each occurs',
  }).map(([shape, label]) => [shape, { label, flags: `--shape ${shape}`, options: { shape } }]),
) as Record<Shape, Possibility>;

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
