import { isDate, isNumber, isWord, type Line, type Raw, startsLikeNumber } from '../cells/cells.ts';
import { isUnit, namesIndex, namesTime } from '../columns/vocabulary.ts';

/** Guesses about the header look at this many lines. */
const SAMPLE_LINES = 2000;
export const MOST_TITLE_LINES = 20;

export const filledWidth = ({ cells }: Line): number => cells.findLastIndex((cell) => cell !== '') + 1;

const isFigure = (cell: Raw): boolean => isNumber(cell) || isDate(cell);

/** The columns in which at least half the lines that hold any number or date have a cell of some kind. */
function columnsOf(lines: Line[], kind: (cell: Raw) => boolean): number[] {
  const data = lines.slice(0, SAMPLE_LINES).filter(({ cells }) => cells.some(isFigure));
  const counts: number[] = [];
  for (const { cells } of data) cells.forEach((cell, i) => kind(cell) && (counts[i] = (counts[i] ?? 0) + 1));
  return counts.flatMap((count, i) => (2 * count >= data.length ? [i] : []));
}

/** The position in `lines` of the header (or −1) and of the first line of data. */
export function locate(lines: Line[]): { header: number; start: number } {
  const numeric = columnsOf(lines, isNumber);
  const dated = columnsOf(lines, isDate);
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
    // A till's export may have no numbers at all.
    if (numeric.length === 0 && dated.length > 0) return dated.every((i) => isWord(cells[i]));
    // Products may be named by numbers; then the corner cell gives the header away.
    const corner = String(cells[used[0]] ?? '');
    const numbered = lines.slice(1, 4).every((next) => (next.cells[used[0]] ?? '') !== '');
    return (
      first && used.length > 1 && ((corner === '' && numbered) || namesTime(corner) || namesIndex(corner))
    );
  }

  const isData = (line: Line): boolean =>
    (numeric.length > 0
      ? numeric.some((i) => startsLikeNumber(line.cells[i] ?? ''))
      : dated.some((i) => isDate(line.cells[i] ?? ''))) &&
    (spans(line) || !line.cells.some(isWord));
  let header = -1;
  for (const [i, line] of head.entries()) {
    // Under a header, a line with a number in it is data with a typo, not a second header.
    const mistyped =
      header >= 0 &&
      numeric.every((column) => isWord(head[header].cells[column])) &&
      numeric.some((column) => isNumber(line.cells[column] ?? ''));
    if (!mistyped && heads(line, header < 0)) {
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
