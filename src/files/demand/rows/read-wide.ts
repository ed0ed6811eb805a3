import { InputError } from '../../../core/errors.ts';
import { formatShort } from '../../../core/format.ts';
import { LIMITS } from '../../../core/limits.ts';
import { sum } from '../../../core/numerics/dense.ts';
import { SAMPLE_HEADINGS } from '../../table.ts';
import { isGap, type Line, toNumber } from '../cells/cells.ts';
import { placesOf, type Reading } from '../readings/reading.ts';
import { leftOut } from '../left-out.ts';
import { checkProductCount, checkTableSize, type Seller } from '../limits.ts';
import { NEGATIVE } from './bad-cells.ts';
import { cellReader } from './numbers.ts';
import { placeOfName, Question } from '../options.ts';
import { keptLines, type Pass, type Row, type Rows } from './pass.ts';
import { Tally } from './tally.ts';
import { NO_DEMAND } from '../readings/vetoes.ts';
import { FLAG } from '../readings/wide.ts';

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

function pickedColumns(pass: Pass): number[] {
  const { reading, options, outline } = pass;
  const names = reading.columns.map(({ name }) => name);
  const sampled = (i: number): Seller => ({
    name: names[i],
    total: sum(
      outline.sample.map(({ cells }) => toNumber(cells[i] ?? '', '.') || toNumber(cells[i] ?? '', ',') || 0),
    ),
  });
  const used = [
    ...new Set(options.columns?.map((name) => placeOfName(names, name)) ?? placesOf(reading, 'quantity')),
  ];
  // What was set aside by its values can still be ticked.
  pass.sellers = reading.columns.flatMap(({ role, doubtful }, i) =>
    role === 'quantity' || doubtful || used.includes(i) ? sampled(i) : [],
  );
  if (used.length > LIMITS.products) checkProductCount(used.map(sampled));
  if (used.length > 0) return used;
  throw new InputError(options.columns ? 'Pick at least one product.' : NO_DEMAND);
}

/** One note on all the columns that were set aside, with a sentence for each kind of them. */
function aboutColumns({ columns }: Reading, used: number[]): string[] {
  const aside = columns.filter(
    ({ role, holds }, i) => !used.includes(i) && holds && role !== 'group' && role !== 'date',
  );
  const sentences = [...new Set(aside.map(({ holds }) => holds))].map((kind) => {
    const names = aside.filter(({ holds }) => holds === kind).map(({ name }) => `“${name}”`);
    return names.length === 1
      ? `The column ${names[0]} holds ${kind}: not read as a product.`
      : `The columns ${names.join(', ')} hold ${kind}: not read as products.`;
  });
  if (aside.some(({ role, holds }) => role === 'other' && holds !== 'labels'))
    sentences.push('If a product is among these, pick the products (--columns).');
  for (const { name, holds } of used.map((i) => columns[i]))
    if (holds === FLAG) sentences.push(`The column “${name}” holds ${FLAG}.`);
  return sentences.length > 0 ? [sentences.join(' ')] : [];
}

/** Wide and frequency tables. */
export function* readWide(pass: Pass): Rows {
  const { reading, options, notes } = pass;
  const used = pickedColumns(pass);
  const [weight] = placesOf(reading, 'weight');
  const products = used.map((i) => reading.columns[i].name);
  const wanted = weight === undefined ? used : [...used, weight];
  const number = cellReader(pass, wanted);
  function read(line: Line, i: number): number {
    const value = options.absentIsZero && (line.cells[i] ?? '') === '' ? 0 : number(line, i);
    // Where lines are added up, a negative one may be a return.
    return value < 0 && reading.per === 'line' ? pass.bad.add(line, i, NEGATIVE) : value;
  }
  const dated = placesOf(reading, 'date').length > 0;
  if (reading.per !== 'line' && !dated)
    throw new InputError('Adding up by day, week or month needs a column of dates, and none was found.');
  const { sample } = pass.outline;
  if (reading.crowded && !options.per) {
    const blank = sample.filter(({ cells }) => used.some((i) => cells[i] === '')).length;
    if (reading.crowded === 'unevenly' && 3 * blank > sample.length)
      throw new Question('There are several lines a day, and many cells are empty. What is one line?', [
        ['A sale: add up each day, with empty cells as 0', { per: 'day', absentIsZero: true }],
        ['A period of its own', { per: 'line' }],
      ]);
    notes.push(
      'There are several lines a day, and each was read as a row of demand. If you order once a day, add them up by day (--per day).',
    );
  }
  const tally = reading.per === 'line' ? null : new Tally(pass);

  const rows: Row[] = [];
  const dates = [...placesOf(reading, 'date'), ...placesOf(reading, 'time')];
  const gaps: number[] = [];
  let last: Line | undefined;
  for (const { lines, done } of keptLines(pass)) {
    for (const line of lines) {
      last = line;
      const values = wanted.map((i) => read(line, i));
      const row = tally?.rowOf(line);
      if (tally && row)
        values.forEach((value, place) => tally.add(row, place, value, line, used[place], 1 / used.length));
      else if (tally || values.some(Number.isNaN)) gaps.push(line.number);
      else rows.push({ values, when: dates.map((i) => line.cells[i]).join('\n'), lines: 1 });
    }
    // One row may yet turn out to be a total.
    checkTableSize(
      rows.length - 1,
      used.length,
      dated ? 'Remove some, or add them up by day or week (--per).' : undefined,
    );
    yield done;
  }
  notes.push(
    ...leftOut(gaps, 'row', tally ? ' without a date' : ' with gaps'),
    ...aboutColumns(reading, used),
  );
  pass.lost += gaps.length;
  if (tally) return { products, rows: tally.finish(products, true) };

  const labelled = reading.columns.some(
    ({ role }, i) => ['date', 'time', 'identifier'].includes(role) && !isGap(last?.cells[i]),
  );
  if (
    last &&
    rows.length > 0 &&
    gaps.at(-1) !== last.number &&
    endsInTotal(
      rows.map(({ values }) => values),
      labelled,
    )
  ) {
    rows.pop();
    notes.push(...leftOut([last.number], 'total row', ', the sum of the others,'));
  }
  checkTableSize(rows.length, used.length);
  if (weight === undefined) return { products, rows };
  const weights = rows.map(({ values }) => values.pop() ?? 0);
  const total = sum(weights);
  if (rows.length > 0 && total === 0)
    throw new InputError(`The weights in “${reading.columns[weight].name}” are all 0.`);
  const asTheyAre = Math.abs(total - 1) < 1e-9 || reading.columns[weight].name === SAMPLE_HEADINGS.weight;
  if (!asTheyAre)
    notes.push(`The weights add up to ${formatShort(total, 6)}, and were scaled to add up to 1.`);
  return { products, rows, weights: asTheyAre ? weights : weights.map((value) => value / total) };
}
