import { capitalised, plural } from '../../../core/format.ts';
import { LIMITS } from '../../../core/limits.ts';
import { extent, sum } from '../../../core/numerics/dense.ts';
import {
  dayPart,
  dayText,
  isNumberedDay,
  parseDays,
  periodStart,
  weekdayOf,
  WEEKDAYS,
} from '../cells/calendar.ts';
import { isDate, isGap, isPlaceholder, type Line, quote } from '../cells/cells.ts';
import { placesOf } from '../readings/reading.ts';
import { leftOut } from '../left-out.ts';
import { checkTableSize } from '../limits.ts';
import { NEGATIVE } from './bad-cells.ts';
import { type Period, type Possibility, Question } from '../options.ts';
import type { Pass, Row } from './pass.ts';
import { calendarDays } from './weekdays.ts';

type Calendrical = Exclude<Period, 'line'>;

interface Sums extends Omit<Row, 'values'> {
  /** Its first line. */
  number: number;
  /** For each product: its sum, NaN after a gap, or nothing without a line. */
  sums: (number | undefined)[];
}

function addInto({ sums }: Sums, place: number, value: number): void {
  sums[place] = (sums[place] ?? 0) + value;
}

/** How far apart the dates of a table are meant to be. */
function cadenceOf(days: number[]): Calendrical {
  if (days.length < 3) return 'day';
  if (
    new Set(days.map((day) => periodStart(day, 'month'))).size === days.length &&
    extent(days)[1] - extent(days)[0] > 50
  )
    return 'month';
  return new Set(days.map(weekdayOf)).size === 1 ? 'week' : 'day';
}

function aboutMissing(present: number[], missing: number[], unit: Calendrical): string {
  const open = new Set(present.map(weekdayOf));
  const closed = unit === 'day' && present.length >= 10 ? WEEKDAYS.filter((_, day) => !open.has(day)) : [];
  const listed = `${plural(missing.length, unit)} between the first and the last ${missing.length > 1 ? 'have' : 'has'} no line, such as ${dayText(missing[0])}`;
  return closed.length > 0
    ? `${listed}. No ${closed.join(' or ')} has any, so the shop was taken to be closed on those.`
    : `${listed}. They were left out, as days when the shop was closed. If it was open and sold nothing, count them as 0 (--fill-dates).`;
}

/** Adds up quantities by their date as it is written, and then by the calendar. */
export class Tally {
  private readonly rows = new Map<string, Sums>();
  private readonly pass: Pass;
  private readonly dates: number[];
  private last?: { text: string; row: Sums };
  /** The cells that are below zero. */
  private readonly returns: [line: Line, column: number][] = [];
  private zeros = false;

  constructor(pass: Pass) {
    this.pass = pass;
    this.dates = [
      ...placesOf(pass.reading, 'date'),
      ...(pass.reading.per === 'line' ? placesOf(pass.reading, 'time') : []),
    ];
  }

  /** The row of a line's date; undefined if it has none. */
  rowOf(line: Line): Sums | undefined {
    const { cells, number } = line;
    const { dates } = this;
    const text = dates.length === 1 ? String(cells[dates[0]] ?? '') : dates.map((i) => cells[i]).join(' ');
    if (text === this.last?.text) return this.last.row;
    if (text.length < 8 && isGap(text.trim())) return undefined;
    const key = this.keyOf(text);
    if (!this.rows.has(key) && this.isNoDate(line))
      return void this.pass.bad.add(line, dates[0], 'is no date');
    return (this.last = { text, row: this.rowAt(text, number, key) }).row;
  }

  /** Among calendar dates, that is anything else. Among other periods, it is only a placeholder. */
  private isNoDate({ cells }: Line): boolean {
    const text = String(cells[this.dates[0]] ?? '');
    if (this.pass.profiles[this.dates[0]].kind !== 'date') return isPlaceholder(text);
    const isWritten = isDate(text) || isNumberedDay(text) || parseDays([dayPart(text)]) !== null;
    return !isWritten || !/[1-9]/.test(text);
  }

  private keyOf(text: string): string {
    return this.pass.reading.per === 'line' ? text : dayPart(text);
  }

  rowAt(text: string, number: number, key = this.keyOf(text)): Sums {
    const { per } = this.pass.reading;
    let row = this.rows.get(key);
    if (row) return row;
    this.rows.set(key, (row = { number, sums: [], when: key, lines: 0 }));
    checkTableSize(this.rows.size, 1, per === 'line' ? 'Add them up by day (--per day).' : undefined);
    return row;
  }

  add(row: Sums, place: number, value: number, line: Line, column: number, lines = 1): void {
    row.lines += lines;
    this.zeros ||= value === 0;
    if (value < 0) this.returns.push([line, column]);
    addInto(row, place, value);
  }

