import Papa from 'papaparse';
import { InputError } from '../../core/errors.ts';
import { clean, type Decimal, isDate, isNumber, type Line } from './cells.ts';
import { checkCellCount } from './limits.ts';

export const DELIMITERS = { '\t': 'tab', ';': 'semicolon', ',': 'comma', '|': 'bar', ' ': 'space' } as const;
export type Delimiter = keyof typeof DELIMITERS | 'none';

const SAMPLE_CHARACTERS = 60_000;

function split(text: string, delimiter: Delimiter): { lines: Line[]; unclosedAt?: number } {
  const mark = delimiter === 'none' ? '\0' : delimiter;
  // A padded cell's quotes would be taken as part of its text.
  const tight =
    delimiter === ' '
      ? text.replace(/ +/g, ' ').replace(/^ | $/gm, '')
      : text.replace(new RegExp(`(^|[${mark}]) +"`, 'gm'), '$1"');
  const { data, errors } = Papa.parse<string[]>(tight, { delimiter: mark, newline: '\n' });
  let next = 1;
  const lines = data.map((cells) => {
    const number = next++;
    for (const cell of cells) if (cell.includes('\n')) next += cell.split('\n').length - 1;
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
    const [heading, data] = [whole[start - 1], whole.slice(start)];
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

/** Splits CSV, TSV and the like into lines of cells. */
export function readDelimited(
  source: string,
  options: { delimiter?: Delimiter; decimal?: Decimal },
): { lines: Line[]; delimiter: Delimiter } {
  let text = source.replace(/\r\r\n|\r\n?|[\u0085\u2028]/g, '\n');
  const declared = text.match(/^"?sep=([\t;,|])"?\n/i);
  if (declared) text = text.slice(declared[0].length - 1);
  const delimiter =
    options.delimiter ?? (declared?.[1] as Delimiter | undefined) ?? guessDelimiter(text, options.decimal);

  let cells = 0;
  for (let i = 0; i < text.length; i++)
    if (text[i] === '\n' || (text[i] === delimiter && text[i - 1] !== ' ')) cells++;
  checkCellCount(cells);

  const { lines, unclosedAt } = split(text, delimiter);
  if (unclosedAt)
    throw new InputError(
      `Line ${unclosedAt} has a quotation mark that is not closed where its cell ends. Close or remove it.`,
    );
  return { lines, delimiter };
}
