import { InputError } from '../../../core/errors.ts';
import { plural } from '../../../core/format.ts';
import { isWeekday, monthNamed } from '../cells/calendar.ts';
import { isGap } from '../cells/cells.ts';
import { placesOf } from '../readings/reading.ts';
import { leftOut } from '../left-out.ts';
import { checkTableSize } from '../limits.ts';
import { NEGATIVE } from './bad-cells.ts';
import { cellReader } from './numbers.ts';
import { Catalogue, keptLines, namesNoProduct, type Pass, type Rows } from './pass.ts';
import { Tally } from './tally.ts';

/** Tables with days across. */
export function* readSideways(pass: Pass): Rows {
  const { reading, options, notes } = pass;
  const [product] = placesOf(reading, 'product');
  const periods = placesOf(reading, 'quantity');
  const read = cellReader(pass, periods);
  const catalogue = new Catalogue(options.columns);
  const tally = new Tally(pass);
  const byDate = !reading.oneSeries && (reading.per !== 'line' || options.fillDates);
  const names = periods.map((i) => reading.columns[i].name);
  const unit = names.every(isWeekday)
    ? 'day'
    : names.every((name) => monthNamed(name) !== undefined) && 'month';
  if (reading.oneSeries && unit && ![undefined, 'line', unit].includes(options.per))
    throw new InputError(
      `Each cell is one ${unit} without a calendar date, so the table cannot be added up by ${options.per}.`,
    );
  const rows: number[][] = reading.oneSeries ? [] : periods.map(() => []);
  const orphans: number[] = [];
  let used = 0;
  for (const { lines, done } of keptLines(pass)) {
    for (const line of lines) {
      const name = reading.oneSeries ? 'Demand' : line.cells[product];
      const isNamed = reading.oneSeries || !(isGap(name) || namesNoProduct(pass, line, product));
      const seller = isNamed ? catalogue.find(name, line.number) : undefined;
      if (!seller) orphans.push(line.number);
      else if (seller.place < 0) for (const i of periods) seller.total += Number(line.cells[i]) || 0;
      else {
        used++;
        periods.forEach((i, j) => {
          const written = options.absentIsZero && (line.cells[i] ?? '') === '' ? 0 : read(line, i);
          const value = written < 0 ? pass.bad.add(line, i, NEGATIVE) : written;
          seller.total += value || 0;
          if (reading.oneSeries) rows.push([value]);
          else if (byDate)
            tally.add(tally.rowAt(names[j], line.number), seller.place, value, line, i, 1 / periods.length);
          else rows[j][seller.place] = (rows[j][seller.place] ?? 0) + value;
        });
      }
    }
    checkTableSize(rows.length, 1);
    yield done;
  }
  const products = catalogue.close(pass);
  notes.push(...leftOut(orphans, 'line', ' without a product'));
  pass.lost += orphans.length;
  if (byDate) return { products, rows: tally.finish(products, true) };
  const all = rows.map((values, j) => ({
    values,
    when: names[j % names.length],
    lines: used / rows.length,
  }));
  const gaps = all.filter(({ values }) => values.some(Number.isNaN));
  pass.lost += (gaps.length * used) / rows.length;
  if (gaps.length > 0)
    notes.push(
      `${plural(gaps.length, 'period')} with gaps left out, such as “${gaps[0].when}”. If an empty cell means that nothing was sold, count it as 0 (--absent-is-zero).`,
    );
  return { products, rows: all.filter(({ values }) => !values.some(Number.isNaN)) };
}
