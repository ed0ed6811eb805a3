import Papa from 'papaparse';
import { InputError } from '../../../core/errors.ts';
import { type Batch, clean, type Decimal, isDate, isNumber, type Line, type Sheet } from './cells.ts';
import type { Delimiter, ReadOptions } from '../options.ts';

const SAMPLE_CHARACTERS = 60_000;

function split(text: string, delimiter: Delimiter, firstLine = 1): { lines: Line[]; unclosedAt?: number } {
  const mark = delimiter === 'none' ? '\0' : delimiter;
  // A padded cell's quotes would be taken as part of its text.
  const tight =
    delimiter === ' '
      ? text.replace(/ +/g, ' ').replace(/^ | $/gm, '')
      : !text.includes(' "')
        ? text
        : text.replace(new RegExp(`(^|[${mark}]) +"`, 'gm'), '$1"');
  const { data, errors } = Papa.parse<string[]>(tight, { delimiter: mark, newline: '\n' });
  const quoted = text.includes('"');
  let next = firstLine;
  const lines = data.map((cells) => {
    const number = next++;
    if (quoted) for (const cell of cells) if (cell.includes('\n')) next += cell.split('\n').length - 1;
    return { number, cells: cells.map(clean) };
  });
  const broken = errors.find(({ type }) => type === 'Quotes');
  return { lines, unclosedAt: broken && lines[broken.row ?? 0]?.number };
}

/** How table-like the text is when split this way: the share of numbers and dates in its lines of data. */
function merit(sample: string, delimiter: Delimiter): number {
  const lines = split(sample, delimiter).lines.map(({ cells }) =>
    cells.filter((cell) => cell !== '').map((cell) => isNumber(cell) || isDate(cell)),
  );
  const data = lines.filter((cells) => cells.includes(true));
  if (2 * data.filter((cells) => cells.length > 1).length < data.length || data.length === 0) return 0;
  return (
    (data.flat().filter(Boolean).length / data.flat().length) *
    (data.length / lines.filter((cells) => cells.length > 0).length)
  );
}

/** In order of preference. */
const MARKS = ['\t', ';', ',', '|'] as const;

function guessDelimiter(text: string, decimal?: Decimal): Delimiter {
  const sample = text.slice(0, SAMPLE_CHARACTERS);
  const lines = sample
    .split('\n')
    .filter((line) => line.trim())
    .slice(0, 200);
  const common = MARKS.find((mark) => 2 * lines.filter((line) => line.includes(mark)).length >= lines.length);
  // A tab or semicolon on most lines is the delimiter, even if decimal commas would split as well.
  if (common === '\t' || (common === ';' && merit(sample, ';') > 0)) return common;

  // Under a heading without a comma, 12,5 is one number. Without a heading it is two, unless the user says otherwise.
  const whole = lines.map(clean);
  const start = whole.findIndex(isNumber);
  if (start >= 0 && whole.slice(start).every(isNumber)) {
    const heading = whole[start - 1];
    const data = whole.slice(start);
    const splits = (mark: string): boolean =>
      (heading?.includes(mark) ?? mark === ',') && data.every((line) => line.includes(mark));
    return decimal !== ',' &&
      (splits(',') || heading?.includes(',')) &&
      data.some((line) => line.includes(','))
      ? ','
      : splits(' ')
        ? ' '
        : 'none';
  }

  const [best] = MARKS.map((mark) => ({ mark, merit: merit(sample, mark) })).sort(
    (a, b) => b.merit - a.merit,
  );
  return best.merit > 0 ? best.mark : (common ?? (merit(sample, ' ') > 0 ? ' ' : 'none'));
}

/** Text is split this much at a time, so that a long file is never held as cells. */
const BATCH_CHARACTERS = 2 ** 20;
const GLIMPSES = { count: 8, characters: 40_000 };

const lineEnd = (text: string, from: number): number => text.indexOf('\n', from) + 1 || text.length;

function* batchesOf(text: string, delimiter: Delimiter): Generator<Batch> {
  let start = 0;
  let firstLine = 1;
  let size = BATCH_CHARACTERS;
  while (start < text.length) {
    const end = lineEnd(text, start + size);
    const { lines, unclosedAt } = split(text.slice(start, end), delimiter, firstLine);
    // The cut may have fallen inside a quoted cell.
    if (unclosedAt && end < text.length && size < 4 * BATCH_CHARACTERS) {
      size += BATCH_CHARACTERS;
      continue;
    }
    if (unclosedAt)
      throw new InputError(
        `Line ${unclosedAt} has a quotation mark that is not closed where its cell ends. Close or remove it.`,
      );
    start = end;
    firstLine = lines[lines.length - 1].number;
    size = BATCH_CHARACTERS;
    yield { lines, done: end / text.length };
  }
}

/** Splits CSV, TSV and the like into lines of cells. */
export function readDelimited(source: string, options: ReadOptions): { sheet: Sheet; delimiter: Delimiter } {
  let text = source.replace(/\r\r\n|\r\n?|[\u0085\u2028]/g, '\n');
  const declared = text.match(/^"?sep=([\t;,|])"?\n/i);
  if (declared) text = text.slice(declared[0].length - 1);
  const delimiter =
    options.delimiter ?? (declared?.[1] as Delimiter | undefined) ?? guessDelimiter(text, options.decimal);
  const [first] = batchesOf(text, delimiter);
  const rest = text.length - BATCH_CHARACTERS;
  const glimpses = Array.from({ length: rest > 0 ? GLIMPSES.count : 0 }, (_, i) => {
    const start = lineEnd(text, BATCH_CHARACTERS + (i * rest) / GLIMPSES.count);
    const end = lineEnd(text, start + Math.min(GLIMPSES.characters, rest / GLIMPSES.count / 2));
    const { lines, unclosedAt } = split(text.slice(start, end), delimiter);
    return unclosedAt ? [] : lines;
  }).flat();
  return {
    sheet: { name: '', head: first?.lines ?? [], glimpses, batches: () => batchesOf(text, delimiter) },
    delimiter,
  };
}
