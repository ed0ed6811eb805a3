import { InputError } from '../../../core/errors.ts';
import { formatCount, plural } from '../../../core/format.ts';
import {
  type Batch,
  isDate,
  isGap,
  isNumber,
  isWord,
  type Line,
  type Raw,
  type Sheet,
  startsLikeNumber,
} from '../cells/cells.ts';
import { carriedDown, carryOf } from './carry.ts';
import { filledWidth, locate } from './header.ts';
import { leftOut } from '../left-out.ts';
import { labelsTotal, namesIndex, namesTotal } from '../columns/vocabulary.ts';

/** Where the table is in a sheet. */
export interface Outline {
  header: Line | null;
  /** The heading of each column; empty where there is none. */
  headings: string[];
  /** Lines of data to guess from. */
  sample: Line[];
  /** Every line of data. What it leaves out goes into `notes`, at its end. */
  body(notes?: string[]): Generator<Batch>;
}

const MOST_COLUMNS = 5000;
const MOST_SAMPLED = 20_000;

const isComment = ({ cells }: Line, first = cells[0]): boolean =>
  typeof first === 'string' &&
  first[0] === '#' &&
  /^#\s*\S/.test(first) &&
  !isGap(first) &&
  !startsLikeNumber(first.slice(1)) &&
  !cells.slice(1).some((cell) => isNumber(cell) || isDate(cell)) &&
  !namesIndex(first);

function isTotal({ cells }: Line): boolean {
  const label = cells[0] === '' ? cells.find((cell) => cell !== '') : cells[0];
  return typeof label === 'string' && labelsTotal(label) && (namesTotal(label) || !cells.some(isDate));
}

/** The columns of a summary beside the table: set off by an empty column, and much shorter or with labels of its own. */
function columnsAside(lines: Line[]): number[] {
  const filled: number[] = [];
  for (const { cells } of lines)
    cells.forEach((cell, i) => (filled[i] = (filled[i] ?? 0) + Number(cell !== '')));
  const blocks: number[][] = [[]];
  filled.forEach((count, i) => (count > 0 ? blocks[blocks.length - 1].push(i) : blocks.push([])));
  const height = (block: number[]): number => Math.max(0, ...block.map((i) => filled[i]));
  const holds = (i: number, kind: (cell: Raw) => boolean): boolean =>
    2 * lines.filter(({ cells }) => kind(cells[i] ?? '')).length > filled[i];
  const [main, ...others] = blocks
    .filter((block) => block.length > 0)
    .sort((a, b) => Number(b.length > 1) - Number(a.length > 1) || height(b) - height(a));
  const ownLabels = (block: number[]): boolean =>
    block.length > 1 &&
    holds(block[0], isWord) &&
    main.some((i) => holds(i, isDate)) &&
    main.some((i) => holds(i, isNumber));
  return others.filter((block) => height(block) <= 0.7 * height(main) || ownLabels(block)).flat();
}

function headingsOf(header: Line | null, body: Line[]): string[] {
  const widths = body.map(({ cells }) => cells.length).sort((a, b) => a - b);
  const headings = header ? header.cells.map(String) : new Array<string>(widths[widths.length >> 1]).fill('');
  // R writes row numbers without a heading or a place for one.
  const numbered = body.every(
    (line, i) => filledWidth(line) === headings.length + 1 && line.cells[0] === String(i + 1),
  );
  return header && body.length > 1 && numbered ? ['', ...headings] : headings;
}

