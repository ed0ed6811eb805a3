import { sum } from '../../../core/numerics/dense.ts';
import { clockOf, dayPart, parseDay } from '../cells/calendar.ts';
import { decides, isUnique, type Key, keyOf } from './key.ts';
import type { Profile } from './profile.ts';
import { namesClock, namesTime } from './vocabulary.ts';

/** One way to say when each line was. */
export interface Timing {
  /** One column of dates, or several such as year and month; none if the table has no time. */
  columns: Profile[];
  /** Whether those are calendar dates. */
  dated: boolean;
  days: Key;
  /** Days with their times. */
  stamps: Key;
  /** Whether lines have a time of day, and whether those times are as even as a timetable's. */
  clocked: boolean;
  regular: boolean;
  /** How far days repeat, where no timetable explains it. */
  repeats: 'never' | 'seldom' | 'often';
  /** Whether the dates skip unevenly, as a log's do. */
  skips: boolean;
  odds: number;
}

/** Whether most of the steps that are not 0 are the same. */
function areEven(steps: number[], share: number): boolean {
  const counts = new Map<number, number>();
  for (const step of steps) if (step) counts.set(Math.abs(step), (counts.get(Math.abs(step)) ?? 0) + 1);
  return sum([...counts.values()]) > 2 && Math.max(...counts.values()) >= share * sum([...counts.values()]);
}

/** Each line's day as a number, NaN where there is none. Only how they run matters, so any order that reads will do. */
function runOf({ cells }: Profile): number[] {
  const texts = cells.map(dayPart);
  const [dmy, mdy] = (['dmy', 'mdy'] as const).map(
    (order) => new Map([...new Set(texts)].map((text) => [text, parseDay(text, order)])),
  );
  const span = (days: typeof dmy): number => {
    const known = [...days.values()].filter((day) => day !== null);
    return Math.max(...known) - Math.min(...known) - 1e6 * known.length;
  };
  const days = span(mdy) < span(dmy) ? mdy : dmy;
  return texts.map((text) => days.get(text) ?? NaN);
}

export function timingBy(columns: Profile[], profiles: Profile[]): Timing {
  const days = keyOf(
    profiles[0].cells.map((_, j) => columns.map(({ cells }) => dayPart(cells[j])).join(' ')),
  );
  const clock = [...columns, ...profiles].find(
    ({ kind, cells, given }) =>
      (!given || given === 'date' || given === 'time') &&
      (kind === 'clock' || kind === 'date') &&
      cells.some((cell) => clockOf(cell)),
  );
  const hour = profiles.find(
    ({ heading, kind, given }) =>
      !given && kind === 'number' && (namesClock(heading) || /^time$/i.test(heading)),
  );
  const clocks =
    clock?.cells.map((cell) => clockOf(cell) ?? 0) ?? hour?.cells.map((cell) => 3600 * Number(cell)) ?? [];
  const clocked = new Set(clocks).size > 1;
  const gaps = clocks.map((time, j) => (days.codes[j] === days.codes[j - 1] ? time - clocks[j - 1] : 0));
  const regular = clocked && (clocks.every((time) => time % 3600 === 0) || areEven(gaps, 0.8));
  const stamps = clocked ? keyOf(days.codes.map((day, j) => `${day} ${clocks[j]}`)) : days;
  const dated = columns[0]?.kind === 'date';
  const run = dated ? runOf(columns[0]) : [];
  const skips =
    run.length > 4 &&
    !areEven(
      run.map((day, j) => Math.min(28, Math.abs(day - run[j - 1]))),
      0.6,
    );
  const repeats =
    isUnique(days) || (regular && isUnique(stamps))
      ? 'never'
      : isUnique(days, days.codes.length - days.count > 2 ? 0.9 : 0.7)
        ? 'seldom'
        : 'often';
  return { columns, dated, days, stamps, clocked, regular, repeats, skips, odds: 0 };
}

/** What speaks for a date being that of the sale, and not of payment, expiry or the month's start. */
function oddsOf({ columns: [column], days }: Timing, run: number[], others: number[][]): number {
  const share = (holds: (day: number, j: number) => boolean): number => run.filter(holds).length / run.length;
  const inOrder = [1, -1].some((sign) => share((day, j) => sign * (day - run[j - 1]) < 0) < 0.02);
  const earliest = others.every((other) => share((day, j) => day > other[j]) < 0.02);
  const isPeriodOf = (other: number[]): boolean => {
    const pairs = other.map((day, j) => [day, run[j]]).sort(([a], [b]) => a - b);
    const finer = keyOf(other);
    return (
      finer.count > 3 * days.count &&
      decides(finer, days) &&
      pairs.every(([, day], j) => !(day < pairs[j - 1]?.[1]))
    );
  };
  // One date throughout is that of the export, unless its times of day show that all was sold on that day.
  const isConstant = days.count === 1 && column.count === 1;
  return (
    (namesTime(column.heading) ? 2 : 0) +
    Number(inOrder) +
    Number(earliest) / 2 -
    (share(Number.isNaN) > 0.1 ? 2 : 0) -
    (isConstant || (days.count > 1 && others.some(isPeriodOf)) ? 6 : 0)
  );
}

/** The likeliest first, at odds of 0. Dates that tell the same lines apart count as one, unless `byCalendar`. */
export function timingsOf(profiles: Profile[], byCalendar: boolean): Timing[] {
  const given = profiles.filter((profile) => profile.given === 'date');
  const dates = profiles.filter(({ kind, given: role }) => !role && kind === 'date').slice(0, 6);
  const named = profiles.filter(
    ({ heading, kind, given: role }) =>
      !role &&
      kind !== 'clock' &&
      kind !== 'empty' &&
      (kind === 'weekday' || (namesTime(heading) && !namesClock(heading))),
  );
  if (given.length > 0 || dates.length < 2)
    return [timingBy([given, dates, named].find((some) => some.length > 0) ?? [], profiles)];
  const runs = dates.map(runOf);
  const ranked = dates
    .map((date, i) => {
      const timing = timingBy([date], profiles);
      return { ...timing, odds: oddsOf(timing, runs[i], runs.toSpliced(i, 1)), run: String(runs[i]) };
    })
    .sort((a, b) => b.odds - a.odds);
  const alike = (a: (typeof ranked)[0], b: typeof a): boolean =>
    byCalendar ? a.run === b.run : decides(a.days, b.days) && decides(b.days, a.days);
  return ranked
    .filter((timing, i) => !ranked.slice(0, i).some((better) => alike(better, timing)))
    .map((timing) => ({ ...timing, odds: timing.odds - ranked[0].odds }));
}
