import { InputError } from '../../../core/errors.ts';
import { formatNumber, plural } from '../../../core/format.ts';
import { sum } from '../../../core/numerics/dense.ts';
import { dayPart, parseDays, weekdayNamed, weekdayOf, WEEKDAYS } from '../cells/calendar.ts';
import { quote } from '../cells/cells.ts';
import { Question, type ReadOptions } from '../options.ts';
import type { Pass, Row } from './pass.ts';

/** The day of each text, for `what`, which cannot do without. */
export function calendarDays(texts: string[], { dateOrder }: ReadOptions, what: string): number[] {
  const days = parseDays(texts, dateOrder);
  if (days === 'ambiguous')
    throw new Question(`Which comes first in ${quote(texts[0])}?`, [
      ['The day', { dateOrder: 'dmy' }],
      ['The month', { dateOrder: 'mdy' }],
    ]);
  if (days) return days;
  const odd = texts.find((text) => !parseDays([text])) ?? texts[0];
  throw new InputError(
    `${what} need calendar dates, and ${odd ? `${quote(odd)} is none, or is written unlike the rest` : 'some rows have none'}.`,
  );
}

/** Of the product whose weekdays explain most of its variance, if that is much and no accident. */
function* aboutWeekdays(products: string[], rows: Row[], weekdays: number[]): Generator<string> {
  const days = [...new Set(weekdays)].map((day) => ({
    day,
    rows: rows.filter((_, j) => weekdays[j] === day),
  }));
  const [{ name, means, explained }] = products
    .map((name, i) => {
      const meanOf = (some: Row[]): number => sum(some.map(({ values }) => values[i])) / some.length;
      const all = meanOf(rows);
      const means = days.map(({ day, rows: own }) => ({ day, mean: meanOf(own), size: own.length }));
      const between = sum(means.map(({ mean, size }) => size * (mean - all) ** 2));
      return { name, means, explained: between / sum(rows.map(({ values }) => (values[i] - all) ** 2)) || 0 };
    })
    .sort((a, b) => b.explained - a.explained);
  const fisher = ((explained / (1 - explained)) * (rows.length - days.length)) / (days.length - 1);
  if (days.length < 2 || rows.length < 3 * days.length || explained < 0.2 || Math.abs(fisher) < 6) return;
  const high = means.sort((a, b) => b.mean - a.mean)[0];
  const low = means[means.length - 1];
  const on = ({ day, mean }: typeof high): string => `${formatNumber(mean, 3)} on ${WEEKDAYS[day]}s`;
  yield `Weekdays differ strongly: ${quote(name)} averages ${on(high)} and ${on(low)}. To order for one of them, pick it (--weekday ${WEEKDAYS[high.day].slice(0, 3).toLowerCase()}).`;
}

export const weekdaysInWords = (days: number[]): string =>
  days.map((day) => `${WEEKDAYS[day]}s`).join(' and ');

/** Keeps the weekdays that were asked for. If none were, it points out when they differ. */
export function byWeekday({ options, notes, reading }: Pass, products: string[], rows: Row[]): Row[] {
  const wanted = options.weekdays;
  const names = wanted && weekdaysInWords(wanted);
  if (reading.per === 'week' || reading.per === 'month') {
    // The tally has picked them before adding up.
    if (wanted) notes.push(`Only ${names} were added up.`);
    return rows;
  }
  const texts = rows.map(({ when }) => dayPart(when.split('\n')[0]));
  const parsed = parseDays(texts, options.dateOrder);
  const named = Array.isArray(parsed)
    ? []
    : rows.map(({ when }) =>
        when
          .split(/[\s,]/)
          .map(weekdayNamed)
          .find((day) => day !== undefined),
      );
  const known = Array.isArray(parsed)
    ? parsed.map(weekdayOf)
    : named.includes(undefined)
      ? null
      : (named as number[]);
  if (!wanted) {
    if (known) notes.push(...aboutWeekdays(products, rows, known));
    return rows;
  }
  const weekdays = known ?? calendarDays(texts, options, 'Weekdays').map(weekdayOf);
  const kept = rows.filter((_, j) => wanted.includes(weekdays[j]));
  if (kept.length === 0) throw new InputError(`The file has no ${names}.`);
  notes.push(`Only ${names} were kept: ${kept.length} of ${plural(rows.length, 'row')}.`);
  return kept;
}
