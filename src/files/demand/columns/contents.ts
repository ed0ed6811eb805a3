import { formatCount, plural } from '../../../core/format.ts';
import { isDate, isGap } from '../cells/cells.ts';
import { isUnique, keyOf } from './key.ts';
import { isWhole, type Profile, stepsOf } from './profile.ts';
import { namesTime } from './vocabulary.ts';

/** What a column's values show, whatever its heading says. */

const LINES_LOOKED_AT = 2000;

const filledCells = ({ cells }: Profile): string[] =>
  cells.slice(0, LINES_LOOKED_AT).filter((cell) => !isGap(cell));

function shareOf<Item>(items: Item[], holds: (item: Item) => boolean): number {
  return items.filter(holds).length / (items.length || 1);
}

/** Whether most of these steps are one and the same. */
function areMostlyEqual(steps: number[]): boolean {
  const { codes, count } = keyOf(steps);
  const sizes = new Array<number>(count).fill(0);
  for (const code of codes) sizes[code]++;
  return Math.max(0, ...sizes) >= 0.6 * steps.length;
}

const changesIn = (numbers: number[]): number[] =>
  numbers
    .slice(1)
    .map((value, j) => value - numbers[j])
    .filter(Boolean);

/** Whether it counts 1, 2, 3 from line to line, though it may skip now and then. */
export function countsLines(profile: Profile): boolean {
  const steps = stepsOf(profile);
  const isRising = steps.length > 1 && steps.every((step) => step > 0);
  return isWhole(profile) && isRising && shareOf(steps, (step) => step === 1) >= 0.7;
}

/** Whether it holds dates, names of days or months, periods such as “Spring 2021”, or a running count such as 1, 2, 3 or “Week 1”, “Week 2”. */
export function holdsPeriods(profile: Profile): boolean {
  const { kind, heading } = profile;
  if (kind === 'date' || kind === 'weekday' || kind === 'clock') return true;
  const numbered = filledCells(profile).filter((cell) => /\d/.test(cell));
  if (2 * numbered.length <= filledCells(profile).length) return false;
  if (namesTime(heading) || (kind === 'text' && numbered.every((cell) => /\b(19|20)\d\d\b/.test(cell))))
    return true;

  const numbers = numbered.map((cell) => Number(cell.replace(/\D/g, '')));
  if (kind !== 'text') return isWhole(profile) && areMostlyEqual(changesIn(numbers));
  // The same word before each number marks it as a count, so the lines may come in any order.
  const wordings = keyOf(numbered.map((cell) => cell.replace(/\d/g, '')));
  return wordings.count === 1 && areMostlyEqual(changesIn(numbers.toSorted((a, b) => a - b)));
}

/** Whether dates stand among its other text, as where a report puts each day's date above that day's lines. */
export function mixesInDates(profile: Profile): boolean {
  const cells = profile.kind === 'text' ? filledCells(profile) : [];
  return cells.filter(isDate).length >= Math.max(2, 0.02 * cells.length);
}

/** As in “2x Rye”, “Rye × 2” or “Rye (2)”. */
const AMOUNT = /\b\d+ ?[x×] | [x×] ?\d+\b| ?\(\d+\)/gi;

/**
 * Whether its cells list what was bought. A product's name can have a comma or an amount too, and a menu can have a few
 * combinations. But baskets have several amounts in a cell, or combine the same items in ever new ways.
 */
export function holdsBaskets(profile: Profile): boolean {
  if (profile.kind !== 'text') return false;
  const cells = filledCells(profile);
  if (shareOf(cells, (cell) => (cell.match(AMOUNT)?.length ?? 0) > 1) >= 0.2) return true;

  const lists = cells.map((cell) =>
    cell
      .replace(AMOUNT, '')
      .replace(/[[\]{}'"]/g, '')
      .split(/[;,|+]| [/&] /)
      .map((item) => item.trim()),
  );
  const combined = lists.filter((list) => list.length > 1);
  const combinations = new Set(combined.map(String)).size;
  const isVaried = combinations > Math.min(new Set(lists.flat()).size, 0.3 * combined.length);
  const firsts = new Set(lists.map(([first]) => first));
  const later = new Set(lists.flatMap((list) => list.slice(1)));
  const both = [...later].filter((item) => firsts.has(item));
  return combined.length >= 0.2 * lists.length && isVaried && both.length >= Math.max(2, later.size / 2);
}

const CONTACT = /^([^\s@]+@[^\s@]+|[+(0][\d ().-]{8,}|\d{3}[ .-]\d{3}[ .-]\d{4})$/;

/** Whether it holds e-mail addresses or telephone numbers. */
export const holdsContacts = (profile: Profile): boolean =>
  profile.kind === 'text' && shareOf(filledCells(profile), (cell) => CONTACT.test(cell)) > 0.3;

/** Whether its values may be people's names, telephone numbers or addresses, or something that they wrote. */
export const looksPersonal = (profile: Profile): boolean =>
  shareOf(filledCells(profile), (cell) =>
    /[@:]|(\d[ ().-]*){5}|^\p{Lu}\S*,? .*\p{Lu}|^\d+\w? \p{L}|\p{L}{5}\.? \d+\w?$/u.test(cell),
  ) > 0.3;

export const isMostlyEmpty = ({ cells }: Profile): boolean => shareOf(cells, (cell) => cell === '') > 0.5;

const KINDS = {
  date: 'dates',
  clock: 'times of day',
  weekday: 'names of days or months',
  percent: 'per cents',
  money: 'money',
  empty: 'nothing',
};

/** What a column seems to hold, in words that quote none of its values. */
export function contentsOf(profile: Profile): string {
  const { kind, count } = profile;
  if (kind === 'number') {
    if (countsLines(profile)) return 'a running count';
    const numbers = isWhole(profile) ? 'whole numbers' : 'numbers with decimals';
    return isMostlyEmpty(profile) ? `${numbers}, but mostly nothing` : numbers;
  }
  if (kind !== 'text') return KINDS[kind];
  if (holdsContacts(profile)) return 'e-mail addresses or telephone numbers';
  if (holdsBaskets(profile)) return 'lists of items';
  if (mixesInDates(profile)) return 'dates mixed with other text';
  if (count === 1) return 'the same text on every line';
  if (isUnique(profile)) return 'different text on each line';
  return count > 100 ? `text, with over ${formatCount(100)} values` : `text, with ${plural(count, 'value')}`;
}
