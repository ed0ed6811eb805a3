import { InputError } from '../../core/errors.ts';
import { formatCount, plural } from '../../core/format.ts';
import { isDate, isGap, isNumber, isWord, type Line, type Raw, startsLikeNumber } from './cells.ts';
import { isUnit, labelsTotal, namesIndex, namesTime } from './vocabulary.ts';

/** Where the table is in a sheet. */
export interface Outline {
  header: Line | null;
  /** The heading of each column; empty where there is none. */
  headings: string[];
  body: Line[];
  notes: string[];
}

/** Guesses look at this many lines. */
export const SAMPLE_LINES = 2000;
const MOST_TITLE_LINES = 20;
const MOST_LINES_LISTED = 20;
const MOST_COLUMNS = 5000;

/** “2 rows with gaps left out: lines 4, 6.” */
export function leftOut(numbers: number[], noun: string, reason = ''): string[] {
  if (numbers.length === 0) return [];
  const more =
    numbers.length > MOST_LINES_LISTED ? ` and ${formatCount(numbers.length - MOST_LINES_LISTED)} more` : '';
  return [
    `${plural(numbers.length, noun)}${reason} left out: line${numbers.length > 1 ? 's' : ''} ${numbers.slice(0, MOST_LINES_LISTED).join(', ')}${more}.`,
  ];
}

const filledWidth = ({ cells }: Line): number => cells.findLastIndex((cell) => cell !== '') + 1;
const isComment = ({ cells: [first, ...rest] }: Line): boolean =>
  /^#\s*\S/.test(String(first)) &&
  !isGap(first) &&
  !startsLikeNumber(String(first).slice(1)) &&
  !rest.some(isNumber) &&
  !namesIndex(String(first));

/** The columns in which at least half the lines that hold any number have a cell of some kind. */
function columnsOf(lines: Line[], kind: (cell: Raw) => boolean): number[] {
  const data = lines.slice(0, SAMPLE_LINES).filter(({ cells }) => cells.some(isNumber));
  const counts: number[] = [];
  for (const { cells } of data) cells.forEach((cell, i) => kind(cell) && (counts[i] = (counts[i] ?? 0) + 1));
  return counts.flatMap((count, i) => (2 * count >= data.length ? [i] : []));
}

/** The position in `lines` of the header (or −1) and of the first line of data. */
function locate(lines: Line[]): { header: number; start: number } {
  const [numeric, dated] = [columnsOf(lines, isNumber), columnsOf(lines, isDate)];
  const head = lines.slice(0, MOST_TITLE_LINES);
  const used = columnsOf(lines, (cell) => cell !== '');
  // A title fills a cell or two; a header fills most columns, though perhaps not the first.
  const spans = ({ cells }: Line): boolean =>
    2 * used.slice(used.length > 1 ? 1 : 0).filter((i) => (cells[i] ?? '') !== '').length >=
    Math.max(1, used.length - (used.length > 3 ? 0 : 1));

  function heads(line: Line, first: boolean): boolean {
    const { cells } = line;
    const words = numeric.map((i) => cells[i]).filter(isWord);
    const named = words.filter((word) => !startsLikeNumber(word)).length;
    if (!spans(line) || dated.some((i) => isDate(cells[i] ?? ''))) return false;
    if (named > 0 && 2 * words.length >= numeric.length) return true;
    // Products may be named by numbers; then the corner cell gives the header away.
    const corner = String(cells[used[0]] ?? '');
    const numbered = lines.slice(1, 4).every((next) => (next.cells[used[0]] ?? '') !== '');
    return (
      first && used.length > 1 && ((corner === '' && numbered) || namesTime(corner) || namesIndex(corner))
    );
  }

  const isData = (line: Line): boolean =>
    numeric.some((i) => startsLikeNumber(line.cells[i] ?? '')) && (spans(line) || !line.cells.some(isWord));
  let header = -1;
  for (const [i, line] of head.entries()) {
    if (heads(line, header < 0)) {
      if (header < 0 || !numeric.every((column) => isUnit(String(line.cells[column] ?? '')))) header = i;
    } else if (isData(line)) {
      // Lines such as “Year;2026” may stand above the table, set off by an empty line.
      const below = head.findIndex(
        (next, j) => j > i && next.number > head[j - 1].number + 1 && heads(next, false),
      );
      const preamble =
        below > 0 &&
        head.slice(i, below).every(({ cells }) => isWord(cells[0]) && filledWidth({ number: 0, cells }) <= 2);
      if (preamble && header <= i && (header < 0 || String(head[header].cells) !== String(head[below].cells)))
        return { header: below, start: below + 1 };
      const units =
        header >= 0 &&
        header + 1 < i &&
        numeric.every((column) => isUnit(String(head[header + 1].cells[column] ?? '')));
      return { header, start: header < 0 ? i : header + (units ? 2 : 1) };
    }
  }
  return { header, start: header + 1 };
}

