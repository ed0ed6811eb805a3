import { SAMPLE_HEADINGS } from '../table.ts';
import { isDate, isGap, isNumber, type Raw, startsLikeNumber, toNumber } from './cells.ts';
import { type Outline, SAMPLE_LINES } from './outline.ts';
import { namesIndex, namesTime, namesTotal } from './vocabulary.ts';

/** What a column seems to hold, and how a note says so. */
export const ROLES = {
  product: 'demand',
  time: 'dates or times',
  index: 'row numbers',
  label: 'labels',
  flag: 'only 0 and 1, so perhaps a yes/no flag',
  total: 'a total',
  weight: 'the rows’ weights',
  empty: 'nothing',
} as const;
export type Role = keyof typeof ROLES;

export interface Column {
  /** Never empty, and never the same as another's. */
  name: string;
  role: Role;
}

/** Under a heading that could be a product's, a shorter run of 1, 2, 3 may well be demand. */
const CONVINCING_RUN = 5;

function numericRole(heading: string, cells: Raw[], first: boolean): Role {
  if (namesTime(heading)) return 'time';
  if (namesIndex(heading)) return 'index';
  if (namesTotal(heading)) return 'total';
  const values = cells.map((cell) => toNumber(cell, '.'));
  if (values.every((value) => /^(19|20)\d\d(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])$/.test(String(value))))
    return 'time';
  const counting = values.every((value, i) => Number.isInteger(value) && value === values[0] + i);
  if (first && counting && values.length >= (heading === '' && values[0] <= 1 ? 3 : CONVINCING_RUN))
    return 'index';
  return values.includes(0) && values.includes(1) && values.every((value) => value === 0 || value === 1)
    ? 'flag'
    : 'product';
}

export function columnsOf({ header, headings, body }: Outline): Column[] {
  const sample = body.slice(0, SAMPLE_LINES);
  const roles = headings.map((heading, i): Role => {
    if (headings[0] === SAMPLE_HEADINGS.row)
      return i === 0
        ? 'index'
        : i === headings.length - 1 && heading === SAMPLE_HEADINGS.weight
          ? 'weight'
          : 'product';
    const cells = sample.map((line) => line.cells[i]).filter((cell) => !isGap(cell));
    if (cells.length === 0) return body.some((line) => !isGap(line.cells[i])) ? 'product' : 'empty';
    const numbers = cells.filter(isNumber);
    if (2 * cells.filter(isDate).length > cells.length) return 'time';
    // A column with some typos is still demand, so that they are refused and not passed over.
    const mistyped = numbers.length > 0 && cells.every(startsLikeNumber);
    if (2 * numbers.length < cells.length && !mistyped) return namesTime(heading) ? 'time' : 'label';
    if (i === 0 && header && heading === '' && headings.length > 1) return 'index';
    return numericRole(heading, numbers, i === 0);
  });
  // With nothing else to go on, a doubtful column is the demand after all.
  const fallback = roles.includes('product')
    ? undefined
    : (['flag', 'total', ...(roles.length === 1 ? ['index'] : [])] as Role[]).find((role) =>
        roles.includes(role),
      );

  const taken = new Set<string>();
  return headings.map((heading, i) => {
    let name = heading || `Column ${i + 1}`;
    for (let copy = 2; taken.has(name); copy++) name = `${heading || 'Column'} (${Math.max(copy, i + 1)})`;
    taken.add(name);
    return { name, role: roles[i] === fallback ? 'product' : roles[i] };
  });
}
