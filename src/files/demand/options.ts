import Papa from 'papaparse';
import { InputError } from '../../core/errors.ts';
import type { Decimal } from './cells/cells.ts';

export const DELIMITERS = { '\t': 'tab', ';': 'semicolon', ',': 'comma', '|': 'bar', ' ': 'space' } as const;
export type Delimiter = keyof typeof DELIMITERS | 'none';

export const SHAPES = ['wide', 'long', 'sideways', 'frequency'] as const;
export type Shape = (typeof SHAPES)[number];

export const PERIODS = ['line', 'day', 'week', 'month'] as const;
export type Period = (typeof PERIODS)[number];

/** What a column holds. In a wide table, each `quantity` is a product's. */
export const ROLES = [
  'date',
  'time',
  'product',
  'quantity',
  'weight',
  'group',
  'identifier',
  'price',
  'other',
] as const;
export type Role = (typeof ROLES)[number];

export interface Column {
  /** Never empty, and never the same as another's. */
  name: string;
  role: Role;
  /** What it seems to hold, for a note on why it is not demand. */
  holds?: string;
  /** Whether it could be a product all the same. */
  doubtful?: boolean;
}

/** Corrections to the reader's guesses. */
export interface ReadOptions {
  encoding?: string;
  delimiter?: Delimiter;
  decimal?: Decimal;
  sheet?: string;
  /** A line number, or 0 for none. */
  headerLine?: number;
  shape?: Shape;
  /** By the column's name. */
  roles?: Record<string, Role>;
  /** Each line is one unit sold. */
  count?: boolean;
  /** Only the lines with one of these values, in each column named. */
  where?: [column: string, value: string][];
  /** What one row of demand is. */
  per?: Period;
  dateOrder?: 'dmy' | 'mdy';
  /** A calendar period without any line counts as 0. */
  fillDates?: boolean;
  /** A missing line of a long table, or an empty cell of another, counts as 0. */
  absentIsZero?: boolean;
  /** The products to read, by name. */
  columns?: string[];
  /** Only these days of the week, from 0 for Monday. */
  weekdays?: number[];
  /** Goes on although much of the file is left out. */
  yes?: boolean;
  /** A cell that cannot be used counts as a gap. */
  skipBadCells?: boolean;
}

export interface DemandTable {
  products: string[];
  rows: number[][];
  weights?: number[];
  /** What the rows stand for, as in “Saturdays only”, if the user has narrowed or widened that. */
  scope?: string;
  notes: string[];
}

/** An answer to a question, as the corrections that it stands for. */
export type Possibility = [label: string, options: ReadOptions];

export const corrected = (options: ReadOptions, answer: ReadOptions): ReadOptions => ({
  ...options,
  ...answer,
  roles: { ...options.roles, ...answer.roles },
  where: [...(options.where ?? []), ...(answer.where ?? [])],
});

/** The corrections without all that was said about the table's columns and their cells. */
export const withoutColumns = (options: ReadOptions): ReadOptions => ({
  ...options,
  shape: undefined,
  columns: undefined,
  roles: undefined,
  where: undefined,
  count: undefined,
  yes: undefined,
  skipBadCells: undefined,
});

/** A name as it must be typed after a flag. */
export const asArgument = (name: string): string =>
  /^[\p{L}\d_.=,-]+$/u.test(name) ? name : `'${name.replaceAll("'", `'\\''`)}'`;

/** The same corrections on the command line. */
function flagsOf({ roles = {}, where = [], columns, ...rest }: ReadOptions): string {
  const all = [
    ...Object.entries(rest),
    ...Object.entries(roles).map(([name, role]) => [role, name]),
    ...where.map(([name, value]) => ['where', `${name}=${value}`]),
    ['columns', columns && Papa.unparse([columns])],
  ];
  const flag = ([name, value]: unknown[]): string =>
    `--${String(name).replace(/[A-Z]/g, '-$&').toLowerCase()}${value === true ? '' : ` ${asArgument(String(value))}`}`;
  return all
    .filter(([, value]) => value)
    .map(flag)
    .join(' ');
}

/** The file can be read in more than one way, and only the user can say which. The likeliest answer comes first. */
export class Question extends InputError {
  readonly question: string;
  readonly answers: Possibility[];

  constructor(question: string, answers: Possibility[]) {
    const offers = answers.map(([label, options]) => `${label} (${flagsOf(options)})`);
    super(
      offers.join().length < 120 ? `${question} ${offers.join('; or ')}` : [question, ...offers].join('\n  '),
    );
    this.question = question;
    this.answers = answers;
  }
}

/** No reading of the table is sound. The user may still be able to name its columns. */
export class Unreadable extends InputError {
  readonly reason: string;
  /** The lines of a table that would work, if this one holds no history of demand. */
  readonly example?: string;

  constructor(reason: string, example?: string) {
    super([reason, ...(example?.split('\n') ?? [])].join('\n  '));
    this.reason = reason;
    this.example = example;
  }
}

/** The position of a name that the user gave; its letter case need not match. */
export function placeOfName(names: string[], wanted: string): number {
  const place = names.includes(wanted)
    ? names.indexOf(wanted)
    : names.findIndex((name) => name.toLowerCase() === wanted.toLowerCase());
  if (place >= 0) return place;
  throw new InputError(
    `There is no column "${wanted}". The file has ${names
      .slice(0, 40)
      .map((name) => `"${name}"`)
      .join(', ')}.`,
  );
}
