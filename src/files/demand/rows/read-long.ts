import { isGap, isPlaceholder, type Raw } from '../cells/cells.ts';
import { placesOf } from '../readings/reading.ts';
import { leftOut } from '../left-out.ts';
import { cellReader } from './numbers.ts';
import { Catalogue, keptLines, namesNoProduct, type Pass, type Rows } from './pass.ts';
import { Tally } from './tally.ts';
import { namesTotal } from '../columns/vocabulary.ts';

type Kind = 'product' | 'gap' | 'placeholder' | 'total';

function kindOf(name: Raw): Kind {
  if (isGap(name)) return 'gap';
  if (isPlaceholder(name)) return 'placeholder';
  return namesTotal(String(name)) ? 'total' : 'product';
}

/** Long tables and tills' exports. */
export function* readLong(pass: Pass): Rows {
  const { reading, options, notes } = pass;
  const [product] = placesOf(reading, 'product');
  const [quantity] = placesOf(reading, 'quantity');
  const read = quantity === undefined ? () => 1 : cellReader(pass, [quantity]);
  const catalogue = new Catalogue(options.columns);
  const tally = new Tally(pass);
  const kinds = new Map<Raw, Kind>();
  const orphans: number[] = [];
  const totals: number[] = [];
  const blanks: number[] = [];
  let repeats = 0;
  for (const { lines, done } of keptLines(pass)) {
    for (const line of lines) {
      const name = line.cells[product] ?? '';
      let kind = kinds.get(name);
      if (!kind) kinds.set(name, (kind = kindOf(name)));
      const isProduct = kind === 'placeholder' ? !namesNoProduct(pass, line, product) : kind === 'product';
      const row = isProduct ? tally.rowOf(line) : undefined;
      if (!row) {
        (kind === 'total' ? totals : orphans).push(line.number);
        continue;
      }
      const seller = catalogue.find(name, line.number);
      if (seller.place < 0) {
        // Only to rank it, so a fault in a product that is not read does no harm.
        seller.total +=
          quantity === undefined ? 1 : Number(String(line.cells[quantity]).replace(',', '.')) || 0;
        continue;
      }
      const value = read(line, quantity);
      seller.total += value || 0;
      if (row.sums[seller.place] !== undefined) repeats++;
      if (reading.till && Number.isNaN(value)) blanks.push(line.number);
      else
        tally.add(
          row,
          seller.place,
          options.absentIsZero && line.cells[quantity] === '' ? 0 : value,
          line,
          quantity,
        );
    }
    yield done;
  }
  const products = catalogue.close(pass);
  if (repeats > 0 && !reading.till)
    notes.push('A product has several lines on some dates; they were added up.');
  notes.push(
    ...leftOut(orphans, 'row', ' without a date or a product'),
    ...leftOut(totals, 'total row'),
    ...leftOut(blanks, 'sale', ' without a quantity'),
  );
  pass.lost += orphans.length + blanks.length;
  return { products, rows: tally.finish(products, Boolean(reading.till || options.absentIsZero)) };
}