  /** The rows by the calendar, if their dates can be read. */
  private arranged(): Sums[] {
    const { reading, options, notes } = this.pass;
    const texts = [...this.rows.keys()];
    const rows = [...this.rows.values()];
    const rollUp = reading.per === 'week' || reading.per === 'month';
    const needed = rollUp || options.fillDates;
    const days = needed
      ? calendarDays(texts, options, 'Weeks, months and missing dates')
      : reading.per === 'line'
        ? null
        : parseDays(texts, options.dateOrder);
    if (!Array.isArray(days) || days.length === 0) return rows;

    const cadence = cadenceOf([...new Set(days)]);
    const unit = rollUp ? (reading.per as Calendrical) : cadence;
    const merged = new Map<number, Sums>();
    rows.forEach(({ number, sums, lines }, j) => {
      if (rollUp && options.weekdays?.includes(weekdayOf(days[j])) === false) return;
      const start = periodStart(days[j], unit);
      const row = merged.get(start) ?? {
        number,
        sums: [],
        when: dayText(rollUp ? start : days[j]),
        lines: 0,
      };
      sums.forEach((value = 0, place) => addInto(row, place, value));
      row.lines += lines;
      merged.set(start, row);
    });
    const [first, last] = extent(days);
    const missing: number[] = [];
    for (let day = periodStart(first, unit); day < last; day = periodStart(day, unit, 1))
      if (!merged.has(day) && missing.push(day) > LIMITS.rows) break;
    if (options.fillDates)
      for (const day of missing)
        merged.set(day, {
          number: 0,
          lines: 0,
          when: dayText(day + (unit === 'week' ? weekdayOf(first) : 0)),
          sums: new Array<number>(LIMITS.products).fill(0),
        });
    if (missing.length > 0)
      notes.push(
        options.fillDates
          ? `${plural(missing.length, unit)} without any line counted as 0.`
          : aboutMissing(days, missing, unit),
      );
    if (
      rollUp &&
      cadence === 'day' &&
      (periodStart(first, unit) < first || periodStart(last, unit, 1) > last + 1)
    )
      notes.push(`The first or the last ${unit} is only partly in the file, so its demand may be too low.`);
    // A plain table that runs backwards in time is left as it is.
    const backwards = !needed && !reading.till && days.every((day, j) => j === 0 || day < days[j - 1]);
    return [...merged].sort(([a], [b]) => (backwards ? b - a : a - b)).map(([, row]) => row);
  }

  /** Whether a product without a line sold nothing then. If not, its row is left out. Where the file does not tell, this asks. */
  private absenceIsZero(all: Sums[], products: string[]): boolean {
    const short = all.filter(({ sums }) => products.some((_, i) => sums[i] === undefined));
    // An export may end in the middle of a day.
    if (short.every((row) => row === all.at(-1)) || this.pass.options.yes) return false;
    const absent = [...products.keys()]
      .map((i) => all.map(({ sums }) => sums[i]))
      .filter((amounts) => amounts.includes(undefined));
    const reachesDownTo = (least: number) => (amounts: Sums['sums']) =>
      amounts.some((amount = Infinity) => amount <= least);
    // One that was sold on every day of one stretch was not on offer outside it.
    const isSeasonal = (amounts: Sums['sums']): boolean =>
      /^0*1{10,}0*$/.test(amounts.map((amount) => Number(amount !== undefined)).join(''));
    // A log that never says 0, with gaps on most days or in counts as low as 1 or 2, leaves out what did not sell.
    const often =
      short.length === all.length || (4 * short.length > all.length && absent.every(reachesDownTo(2)));
    if (!this.zeros && often && short.length > 2 && !absent.some(isSeasonal)) return true;
    if ((this.zeros || !absent.some(reachesDownTo(5))) && short.length <= 0.1 * all.length) return false;
    const answers: Possibility[] = [
      ['Nothing was sold: count it as 0', { absentIsZero: true }],
      ['It is not known: leave those dates out', { yes: true }],
    ];
    throw new Question(
      `On ${short.length} of ${plural(all.length, 'date')} a product has no line. What does that mean?`,
      this.zeros ? answers.reverse() : answers,
    );
  }

  /** In a till's export, returns can exceed a day's sales. In any other table, a total below 0 comes from bad cells. */
  private settleReturns(table: Row[]): void {
    const { notes, reading, options, bad, lines } = this.pass;
    if (this.returns.length === 0) return;
    const short = table.flatMap(({ values }) => values).filter((value) => value < 0).length;
    for (const row of table)
      row.values = row.values.map((value) => (value < 0 ? (reading.till ? 0 : NaN) : value));
    if (short > 0 && !reading.till) {
      for (const [line, column] of this.returns) bad.add(line, column, NEGATIVE);
      if (!options.skipBadCells) bad.report(lines);
      return;
    }
    const floor =
      short > 0 ? ` ${capitalised(plural(short, 'total'))} fell below 0 that way, and became 0.` : '';
    notes.push(
      `${plural(this.returns.length, 'negative line')} read as returns, and taken off the sales.${floor}`,
    );
  }

  /** `known` says that a product without a line sold nothing. */
  finish(products: string[], known: boolean): Row[] {
    const { notes } = this.pass;
    const all = this.arranged();
    checkTableSize(all.length, products.length);
    const absentIsZero = known || this.absenceIsZero(all, products);
    const table = all.map(({ sums, ...row }) => ({
      ...row,
      values: products.map((_, i) => sums[i] ?? (absentIsZero ? 0 : NaN)),
    }));
    this.settleReturns(table);
    const gaps = table.filter(({ values }) => values.some(Number.isNaN));
    this.pass.lost += sum(gaps.map(({ lines }) => lines));
    notes.push(
      ...leftOut(
        gaps.map(({ number }) => number),
        'date',
        ' on which a product has no quantity',
      ),
    );
    const absences = products.map((_, i) => all.filter(({ sums }) => sums[i] === undefined).length);
    const most = Math.max(...absences);
    if (most > 0)
      notes.push(
        absentIsZero
          ? 'A product without a line in some period was taken to have sold nothing then.'
          : `${quote(products[absences.indexOf(most)])} has no line on ${plural(most, 'date')}. If it is not misspelt and nothing was sold, count missing lines as 0 (--absent-is-zero).`,
      );
    return table.filter(({ values }) => !values.some(Number.isNaN));
  }
}
