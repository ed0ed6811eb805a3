import { InputError } from '../../core/errors.ts';
import { formatCount } from '../../core/format.ts';
import { LIMITS } from '../../core/limits.ts';
import { Question } from './options.ts';

/** A workbook is held whole, and may have more cells than a scenario, for dates, labels and columns that are not picked. */
const MOST_CELLS_IN_WORKBOOK = 1.5 * LIMITS.cells;

export function checkCellCount(cells: number): void {
  if (cells <= MOST_CELLS_IN_WORKBOOK) return;
  throw new InputError(
    `The workbook spreads over more than the limit of ${formatCount(MOST_CELLS_IN_WORKBOOK)} cells. Save the sheet you need as CSV.`,
  );
}

/** Called as rows come in, so that a table that is too large is refused without being read to its end. */
export function checkTableSize(rows: number, products: number, mend = 'Remove some rows.'): void {
  if (rows > LIMITS.rows)
    throw new InputError(`The table has too many rows; the limit is ${formatCount(LIMITS.rows)}. ${mend}`);
  if (rows * products > LIMITS.cells)
    throw new InputError(
      `The table has too many cells; the limit is ${formatCount(LIMITS.cells)}. Pick fewer products. ${mend.replace(/^./, (letter) => `Or ${letter.toLowerCase()}`)}`,
    );
}

export interface Seller {
  name: string;
  total: number;
}

const OFFERED = 10;

/** With more products than can be solved, offers those that sell most. */
export function checkProductCount(sellers: Seller[]): void {
  if (sellers.length <= LIMITS.products) return;
  const columns = sellers
    .toSorted((a, b) => b.total - a.total)
    .slice(0, OFFERED)
    .map(({ name }) => name);
  throw new Question(
    `There are ${formatCount(sellers.length)} products; the limit is ${LIMITS.products}. Pick the ones to use.`,
    [[`The ${OFFERED} best sellers`, { columns }]],
  );
}
