import { isWeekday, monthNamed } from '../cells/calendar.ts';
import { isDate, isNumber, isWord, type Line, type Raw } from '../cells/cells.ts';
import { decides, isUnique } from '../columns/key.ts';
import { listsNames, type Profile } from '../columns/profile.ts';
import type { Timing } from '../columns/timing.ts';
import { hintsGroup, hintsProduct, isPeriodPrefix, namesTime, namesTotal } from '../columns/vocabulary.ts';
import type { Column, ReadOptions } from '../options.ts';
import { filledWidth, MOST_TITLE_LINES } from '../outline/header.ts';
import type { Reading } from './reading.ts';

/** A table with a line for each product, and days across. */

interface Run {
  places: number[];
  /** Whether the headings can only be periods, as dates can. “P1, P2, P3” can be products too. */
  certain: boolean;
}

const namesPeriod = (text: string): boolean =>
  isDate(text) ||
  /^(19|20)\d\d[01]\d[0-3]\d$/.test(text) ||
  monthNamed(text.replace(/[-' ]*\d+$/, '')) !== undefined ||
  isWeekday(text);

/** The headings that follow one another like periods. */
function periodsIn(cells: Raw[]): Run | null {
  const texts = cells.map(String);
  const where = (test: (text: string) => boolean): number[] =>
    texts.flatMap((text, i) => (test(text) ? [i] : []));
  const filled = where(Boolean).filter((i) => i > 0).length;
  const dated = where(namesPeriod);
  if (dated.length >= Math.max(2, Math.min(filled - 1, Math.max(3, filled / 2))))
    return { places: dated, certain: true };

  const families = new Map<string, number[]>();
  texts.forEach((text, i) => {
    const [, before, , after] = text.match(/^(\D*)(\d+)(\D*|\D+\d+)$/) ?? [];
    const family = before === undefined ? '?' : `${before} ${after}`.replace(/[^\p{L}]+/gu, ' ').trim();
    if (i > 0 && before !== undefined) families.set(family, [...(families.get(family) ?? []), i]);
  });
  const runs = [...families].flatMap(([family, places]): Run[] => {
    const numbers = places.map((i) => Number(texts[i].match(/\d+/)?.[0]));
    const certain = family !== '' && isPeriodPrefix(family);
    const counts = numbers.every(
      (value, k) => k === 0 || value === numbers[k - 1] + 1 || (certain && value <= 1),
    );
    return counts && places.length >= (certain ? 2 : 3) && 3 * places.length >= filled
      ? [{ places, certain }]
      : [];
  });
  return runs.find(({ certain }) => certain) ?? runs[0] ?? null;
}

/** The line of a header of dates or bare numbers, which does not look like a header in any other way. */
export function headerOfPeriods(lines: Line[]): number | undefined {
  const top = lines.slice(0, 3 * MOST_TITLE_LINES).filter((line) => filledWidth(line) > 1);
  const index = top.findIndex(({ cells }, i) => {
    const run = periodsIn(cells);
    const below = top[i + 1]?.cells ?? [];
    if (
      !run ||
      !run.places.some((place) => isNumber(below[place] ?? '')) ||
      run.places.some((place) => namesPeriod(String(below[place] ?? '')))
    )
      return false;
    const years = run.places.every((place) => /^(19|20)\d\d$/.test(String(cells[place])));
    return (
      run.certain ||
      (i === 0 && isWord(below[0]) && (years || cells[0] === '' || hintsProduct(String(cells[0]))))
    );
  });
  return top.slice(0, Math.max(0, index)).filter(({ cells }) => cells.slice(1).some(isNumber)).length > 2
    ? undefined
    : top[index]?.number;
}

/** Years down and months across are one product's time, folded. */
const namesYears = ({ heading, kind, numbers }: Profile): boolean =>
  namesTime(heading) ||
  kind === 'date' ||
  (numbers.length > 0 && numbers.every((year) => year > 1900 && year < 2100));

export function sidewaysReadings(profiles: Profile[], timing: Timing, options: ReadOptions): Reading[] {
  const run = periodsIn(profiles.map(({ heading }) => heading));
  const periods = profiles.filter(({ given, kind, place, heading }) =>
    given
      ? given === 'quantity'
      : run
        ? run.places.includes(place)
        : place > 0 && kind === 'number' && !namesTotal(heading),
  );
  const labels = profiles.filter(
    (profile) =>
      !periods.includes(profile) &&
      profile.kind !== 'empty' &&
      (profile.given || profile.kind === 'text' || profile.place < (periods[0]?.place ?? 0)),
  );
  const named = labels.filter(
    ({ heading, given }) => !given && hintsProduct(heading) && !hintsGroup(heading),
  );
  const folded = labels.length > 0 && labels.every(namesYears);
  const calendar = periods.every(({ heading }) => isWeekday(heading) || monthNamed(heading) !== undefined);
  const timed = timing.columns.some((column) => !periods.includes(column)) && !(folded && calendar);
  // Without a heading to go by, a name before a long line of numbers is a product's.
  const bare = periods.length > 2 && profiles.every(({ heading }) => !heading) && profiles[0].kind === 'text';
  const sure = run && (run.certain || named.length > 0);
  const likely = ((run || bare) && labels.some(listsNames)) || named.some(({ kind }) => kind === 'text');
  if (
    options.shape !== 'sideways' &&
    (timed || !(sure || likely) || !periods.some(({ kind }) => kind === 'number'))
  )
    return [];

  const free = labels.filter(({ given }) => !given);
  const [candidates = []] = [
    labels.filter(({ given }) => given === 'product'),
    named.filter(({ kind }) => kind === 'text'),
    named,
    free.filter((profile) => isUnique(profile) && profile.kind === 'text' && !hintsGroup(profile.heading)),
    free.filter((profile) => isUnique(profile)),
    free,
  ].filter((some) => some.length > 0);
  const distinct = candidates.filter(
    (one, i) => !candidates.slice(0, i).some((other) => decides(other, one)),
  );
  const span = `“${periods[0]?.name}” to “${periods.at(-1)?.name}”`;
  return distinct.slice(0, folded ? 1 : 6).map((product): Reading => {
    const oneSeries = folded && !product.given;
    const columns = profiles.map((profile): Column => {
      const { name, given } = profile;
      if (periods.includes(profile) || profile === product)
        return { name, role: profile === product ? 'product' : 'quantity' };
      const splits = labels.includes(profile) && !isUnique(profile) && !decides(product, profile);
      return { name, role: given ?? (splits ? 'group' : 'other') };
    });
    return {
      ...{
        shape: 'sideways',
        columns,
        oneSeries,
        hasPeriodsAcross: run !== null || bare,
        per: (!oneSeries && options.per) || 'line',
        odds: sure ? 20 : 1,
      },
      label: oneSeries
        ? `one product, line by line, with its quantities under ${span}`
        : `a sideways table: products in “${product.name}”, and their quantities under ${span} as dates`,
      options: { shape: 'sideways', ...(distinct.length > 1 && { roles: { [product.name]: 'product' } }) },
      question: sure ? undefined : `Are the columns ${span} periods, or products?`,
    };
  });
}
