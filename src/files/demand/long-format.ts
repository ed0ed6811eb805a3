import { InputError } from '../../core/errors.ts';
import { isGap, type Line, type Raw } from './cells.ts';
import type { Column } from './columns.ts';
import { SAMPLE_LINES } from './outline.ts';
import { isWeekday, namesProduct, namesQuantity, namesTime } from './vocabulary.ts';

/** The positions of a long table's three columns. */
export interface LongLayout {
  date: number;
  product: number;
  quantity: number;
}

/** Null if the table looks wide: one row a day, one column a product. */
export function guessLong(columns: Column[], body: Line[]): LongLayout | null {
  const sample = body.slice(0, SAMPLE_LINES);
  const distinct = (i: number): number => new Set(sample.map(({ cells }) => cells[i])).size;
  const where = (test: (column: Column, i: number) => boolean): number[] =>
    columns.flatMap((column, i) => (test(column, i) ? [i] : []));

  const [named] = where(({ name }) => namesProduct(name));
  const labels = where(
    ({ role }, i) =>
      role === 'label' && distinct(i) > 1 && !sample.every(({ cells }) => isWeekday(String(cells[i]))),
  );
  const product = named ?? labels.at(-1);
  const numeric = where(({ role }, i) => (role === 'product' || role === 'flag') && i !== product);
  const quantity =
    numeric.length === 1
      ? numeric[0]
      : named === undefined
        ? undefined
        : numeric.find((i) => namesQuantity(columns[i].name));
  const times = where(({ role, name }, i) => i !== product && (role === 'time' || namesTime(name)));
  const [date] = (
    times.length > 0 ? times : where(({ role }, i) => i !== product && (role === 'label' || role === 'index'))
  ).sort((a, b) => distinct(b) - distinct(a));
  if (product === undefined || quantity === undefined || date === undefined) return null;
  // In a long table a date comes back for each product. A list sorted by product may show that only far down.
  const repeats = new Set(body.map(({ cells }) => cells[date])).size < body.length;
  return repeats || (named !== undefined && columns[named].role === 'label')
    ? { date, product, quantity }
    : null;
}

/** “rolls” on one line and “Rolls” on the next are one product. */
const keyOf = (name: Raw): string => String(name).toLowerCase();

/** The products of a long table, in order of appearance. */
export function longProducts(body: Line[], layout: LongLayout): string[] {
  if (new Set(Object.values(layout)).size < 3)
    throw new InputError('The date, the product and the quantity must be three different columns.');
  const spellings = new Map<string, string>();
  for (const { cells } of body) {
    const cell = cells[layout.product];
    if (!isGap(cell) && !spellings.has(keyOf(cell))) spellings.set(keyOf(cell), String(cell));
  }
  return [...spellings.values()];
}

export interface Day {
  /** Its first line. */
  number: number;
  /** For each product, the lines that give its quantity. */
  entries: Line[][];
}

/** Groups a long table's lines by date. Lines without a date or a product are listed apart. */
export function groupByDate(
  body: Line[],
  { date, product }: LongLayout,
  products: string[],
): { days: Day[]; orphans: number[] } {
  const places = new Map(products.map((name, i) => [keyOf(name), i]));
  const days = new Map<string, Day>();
  const orphans: number[] = [];
  for (const line of body) {
    const place = places.get(keyOf(line.cells[product]));
    if (isGap(line.cells[date]) || isGap(line.cells[product])) orphans.push(line.number);
    else if (place !== undefined) {
      const day = days.get(String(line.cells[date])) ?? {
        number: line.number,
        entries: products.map(() => []),
      };
      day.entries[place].push(line);
      days.set(String(line.cells[date]), day);
    }
  }
  return { days: [...days.values()], orphans };
}
