import { InputError } from '../../core/errors.ts';
import type { Decimal } from './cells.ts';
import { type Column, columnsOf, type Role } from './columns.ts';
import { guessLong, type LongLayout, longProducts } from './long-format.ts';
import { type Outline, outlineOf } from './outline.ts';
import { findDaysAcross, swapped } from './sideways.ts';
import { pickSheet, type Source } from './source.ts';

/** Corrections to the guesses. */
export interface ReadOptions {
  sheet?: string;
  /** Whether days run across and products down. */
  sideways?: boolean;
  /** A line number, or 0 for none. */
  headerLine?: number;
  /** Null insists on a wide table. */
  long?: LongLayout | null;
  /** The products to read, by name. */
  columns?: string[];
  decimal?: Decimal;
  /** In a long table, whether a product without a line on some date sold nothing. */
  absentIsZero?: boolean;
}

/** What a sheet seems to hold, before its numbers are read: all that a preview needs. */
export interface Survey extends Outline {
  source: Source;
  sheet: string;
  sideways: boolean;
  columns: Column[];
  long: LongLayout | null;
  /** What could be a product, and what is picked. */
  candidates: { name: string; role: Role }[];
  products: string[];
}

export function survey(source: Source, options: ReadOptions): Survey {
  const sheet = pickSheet(source, options.sheet);
  const across = findDaysAcross(sheet.lines);
  const sideways = options.sideways ?? across >= 0;
  const outline = outlineOf(
    sideways ? swapped(sheet.lines.slice(Math.max(0, across))) : sheet.lines,
    options.headerLine,
  );
  const columns = columnsOf(outline);
  const long = options.long === undefined ? guessLong(columns, outline.body) : options.long;
  const candidates = long
    ? longProducts(outline.body, long).map((name) => ({ name, role: 'product' as const }))
    : columns;

  const names = candidates.map(({ name }) => name);
  const unknown = options.columns?.find((name) => !names.includes(name));
  if (unknown !== undefined)
    throw new InputError(
      `There is no column "${unknown}". The file has ${names
        .slice(0, 40)
        .map((name) => `"${name}"`)
        .join(', ')}.`,
    );
  const products = [
    ...new Set(
      options.columns ?? candidates.filter(({ role }) => role === 'product').map(({ name }) => name),
    ),
  ];
  return { ...outline, source, sheet: sheet.name, sideways, columns, long, candidates, products };
}