/** `headerLine` overrides the guess: a line number, or 0 for no header. */
export function outlineOf(sheet: Sheet, headerLine?: number): Outline {
  const top = sheet.head.slice(0, MOST_SAMPLED).filter((line) => filledWidth(line) > 0);
  if (top.length === 0) throw new InputError('The file is empty.');
  if (top.some((line) => filledWidth(line) > MOST_COLUMNS))
    throw new InputError(
      `The table has more than ${formatCount(MOST_COLUMNS)} columns. Put each day in a row, and each product in a column.`,
    );
  const aside = new Set(columnsAside(top.slice(0, 2000)));
  const ofTable = (lines: Line[]): Line[] =>
    (aside.size > 0
      ? lines.map(({ number, cells }) => ({
          number,
          cells: cells.map((cell, i) => (aside.has(i) ? '' : cell)),
        }))
      : lines
    ).filter((line) => line.cells[0] !== '' || filledWidth(line) > 0);
  const filled = ofTable(top);
  const lines = filled.filter(
    (line, i) =>
      !isComment(line) ||
      line.number === headerLine ||
      (i === 0 && filledWidth(line) > 1 && filledWidth(line) === filledWidth(filled[1] ?? line)),
  );

  const given = lines.findIndex(({ number }) => number === headerLine);
  if (headerLine && given < 0)
    throw new InputError(`Line ${headerLine} is empty, so it cannot be the header.`);
  const place = headerLine === undefined ? locate(lines) : { header: given, start: given + 1 };
  const header = lines[place.header] ?? null;
  const start = lines[place.start]?.number ?? Infinity;
  const wide = lines.slice(place.start).some((line) => filledWidth(line) > 1);
  const isRepeat = ({ cells }: Line): boolean =>
    cells[0] === header?.cells[0] &&
    cells.every((cell, i) => cell === (header.cells[i] ?? '')) &&
    cells.some(isWord);

  /** How many lines are left once sources and remarks are taken off the end. */
  function lengthOfTable(some: Line[]): number {
    const isRemark = ({ cells, number }: Line, before: Line): boolean =>
      cells.every((cell) => cell === '' || (isWord(cell) && !startsLikeNumber(cell))) &&
      ((wide && cells.filter((cell) => cell !== '').length === 1) || number > before.number + 1);
    let end = some.length;
    while (end > 1 && isRemark(some[end - 1], some[end - 2])) end--;
    return end;
  }

  const below = lines.slice(place.start);
  const first = below.slice(0, lengthOfTable(below)).filter((line) => !isRepeat(line) && !isTotal(line));
  if (first.length === 0) throw new InputError('The file has no rows of demand.');
  const headings = headingsOf(header, first);
  const carry = carryOf(first);

  function* body(notes: string[] = []): Generator<Batch> {
    const remarks: number[] = [];
    const repeats: number[] = [];
    const totals: number[] = [];
    let above: Line | undefined;
    for (const batch of sheet.batches()) {
      const some = ofTable(batch.lines).filter((line) => {
        const data = line.number >= start && !isComment(line);
        if (!data && line.number !== header?.number) remarks.push(line.number);
        return data;
      });
      if (batch.done === 1) for (const { number } of some.splice(lengthOfTable(some))) remarks.push(number);
      const kept = some.filter((line) => {
        if (isRepeat(line)) return !repeats.push(line.number);
        if (isTotal(line)) return !totals.push(line.number);
        // A line with more cells than there are columns is refused, as its cells may have slipped.
        if (line.cells.length <= headings.length || filledWidth(line) <= headings.length) return true;
        throw new InputError(
          `Line ${line.number} has ${filledWidth(line)} cells, but the table has ${plural(headings.length, 'column')}. If its numbers contain commas, put them in quotes or separate cells by semicolons.`,
        );
      });
      const lines = carriedDown(kept, carry, above);
      above = lines.at(-1) ?? above;
      yield { lines, done: batch.done };
    }
    notes.push(
      ...(header ? [] : ['No header was found, so the columns are numbered.']),
      ...(aside.size > 0
        ? [`${plural(aside.size, 'column')} beside the table, set off by an empty one, left out.`]
        : []),
      ...(carry
        ? [
            `Lines that go on from the one above were given its ${carry.columns.map((i) => `“${headings[i]}”`).join(', ')}.`,
          ]
        : []),
      ...leftOut(remarks, 'line', ' of title or remarks'),
      ...leftOut(repeats, 'repeated header'),
      ...leftOut(totals, 'total row'),
    );
  }

  // A file that is sorted by product or by shop shows its shape only further down.
  const rest = sheet.head.slice(MOST_SAMPLED);
  const further = [...rest.filter((_, i) => i % Math.ceil(rest.length / 8) < 500), ...sheet.glimpses];
  const more = ofTable(further).filter(
    (line) => line.cells.length === first[0].cells.length && !isRepeat(line) && !isTotal(line),
  );
  return { header, headings, sample: carriedDown([...first, ...more], carry), body };
}
