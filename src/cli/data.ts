import Papa from 'papaparse';
import { massesOf } from '../core/distribution.ts';
import { InputError } from '../core/errors.ts';
import { formatNumber, formatShort, plural } from '../core/format.ts';
import { LIMITS } from '../core/limits.ts';
import { dot, extent, sum } from '../core/numerics/dense.ts';
import { weekdayNamed } from '../files/demand/cells/calendar.ts';
import { clean } from '../files/demand/cells/cells.ts';
import { type DemandTable, PERIODS, type ReadOptions, SHAPES } from '../files/demand/options.ts';
import { readDemand } from '../files/demand/read-demand.ts';
import type { Preview } from '../files/demand/read-source.ts';
import { columnGuide } from './column-guide.ts';
import { oneOf, printable, readArguments, readBytes } from './input.ts';

const text = { type: 'string' } as const;
const on = { type: 'boolean' } as const;

/** How to read a demand file; `data` and `solve --demand` share these. */
export const READING_FLAGS = {
  ...{ columns: text, decimal: text, sheet: text, encoding: text, header: text, shape: text, per: text },
  ...{ date: text, product: text, quantity: text, weight: text, count: on, 'date-order': text },
  weekday: text,
  yes: on,
  where: { type: 'string', multiple: true },
  'fill-dates': on,
  'absent-is-zero': on,
  'skip-bad-cells': on,
} as const;

export type ReadingFlags = ReturnType<typeof readArguments<typeof READING_FLAGS>>['values'];

function condition(where: string): [string, string] {
  const at = where.indexOf('=');
  if (at < 1) throw new InputError(`--where must be COLUMN=VALUE, not "${where}".`);
  return [clean(where.slice(0, at)), clean(where.slice(at + 1))];
}

function weekday(name: string): number {
  const day = weekdayNamed(name.trim());
  if (day !== undefined) return day;
  throw new InputError(`--weekday takes days such as sat or sat,sun, not "${name}".`);
}

function optionsOf(flags: ReadingFlags): ReadOptions {
  const { columns, sheet, encoding, header, count, yes } = flags;
  if (header !== undefined && !/^\d+$/.test(header))
    throw new InputError(`--header must be a line number, or 0 for none, not "${header}".`);
  if (count && flags.quantity !== undefined) throw new InputError('Give --count or --quantity, not both.');
  const roles = (['date', 'product', 'quantity', 'weight'] as const).flatMap((role) =>
    flags[role] === undefined ? [] : [[clean(flags[role]), role] as const],
  );
  if (new Set(roles.map(([name]) => name)).size < roles.length)
    throw new InputError('A column can have only one role.');
  return {
    ...{ sheet, encoding, count, yes },
    weekdays: flags.weekday?.split(',').map(weekday),
    decimal: oneOf('decimal', flags.decimal, ['.', ',']),
    shape: oneOf('shape', flags.shape, SHAPES),
    per: oneOf('per', flags.per, PERIODS),
    dateOrder: oneOf('date-order', flags['date-order'], ['dmy', 'mdy']),
    headerLine: header === undefined ? undefined : Number(header),
    roles: Object.fromEntries(roles),
    where: flags.where?.map(condition),
    // The list is itself CSV, so that a name with a comma can be quoted.
    columns:
      columns === undefined
        ? undefined
        : (Papa.parse<string[]>(columns, { delimiter: ',' }).data[0] ?? []).map(clean),
    fillDates: flags['fill-dates'],
    absentIsZero: flags['absent-is-zero'],
    skipBadCells: flags['skip-bad-cells'],
  };
}

export async function readDemandFile(path: string, flags: ReadingFlags): Promise<DemandTable> {
  const options = optionsOf(flags);
  const preview: Partial<Preview> = {};
  try {
    return await readDemand(readBytes(path, LIMITS.textBytes), options, preview);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError([error.message, ...columnGuide(error, preview)].join('\n'));
  }
}

function describe({ products, rows, weights, scope, notes }: DemandTable): string[] {
  const masses = massesOf(rows.length, weights);
  const width = Math.max(...products.map((name) => name.length));
  const lines = products.map((name, i) => {
    const column = rows.map((row) => row[i]);
    const [least, most] = extent(column).map((value) => formatShort(value));
    return `  ${name.padEnd(width)}  mean ${formatNumber(dot(masses, column) / sum(masses))}, from ${least} to ${most}`;
  });
  return [
    `${plural(rows.length, 'row')} of ${plural(products.length, 'product')}${scope ? ` (${scope})` : ''}:`,
    ...lines,
    ...notes.map((note) => `Note: ${note}`),
  ];
}

export async function data(args: string[]): Promise<void> {
  const { values, positionals } = readArguments(
    args,
    { ...READING_FLAGS, json: { type: 'boolean' } },
    [1, 1],
  );
  const table = await readDemandFile(positionals[0], values);
  console.log(values.json ? JSON.stringify(table) : describe(table).map(printable).join('\n'));
}
