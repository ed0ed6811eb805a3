import { InputError } from '../../core/errors.ts';
import { plural } from '../../core/format.ts';
import { LIMITS } from '../../core/options.ts';
import { type Decimal, isGap, isNumber, type Line, quote, toNumber } from './cells.ts';
import { ROLES } from './columns.ts';
import { settleDecimal } from './decimal.ts';
import { checkTableSize } from './limits.ts';
import { groupByDate, type LongLayout } from './long-format.ts';
import { leftOut } from './outline.ts';
import { openSource, type SourceOptions } from './source.ts';
import { type ReadOptions, type Survey, survey } from './survey.ts';

export interface DemandTable {
  products: string[];
  rows: number[][];
  weights?: number[];
  notes: string[];
}

type Rows = Omit<DemandTable, 'products'>;

/** A cell's demand; NaN for a gap. */
type ReadCell = (line: Line, column: number) => number;

function cellReader({ columns, sideways }: Survey, decimal: Decimal): ReadCell {
  return ({ cells, number }, column) => {
    const cell = cells[column];
    if (isGap(cell)) return NaN;
    const value = toNumber(cell, decimal);
    if (value >= 0 && value <= LIMITS.magnitude) return value;
    const mismatch = isNumber(cell)
      ? ` with a decimal ${decimal === '.' ? 'point' : 'comma'}, which this file is read with`
      : '';
    const cause =
      value < 0
        ? 'is below zero, and demand cannot be negative'
        : value > 0
          ? `is too large; the limit is ${LIMITS.magnitude}`
          : `is not a number${mismatch}`;
    throw new InputError(
      `${sideways ? `Column ${number}, row` : `Line ${number}, column`} ${columns[column].name}: ${quote(cell)} ${cause}. Correct it, or empty the cell to leave the row out.`,
    );
  };
}

/** A last row without a label is a total if it is the sum of enough rows that this is no accident. */
function endsInTotal(rows: number[][], labelled: boolean): boolean {
  const last = rows[rows.length - 1];
  const sumsUp = (total: number, i: number): boolean =>
    Math.abs(rows.reduce((sum, row) => sum + row[i], 0) - 2 * total) <= 1e-9 * total;
  return (
    !labelled &&
    rows.length > (last.length > 1 ? 3 : 6) &&
    rows.slice(0, -1).filter((row) => row.some(Boolean)).length > 2 &&
    last.every(sumsUp)
  );
}

function wideRows({ body, columns }: Survey, used: number[], read: ReadCell): Rows {
  checkTableSize(body.length, used.length);
  const rows: number[][] = [];
  const gaps: number[] = [];
  for (const line of body) {
    const row = used.map((column) => read(line, column));
    if (row.some(Number.isNaN)) gaps.push(line.number);
    else rows.push(row);
  }
  const last = body[body.length - 1];
  const labelled = columns.some(
    ({ role }, i) => (role === 'time' || role === 'index') && !isGap(last.cells[i]),
  );
  const total = rows.length > 0 && gaps.at(-1) !== last.number && endsInTotal(rows, labelled);
  return {
    rows: total ? rows.slice(0, -1) : rows,
    notes: [
      ...leftOut(gaps, 'row', ' with gaps'),
      ...leftOut(total ? [last.number] : [], 'total row', ', the sum of the others,'),
    ],
  };
}

function longRows(
  { body, products, columns }: Survey,
  layout: LongLayout,
  read: ReadCell,
  absentIsZero: boolean,
): Rows {
  const { days, orphans } = groupByDate(body, layout, products);
  checkTableSize(days.length, products.length);
  const rows: number[][] = [];
  const gaps: number[] = [];
  for (const { number, entries } of days) {
    const row = entries.map((lines) =>
      lines.reduce(
        (sum, line) => sum + read(line, layout.quantity),
        lines.length > 0 || absentIsZero ? 0 : NaN,
      ),
    );
    if (row.some(Number.isNaN)) gaps.push(number);
    else rows.push(row);
  }
  const repeated = days.filter(({ entries }) => entries.some((lines) => lines.length > 1)).length;
  const absences = products.map((_, i) => days.filter(({ entries }) => entries[i].length === 0).length);
  const most = Math.max(...absences);
  const [date, product, quantity] = [layout.date, layout.product, layout.quantity].map(
    (i) => columns[i].name,
  );
  return {
    rows,
    notes: [
      `Read as a long table: ${quantity} of each ${product}, one row per ${date}.`,
      ...(repeated > 0
        ? [`On ${plural(repeated, 'date')} a product has several lines; they were added up.`]
        : []),
      ...leftOut(orphans, 'row', ' without a date or a product'),
      ...leftOut(gaps, 'date', ' on which a product has no quantity'),
      ...(most > 0 && !absentIsZero
        ? [
            `${quote(products[absences.indexOf(most)])} has no line on ${plural(most, 'date')}. If it is not misspelt and nothing was sold, count missing lines as 0 (--absent-is-zero).`,
          ]
        : []),
    ],
  };
}

function* aboutGuesses({
  source,
  sheet,
  sideways,
  body,
  columns,
  long,
  products,
}: Survey): Generator<string> {
  if (sideways)
    yield 'Days run across, so rows and columns were swapped; line numbers here count the file’s columns.';
  else if (body.length === 1)
    yield 'There is only one row. Each row is read as a day, and each column as a product.';
  if (source.codePage)
    yield `The file is not Unicode; it was read as ${source.codePage}. If names look wrong, choose another encoding (--encoding).`;
  if (source.sheets.length > 1)
    yield `Read the sheet "${sheet}", of ${source.sheets.map(({ name }) => `"${name}"`).join(', ')}.`;
  for (const { name, role } of long ? [] : columns) {
    if (products.includes(name) ? role === 'flag' : role !== 'product' && role !== 'empty') {
      yield `The column “${name}” holds ${ROLES[role]}${products.includes(name) ? '' : ': not read as a product'}.`;
    }
  }
}

/** Reads the picked products' demand. Throws an `InputError` that names the line, column and text at fault. */
export function readSurveyed(found: Survey, options: ReadOptions): DemandTable {
  const { products, columns, long, body, source } = found;
  if (products.length === 0) {
    const [first] = body;
    throw new InputError(
      options.columns
        ? 'Pick at least one product.'
        : `No column of demand was found; line ${first.number} reads ${quote(first.cells.join(' | '))}. Each product needs a column of plain numbers.`,
    );
  }
  checkTableSize(long ? 0 : body.length, products.length);
  const used = long
    ? [long.quantity]
    : products.map((product) => columns.findIndex(({ name }) => name === product));
  const settled = options.decimal
    ? { decimal: options.decimal, notes: [] }
    : settleDecimal(body, columns, used, source.delimiter);
  const read = cellReader(found, settled.decimal);
  const { rows, notes } = long
    ? longRows(found, long, read, options.absentIsZero ?? false)
    : wideRows(found, used, read);
  if (rows.length === 0)
    throw new InputError(['No row has demand for every product; pick fewer products.', ...notes].join(' '));
  const weight = columns.findIndex(({ role }) => role === 'weight');
  const weights = weight >= 0 &&
    rows.length === body.length && { weights: body.map((line) => read(line, weight)) };
  return {
    products,
    rows,
    ...weights,
    notes: [...found.notes, ...notes, ...settled.notes, ...aboutGuesses(found)],
  };
}

export async function readDemand(
  bytes: Uint8Array,
  options: SourceOptions & ReadOptions = {},
): Promise<DemandTable> {
  return readSurveyed(survey(await openSource(bytes, options), options), options);
}
