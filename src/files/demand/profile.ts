import { sum } from '../../core/numerics/dense.ts';
import { clockOf, dayPart, isEpoch, isWeekday, monthNamed } from './calendar.ts';
import { isDate, isGap, isNumber, type Raw, startsLikeNumber, toNumber } from './cells.ts';
import { placeOfName, type ReadOptions, type Role } from './options.ts';
import type { Outline } from './outline.ts';
import { namesClock, namesTime } from './vocabulary.ts';

/** What a column's heading and values show, before it has a role. */
export interface Profile {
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
const either = (cell: Raw): number =>
  Number.isNaN(toNumber(cell, '.')) ? toNumber(cell, ',') : toNumber(cell, '.');

function kindOf(heading: string, cells: string[]): Profile['kind'] {
  const mostly = (test: (cell: string) => boolean): boolean => 2 * cells.filter(test).length > cells.length;
  if (cells.length === 0) return 'empty';
  const compact = (cell: string): boolean => /^(19|20)\d\d(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])$/.test(cell);
  if (cells.every(compact) || (namesTime(heading) && cells.every(isEpoch))) return 'date';
  const numbers = cells.filter(isNumber).length;
  if (numbers === cells.length) return 'number';
  if (mostly(isDate)) return mostly((cell) => dayPart(cell) === '') ? 'clock' : 'date';
  if (mostly((cell) => cell.endsWith('%') && isNumber(withoutPercent(cell)))) return 'percent';
  if (mostly((cell) => CURRENCY.test(cell) && isNumber(cell.replace(CURRENCY, '')))) return 'money';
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
    return { place, name, heading, kind, cells, numbers: numbers.filter((value) => !Number.isNaN(value)) };
  });
  for (const [name, role] of Object.entries(roles)) profiles[placeOfName([...taken], name)].given = role;
  return profiles;
}

/** How many different combinations these columns take. */
export function distinct(...columns: string[][]): number {
  return new Set(
    columns.length === 1 ? columns[0] : columns[0].map((_, j) => columns.map((cells) => cells[j]).join('\n')),
  ).size;
}

/** Whether each value of the first column goes with one value of the second. */
export const decides = (first: string[], second: string[]): boolean =>
  distinct(first, second) === distinct(first);

export const isWhole = ({ kind, numbers }: Profile): boolean =>
  kind === 'number' && numbers.every(Number.isInteger);
export const isFlag = ({ numbers }: Profile): boolean =>
  numbers.includes(0) && numbers.includes(1) && numbers.every((value) => value === 0 || value === 1);
export const stepsOf = ({ numbers }: Profile): number[] =>
  numbers.slice(1).map((value, i) => value - numbers[i]);

/** When each line was. */
export interface Timing {
  /** One column of dates, or several such as year and month; none if the table has no time. */
  columns: Profile[];
  /** Each line's day. */
  days: string[];
  /** Whether lines have a time of day, and whether those times are as even as a timetable's. */
  clocked: boolean;
  regular: boolean;
  stamps: string[];
}

function isRegular(days: string[], clocks: (number | undefined)[]): boolean {
  const gaps = new Map<number, number>();
  clocks.forEach((clock = 0, j) => {
    const gap = Math.abs(clock - (clocks[j - 1] ?? 0));
    if (days[j] === days[j - 1] && gap > 0) gaps.set(gap, (gaps.get(gap) ?? 0) + 1);
  });
  const counts = [...gaps.values()];
  return (
    clocks.every((clock = 0) => clock % 3600 === 0) ||
    (sum(counts) > 2 && Math.max(...counts) >= 0.8 * sum(counts))
  );
}

export function timingOf(profiles: Profile[]): Timing {
  const free = profiles.filter(({ given }) => !given);
  const given = profiles.filter((profile) => profile.given === 'date');
  const dates = free.filter(({ kind }) => kind === 'date');
  const named = free.filter(
    ({ heading, kind }) =>
      kind !== 'clock' &&
      kind !== 'empty' &&
      (kind === 'weekday' || (namesTime(heading) && !namesClock(heading))),
  );
  // Of several dates, such as a month's and a day's, the first that is about as fine as any.
  const counts = dates.map(({ cells }) => distinct(cells.map(dayPart)));
  const finest = dates.find((_, i) => 2 * counts[i] > Math.max(...counts));
  const columns = given.length > 0 ? given : finest ? [finest] : named;
  const days = profiles[0].cells.map((_, j) => columns.map(({ cells }) => dayPart(cells[j])).join(' '));
  const clock = [...columns, ...profiles].find(
    ({ kind, cells, given: role }) =>
      (role ? role === 'date' || role === 'time' : true) &&
      (kind === 'clock' || kind === 'date') &&
      cells.some((cell) => clockOf(cell)),
  );
  const hour = free.find(
    ({ heading, kind }) =>
      kind === 'number' && namesTime(heading) && (namesClock(heading) || /^time$/i.test(heading)),
  );
  const clocks = clock?.cells.map(clockOf) ?? hour?.cells.map((cell) => 3600 * Number(cell)) ?? [];
  const clocked = new Set(clocks).size > 1;
  return {
    columns,
    days,
    clocked,
    regular: clocked && isRegular(days, clocks),
    stamps: clocked ? days.map((day, j) => `${day} ${clocks[j]}`) : days,
  };
}
