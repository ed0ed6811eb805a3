import { dayPart, isNumberedDay, isWeekday, monthNamed } from '../cells/calendar.ts';
import { isDate, isGap, isNumber, type Raw, startsLikeNumber, toNumber } from '../cells/cells.ts';
import { placeOfName, type ReadOptions, type Role } from '../options.ts';
import type { Outline } from '../outline/outline.ts';
import { isUnique, type Key, keyOf } from './key.ts';
import { namesTime } from './vocabulary.ts';

/** What a column's heading and values show, before it has a role. */
export interface Profile extends Key {
  place: number;
  name: string;
  heading: string;
  /** The role that the user gave it. */
  given?: Role;
  kind: 'date' | 'clock' | 'weekday' | 'number' | 'percent' | 'money' | 'text' | 'empty';
  /** Its cell in each line of the sample. */
  cells: string[];
  /** The numbers among the first of those. */
  numbers: number[];
}

const LINES_CLASSIFIED = 2000;
const CURRENCY = /^(?:[A-Z]{0,2}\p{Sc}|EUR|USD|CHF|kr\.?|zł) ?|\s?(?:\p{Sc}|EUR|USD|CHF|kr\.?|zł)$/u;

export const withoutPercent = (cell: Raw): Raw =>
  typeof cell === 'string' ? cell.replace(/ ?%$/, '') : cell;
export const withoutCurrency = (cell: string): string => cell.replace(CURRENCY, '');
export const either = (cell: Raw): number =>
  Number.isNaN(toNumber(cell, '.')) ? toNumber(cell, ',') : toNumber(cell, '.');

function kindOf(heading: string, cells: string[]): Profile['kind'] {
  const mostly = (test: (cell: string) => boolean): boolean => 2 * cells.filter(test).length > cells.length;
  if (cells.length === 0) return 'empty';
  const compact = (cell: string): boolean => /^(19|20)\d\d(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])$/.test(cell);
  if (cells.every(compact) || (namesTime(heading) && cells.every(isNumberedDay))) return 'date';
  const numbers = cells.filter(isNumber).length;
  if (numbers === cells.length) return 'number';
  if (mostly(isDate)) return mostly((cell) => dayPart(cell) === '') ? 'clock' : 'date';
  if (mostly((cell) => cell.endsWith('%') && isNumber(withoutPercent(cell)))) return 'percent';
  if (mostly((cell) => CURRENCY.test(cell) && isNumber(withoutCurrency(cell)))) return 'money';
  // A column with some typos is still one of numbers, so that they are refused and not passed over.
  if (2 * numbers >= cells.length || (numbers > 0 && cells.every(startsLikeNumber))) return 'number';
  const words = [...new Set(cells)];
  return words.length <= 12 &&
    (words.every(isWeekday) || words.every((word) => monthNamed(word) !== undefined)) &&
    (words.length > 2 || namesTime(heading) || words[0].length > 2)
    ? 'weekday'
    : 'text';
}

export function profilesOf({ headings, sample }: Outline, roles: ReadOptions['roles'] = {}): Profile[] {
  const taken = new Set<string>();
  const profiles = headings.map((heading, place): Profile => {
    let name = heading || `Column ${place + 1}`;
    for (let copy = 2; taken.has(name); copy++)
      name = `${heading || 'Column'} (${Math.max(copy, place + 1)})`;
    taken.add(name);
    const cells = sample.map((line) => String(line.cells[place] ?? ''));
    const filled: string[] = [];
    for (const cell of cells) if (filled.length < LINES_CLASSIFIED && !isGap(cell)) filled.push(cell);
    const kind = kindOf(heading, filled);
    const numbers =
      kind === 'number' || kind === 'percent' ? filled.map((cell) => either(withoutPercent(cell))) : [];
    return {
      ...keyOf(cells),
      place,
      name,
      heading,
      kind,
      cells,
      numbers: numbers.filter((value) => !Number.isNaN(value)),
    };
  });
  for (const [name, role] of Object.entries(roles)) profiles[placeOfName([...taken], name)].given = role;
  return profiles;
}

export const isWhole = ({ kind, numbers }: Profile): boolean =>
  kind === 'number' && numbers.every(Number.isInteger);
export const isFlag = ({ numbers }: Profile): boolean =>
  numbers.includes(0) && numbers.includes(1) && numbers.every((value) => value === 0 || value === 1);
export const stepsOf = ({ numbers }: Profile): number[] =>
  numbers.slice(1).map((value, i) => value - numbers[i]);

/** “Week 1, Week 2” and 1, 2, 3 down the side count the rows. Names and long codes do not. */
export const listsNames = (profile: Profile): boolean =>
  isUnique(profile) &&
  (profile.kind === 'text'
    ? keyOf(profile.cells.map((cell) => cell.replace(/\d+/g, ''))).count > 1 || profile.count === 1
    : isWhole(profile) &&
      profile.numbers.every((code) => code >= 1000) &&
      stepsOf(profile).some((step) => step !== 1));
