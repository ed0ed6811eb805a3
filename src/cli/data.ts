import Papa from 'papaparse';
import { InputError } from '../core/errors.ts';
import { formatNumber, formatShort, plural } from '../core/format.ts';
import { extent } from '../core/numerics/dense.ts';
import { clean } from '../files/demand/cells.ts';
import { type DemandTable, readDemand } from '../files/demand/read.ts';
import { printable, readArguments, readBytes } from './input.ts';

/** How to read a demand file; `data` and `solve --demand` share these. */
export const READING_FLAGS = {
  columns: { type: 'string' },
  decimal: { type: 'string' },
  sheet: { type: 'string' },
  encoding: { type: 'string' },
  header: { type: 'string' },
  'absent-is-zero': { type: 'boolean' },
} as const;

export type ReadingFlags = Partial<
  Record<'columns' | 'decimal' | 'sheet' | 'encoding' | 'header', string> & { 'absent-is-zero': boolean }
>;

export function readDemandFile(
  path: string,
  { columns, decimal, sheet, encoding, header, ...rest }: ReadingFlags,
): Promise<DemandTable> {
  if (decimal !== undefined && decimal !== '.' && decimal !== ',')
    throw new InputError(`--decimal must be . or , not "${decimal}".`);
  if (header !== undefined && !/^\d+$/.test(header))
    throw new InputError(`--header must be a line number, or 0 for none, not "${header}".`);
  return readDemand(readBytes(path), {
    decimal,
    sheet,
    encoding,
    headerLine: header === undefined ? undefined : Number(header),
    // The list is itself CSV, so that a name with a comma can be quoted.
    columns:
      columns === undefined
        ? undefined
        : (Papa.parse<string[]>(columns, { delimiter: ',' }).data[0] ?? []).map(clean),
    absentIsZero: rest['absent-is-zero'],
  });
}

function describe({ products, rows, notes }: DemandTable): string[] {
  const width = Math.max(...products.map((name) => name.length));
  const lines = products.map((name, i) => {
    const column = rows.map((row) => row[i]);
    const [least, most] = extent(column).map((value) => formatShort(value));
    return `  ${name.padEnd(width)}  mean ${formatNumber(column.reduce((sum, value) => sum + value) / rows.length)}, from ${least} to ${most}`;
  });
  return [
    `${plural(rows.length, 'row')} of ${plural(products.length, 'product')}:`,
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
