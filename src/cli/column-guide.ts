import type { InputError } from '../core/errors.ts';
import { Question, Unreadable } from '../files/demand/options.ts';
import type { Preview } from '../files/demand/read-source.ts';

const MOST_COLUMNS_LISTED = 60;

const LAYOUTS = [
  ['A line for each sale, or for each product and date', '--date COL --product COL --quantity COL'],
  ['One product, or a column for each', '--shape wide --date COL --columns COL,COL --per day'],
  ['A line for each product, with the dates across', '--shape sideways --product COL'],
];

function aligned(pairs: string[][]): string[] {
  const width = Math.max(...pairs.map(([first]) => first.length));
  return pairs.map(([first, second]) => `  ${first.padEnd(width)}  ${second}`);
}

/** The answer “none of these”: the file's columns with what they seem to hold, and the flags that name them. */
export function columnGuide(error: InputError, { columns = [], contents = [] }: Partial<Preview>): string[] {
  if (!(error instanceof Question || error instanceof Unreadable) || columns.length === 0) return [];
  const listed = columns.slice(0, MOST_COLUMNS_LISTED).map(({ name }, i) => [name, contents[i]]);
  const more = columns.length - listed.length;
  return [
    '',
    error instanceof Question
      ? 'If none of these is right, name the columns yourself. They seem to hold:'
      : 'If the file does give demand over time, name the columns yourself. They seem to hold:',
    ...aligned(listed),
    ...(more > 0 ? [`  and ${more} more`] : []),
    'The flags depend on the layout:',
    ...aligned(LAYOUTS),
  ];
}
