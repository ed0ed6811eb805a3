import { InputError } from '../../core/errors.ts';
import { formatCount } from '../../core/format.ts';
import { LIMITS } from '../../core/options.ts';

/** A file may hold more cells than a scenario, for dates, labels and columns that are not picked. */
const MOST_CELLS_IN_FILE = 1.5 * LIMITS.cells;

export function checkCellCount(cells: number): void {
  if (cells <= MOST_CELLS_IN_FILE) return;
  throw new InputError(
    `The file has ${formatCount(cells)} cells; the limits are ${formatCount(LIMITS.cells)} cells of demand and ${formatCount(LIMITS.rows)} rows. Remove rows or columns.`,
  );
}

export function checkRowCount(rows: number): void {
  if (rows > LIMITS.rows)
    throw new InputError(
      `The table has ${formatCount(rows)} rows; the limit is ${formatCount(LIMITS.rows)}. Remove some.`,
    );
}

export function checkTableSize(rows: number, products: number): void {
  if (products > LIMITS.products)
    throw new InputError(
      `There are ${products} products; the limit is ${LIMITS.products}. Pick the ones to use (--columns on the command line).`,
    );
  checkRowCount(rows);
  if (rows * products > LIMITS.cells)
    throw new InputError(
      `The table has ${formatCount(rows * products)} cells; the limit is ${formatCount(LIMITS.cells)}. Remove rows or products.`,
    );
}
