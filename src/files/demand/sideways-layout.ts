import { isWeekday, monthNamed } from './calendar.ts';
import { isDate, isNumber, isWord, type Line, type Raw } from './cells.ts';
import { filledWidth, MOST_TITLE_LINES } from './header.ts';
import { type Layout, SHAPE_OPTIONS } from './layout.ts';
import { type Column, giveRole, Question, type ReadOptions } from './options.ts';
import { decides, distinct, isWhole, type Profile, stepsOf, type Timing } from './profile.ts';
import { hintsGroup, hintsProduct, isPeriodPrefix, namesTime, namesTotal } from './vocabulary.ts';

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
    const [run, below] = [periodsIn(cells), top[i + 1]?.cells ?? []];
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

/** Null if the table does not look sideways. */
export function sidewaysLayout(profiles: Profile[], timing: Timing, options: ReadOptions): Layout | null {
  const forced = options.shape === 'sideways';
  const run = periodsIn(profiles.map(({ heading }) => heading));
  const numeric = profiles.filter(
    ({ kind, place, heading }) => place > 0 && kind === 'number' && !namesTotal(heading),
  );
  const periods = profiles.filter((profile) =>
    profile.given
      ? profile.given === 'quantity'
      : run
        ? run.places.includes(profile.place)
        : forced && numeric.includes(profile),
  );
  const labels = profiles.filter(
    (profile) =>
      !periods.includes(profile) &&
      profile.kind !== 'empty' &&
      (profile.given || profile.kind === 'text' || profile.place < (periods[0]?.place ?? 0)),
  );
  const unique = ({ cells }: Profile): boolean => distinct(cells) === cells.length;
  const named = labels.filter(
    ({ heading, given }) => !given && hintsProduct(heading) && !hintsGroup(heading),
  );
  // Years down and months across are one product's time, folded.
  const folded =
    labels.length > 0 &&
    labels.every(
      ({ heading, kind, numbers }) =>
        namesTime(heading) ||
        kind === 'date' ||
        (numbers.length > 0 && numbers.every((year) => year > 1900 && year < 2100)),
    );
  if (!forced) {
    if (!run || labels.length === 0 || !periods.some(({ kind }) => kind === 'number')) return null;
    const calendar = periods.every(({ heading }) => isWeekday(heading) || monthNamed(heading) !== undefined);
    const timed = timing.columns.some((column) => !periods.includes(column));
    if (timed && !(folded && calendar)) return null;
    if (!run.certain && named.length === 0) {
      // “Week 1, Week 2” and 1, 2, 3 down the side count the rows. Names and long codes do not.
      const lists = (profile: Profile): boolean =>
        profile.kind === 'text'
          ? distinct(profile.cells.map((cell) => cell.replace(/\d+/g, ''))) > 1
          : isWhole(profile) &&
            profile.numbers.every((code) => code >= 1000) &&
            stepsOf(profile).some((step) => step !== 1);
      if (!labels.some((profile) => unique(profile) && lists(profile))) return null;
      throw new Question(`Are “${periods[0].name}”, “${periods[1].name}” and so on periods, or products?`, [
        SHAPE_OPTIONS.sideways,
        SHAPE_OPTIONS.wide,
      ]);
    }
  }
  const free = labels.filter(({ given }) => !given);
  const product =
    labels.find(({ given }) => given === 'product') ??
    named.find(({ kind }) => kind === 'text') ??
    named[0] ??
    free.find((profile) => unique(profile) && profile.kind === 'text' && !hintsGroup(profile.heading)) ??
    free.find(unique);
  if (!product && !folded)
    throw new Question(
      'Which column names the product?',
      free.slice(0, 12).map(({ name }) => giveRole(name, 'product')),
    );
  const columns = profiles.map((profile): Column => {
    const { name, given } = profile;
    if (periods.includes(profile) || profile === product)
      return { name, role: profile === product ? 'product' : 'quantity' };
    const splits =
      product && labels.includes(profile) && !unique(profile) && !decides(product.cells, profile.cells);
    return { name, role: given ?? (splits ? 'group' : 'other') };
  });
  const oneSeries = folded && !product?.given;
  const span = `from “${periods[0]?.name}” to “${periods.at(-1)?.name}”`;
  const note = oneSeries
    ? `Read as one product, line by line, each ${span}.`
    : `Read as a sideways table: a line for each “${product?.name}”, and a row of demand for each column ${span}.`;
  return { shape: 'sideways', columns, per: options.per ?? 'line', oneSeries, notes: [note] };
}
