import { sum } from '../../core/numerics/dense.ts';
import { type Layout, SHAPE_OPTIONS, sideRole } from './layout.ts';
import { type Column, Question, type ReadOptions, type Role } from './options.ts';
import { distinct, isFlag, isWhole, type Profile, stepsOf, type Timing } from './profile.ts';
import {
  hintsUnits,
  namesCount,
  namesGroup,
  namesIndex,
  namesMoney,
  namesProbability,
  namesTotal,
} from './vocabulary.ts';

/** Under a heading that could be a product's, a shorter run of 1, 2, 3 may well be demand. */
const CONVINCING_RUN = { first: 5, elsewhere: 8 };

function wideRole(profile: Profile, profiles: Profile[], headed: boolean): Column {
  const { name, heading, kind, place, numbers, cells } = profile;
  const as = (role: Role, holds: string): Column => ({ name, role, holds });
  if (namesGroup(heading)) return as('group', 'shops or the like');
  if (kind === 'text') return as('other', 'labels');
  if (place === 0 && headed && heading === '' && profiles.length > 1) return as('identifier', 'row numbers');
  if (namesTotal(heading)) return as('other', 'a total');
  if (namesMoney(heading)) return as('price', 'money');
  const least =
    place > 0 ? CONVINCING_RUN.elsewhere : heading === '' && numbers[0] <= 1 ? 3 : CONVINCING_RUN.first;
  if (isWhole(profile) && numbers.length >= least && stepsOf(profile).every((step) => step === 1))
    return as('identifier', 'row numbers');
  const before = profiles[place - 1];
  const short = cells.findLastIndex(Boolean) < 0.7 * cells.length - 1;
  if (short && before?.kind === 'text' && cells.every((cell, j) => !cell === !before.cells[j]))
    return as('other', 'a summary');
  return isFlag(profile) ? as('other', FLAG) : { name, role: 'quantity' };
}

export const FLAG = 'only 0 and 1, so perhaps a yes/no flag';

function wideColumns(profiles: Profile[], timing: Timing, headed: boolean): Column[] {
  const columns = profiles.map((profile) => sideRole(profile, timing) ?? wideRole(profile, profiles, headed));
  if (columns.some(({ role }) => role === 'quantity')) return columns;
  // With nothing else to go on, a doubtful column is the demand after all.
  const doubt = [FLAG, 'a total', 'money', ...(columns.length === 1 ? ['row numbers'] : [])].find((kind) =>
    columns.some(({ holds }) => holds === kind),
  );
  return columns.map((column) =>
    doubt && column.holds === doubt ? { ...column, role: 'quantity' } : column,
  );
}

const addsUpTo = ({ numbers }: Profile, total: number): boolean => Math.abs(sum(numbers) / total - 1) < 0.011;
const rises = (profile: Profile): boolean => stepsOf(profile).every((step) => step > 0);

/** The column of a frequency table's weights, if that is what the table is. */
function weightColumn(profiles: Profile[], timing: Timing, { shape }: ReadOptions): Profile | undefined {
  const given = profiles.find((profile) => profile.given === 'weight');
  if (given || shape === 'wide') return given;
  const numeric = profiles.filter(
    ({ kind, given: role }) => (kind === 'number' || kind === 'percent') && role !== 'other',
  );
  if (!shape && (numeric.length < 2 || timing.columns.some((column) => !namesCount(column.heading))))
    return undefined;
  const free = numeric.filter((profile) => !profile.given);
  const besideDistinct = (profile: Profile): boolean =>
    numeric.length > 1 &&
    distinct(...numeric.filter((other) => other !== profile).map(({ cells }) => cells)) ===
      profile.cells.length;
  const fractions = (profile: Profile): boolean =>
    profile.kind === 'percent'
      ? addsUpTo(profile, 100)
      : addsUpTo(profile, 1) && !isWhole(profile) && profile.numbers.every((value) => value >= 0);
  const found =
    free.find((profile) => namesProbability(profile.heading)) ??
    free.find((profile) => fractions(profile) && besideDistinct(profile)) ??
    free.findLast((profile) => namesCount(profile.heading) && besideDistinct(profile));
  if (found || shape) return found ?? free.at(-1);

  // Rising values beside other numbers: a tally, or two products of which one grows?
  const [values, counts] = numeric;
  const steps = new Set(stepsOf(values));
  const length = values.numbers.length;
  const tallied =
    hintsUnits(values.heading) || addsUpTo(counts, 100)
      ? length > 2
      : !(steps.size === 1 && steps.has(1)) && length >= (steps.size === 1 ? 4 : 7);
  if (
    numeric.length > 2 ||
    free.length < 2 ||
    !rises(values) ||
    rises(counts) ||
    !tallied ||
    namesIndex(values.heading)
  )
    return undefined;
  throw new Question(`Does “${counts.name}” say how often each “${values.name}” occurs?`, [
    SHAPE_OPTIONS.frequency,
    SHAPE_OPTIONS.wide,
  ]);
}

function frequencyLayout(profiles: Profile[], timing: Timing, weight: Profile): Layout {
  const total = sum(weight.numbers);
  const columns = profiles.map((profile): Column => {
    const { name, heading, kind, numbers, given } = profile;
    if (profile === weight) return { name, role: 'weight' };
    if (given) return { name, role: given };
    // Beside the weights often stand the same again: as shares, or added up.
    let reached = 0;
    const like = (shares: number[]): boolean =>
      numbers.length === shares.length &&
      [1, 100, total].some((whole) =>
        numbers.every((value, j) => Math.abs(value / whole - shares[j] / total) < 0.006),
      );
    const again =
      profiles.length > 2 &&
      (like(weight.numbers) || like(weight.numbers.map((value) => (reached += value))));
    if (again || namesProbability(heading)) return { name, role: 'other', holds: 'the probabilities again' };
    return (
      sideRole(profile, timing) ??
      (kind === 'number' ? { name, role: 'quantity' } : { name, role: 'other', holds: 'labels' })
    );
  });
  return {
    shape: 'frequency',
    columns,
    per: 'line',
    notes: [`Read as a frequency table: “${weight.name}” weights each row.`],
  };
}

/** A table with a column for each product. */
export function wideLayout(
  profiles: Profile[],
  timing: Timing,
  headed: boolean,
  options: ReadOptions,
): Layout {
  const weight = weightColumn(profiles, timing, options);
  if (weight) return frequencyLayout(profiles, timing, weight);
  const columns = wideColumns(profiles, timing, headed);
  const products = profiles.filter((_, i) => columns[i].role === 'quantity');
  const severalADay = timing.columns[0]?.kind === 'date' && distinct(timing.days) < timing.days.length;
  const notes: string[] = [];
  if (severalADay && !options.per) {
    const blank = timing.days.filter((_, j) => products.some(({ cells }) => cells[j] === '')).length;
    if (!timing.regular && 3 * blank > timing.days.length) {
      throw new Question('There are several lines a day, and many cells are empty. What is one line?', [
        {
          label: 'A sale: add up each day, with empty cells as 0',
          flags: '--per day --absent-is-zero',
          options: { per: 'day', absentIsZero: true },
        },
        { label: 'A period of its own', flags: '--per line', options: { per: 'line' } },
      ]);
    }
    notes.push(
      'There are several lines a day, and each was read as a row of demand. If you order once a day, add them up by day (--per day).',
    );
  }
  return { shape: 'wide', columns, per: options.per ?? (options.fillDates ? 'day' : 'line'), notes };
}