/** `headerLine` overrides the guess: a line number, or 0 for no header. */
export function outlineOf(all: Line[], headerLine?: number): Outline {
  const filled = all.filter((line) => filledWidth(line) > 0);
  if (filled.length === 0) throw new InputError('The file is empty.');
  if (filled.some((line) => filledWidth(line) > MOST_COLUMNS))
    throw new InputError(
      `The table has more than ${formatCount(MOST_COLUMNS)} columns. Put each day in a row, and each product in a column.`,
    );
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

  // Sources and remarks under the table.
  const wide = lines.slice(place.start, place.start + SAMPLE_LINES).some((line) => filledWidth(line) > 1);
  const isRemark = ({ cells, number }: Line, i: number): boolean =>
    cells.every((cell) => cell === '' || (isWord(cell) && !startsLikeNumber(cell))) &&
    (wide
      ? cells.filter((cell) => cell !== '').length === 1 || number > lines[i - 1].number + 1
      : number > lines[i - 1].number + 1);
  let end = lines.length;
  while (end > place.start + 1 && isRemark(lines[end - 1], end - 1)) end--;

  const [body, totals, repeats]: Line[][] = [[], [], []];
  for (const line of lines.slice(place.start, end)) {
    if (header && line.cells.every((cell, i) => cell === (header.cells[i] ?? '')) && line.cells.some(isWord))
      repeats.push(line);
    else (labelsTotal(String(line.cells.find((cell) => cell !== ''))) ? totals : body).push(line);
  }
  if (body.length === 0) throw new InputError('The file has no rows of demand.');

  const inside = new Set([header, ...body, ...totals, ...repeats]);
  const numbers = (some: Line[]): number[] => some.map(({ number }) => number);
  const notes = [
    ...(header ? [] : ['No header was found, so the columns are numbered.']),
    ...leftOut(numbers(filled.filter((line) => !inside.has(line))), 'line', ' of title or remarks'),
    ...leftOut(numbers(repeats), 'repeated header'),
    ...leftOut(numbers(totals), 'total row'),
  ];
  return { header, headings: headingsOf(header, body), body, notes };
}

/** One heading per column. A line with more cells than that is refused, as its cells may have slipped. */
function headingsOf(header: Line | null, body: Line[]): string[] {
  const widths = body
    .slice(0, SAMPLE_LINES)
    .map(({ cells }) => cells.length)
    .sort((a, b) => a - b);
  let headings = header ? header.cells.map(String) : new Array<string>(widths[widths.length >> 1]).fill('');
  // R writes row numbers without a heading or a place for one.
  if (
    header &&
    body.length > 1 &&
    body.every((line, i) => filledWidth(line) === headings.length + 1 && line.cells[0] === String(i + 1))
  )
    headings = ['', ...headings];
  const long = body.find((line) => filledWidth(line) > headings.length);
  if (long) {
    throw new InputError(
      `Line ${long.number} has ${filledWidth(long)} cells, but the table has ${plural(headings.length, 'column')}. If its numbers contain commas, put them in quotes or separate cells by semicolons.`,
    );
  }
  return headings;
}
