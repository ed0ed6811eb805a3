import { capitalised } from '../../../core/format.ts';
import { SAMPLE_HEADINGS } from '../../table.ts';
import type { Profile } from '../columns/profile.ts';
import { timingBy, timingsOf } from '../columns/timing.ts';
import { Question, type ReadOptions, type Role, type Shape, Unreadable } from '../options.ts';
import { frequencyReadings } from './frequency.ts';
import { longReadings, namesProduct } from './long.ts';
import { placesOf, type Reading } from './reading.ts';
import { sidewaysReadings } from './sideways.ts';
import { type Veto, vetoesFor } from './vetoes.ts';
import { wideReadings } from './wide.ts';

/** A reading goes ahead unasked only if it is this many points before every other. */
const CLEAR_LEAD = 3;
const MOST_ANSWERS = 6;
/** Once the likeliest reading is ruled out, one with odds below this is no sound alternative. */
const FAR_FETCHED = -6;

const TABLE_THAT_WORKS = 'date,product,quantity\n2026-03-02,Rolls,79\n2026-03-03,Rolls,82';

/** Every reading that the table and the user's corrections allow, the likeliest first. */
function readingsOf(profiles: Profile[], options: ReadOptions): Reading[] {
  const has = (role: Role): boolean => profiles.some(({ given }) => given === role);
  const own = has('weight') || profiles[0].name === SAMPLE_HEADINGS.row;
  const listing = options.count || has('product');
  const allowed: Shape[] = options.shape
    ? [options.shape]
    : own
      ? []
      : options.count
        ? ['long']
        : ['sideways', 'long'];
  if (options.shape ? options.shape === 'wide' && has('weight') : !listing) allowed.push('frequency', 'wide');
  const byCalendar = Boolean(
    options.fillDates || options.weekdays || (options.per && options.per !== 'line'),
  );
  const timings = timingsOf(profiles, byCalendar);
  const [likeliest] = timings;
  // Products are listed but no date is found, so any other column may hold the periods.
  const open =
    options.shape === 'long' || listing || profiles.some((one) => one.kind === 'text' && namesProduct(one));
  const periods = profiles
    .filter((one) => open && !one.given && !namesProduct(one) && one.kind !== 'empty')
    .slice(0, 6);
  const guessed = periods.map((column) => ({ ...timingBy([column], profiles), odds: listing ? 0 : -8 }));
  const makers: Record<Shape, () => Reading[]> = {
    sideways: () => sidewaysReadings(profiles, likeliest, options),
    frequency: () => frequencyReadings(profiles, likeliest, options),
    wide: () =>
      (byCalendar ? timings : [likeliest]).flatMap((timing) => wideReadings(profiles, timing, options)),
    long: () =>
      (likeliest.columns.length > 0 ? timings : guessed).flatMap((timing) =>
        longReadings(profiles, timing, options),
      ),
  };
  const all = [...new Set(allowed)].flatMap((shape) => makers[shape]()).sort((a, b) => b.odds - a.odds);
  return all.filter(
    (reading, i) =>
      !all
        .slice(0, i)
        .some(
          ({ label, options: same }) =>
            label === reading.label && String(same.columns) === String(reading.options.columns),
        ),
  );
}

function questionOn(rivals: Reading[]): string {
  const differ = (role: Role, shape?: Shape): boolean =>
    new Set(
      rivals.flatMap((one) => (one.shape === (shape ?? rivals[0].shape) ? String(placesOf(one, role)) : [])),
    ).size > 1;
  if (differ('date')) return 'Which column says when each line was sold?';
  if (differ('product')) return 'Each line may be for one product. Which column names it?';
  if (differ('quantity', 'long')) return 'Which column says how many of each product were sold?';
  const [doubt] = rivals[0].columns.filter(
    ({ holds }, i) => holds && rivals.some(({ columns }) => columns[i].role === 'quantity'),
  );
  return (
    rivals.find(({ question }) => question)?.question ??
    (rivals.every(({ shape }) => shape === 'wide')
      ? `Which columns are demand?${doubt && doubt.holds !== 'other numbers' ? ` “${doubt.name}” holds ${doubt.holds}.` : ''}`
      : 'How is the table laid out?')
  );
}

function refusalFor(vetoes: Veto[], { shape = 'long' }: ReadOptions): Unreadable {
  const aboutFile = vetoes.find(({ isAboutFile }) => isAboutFile);
  if (aboutFile)
    return new Unreadable(
      `${aboutFile.why} An order needs a history of demand, such as this:`,
      TABLE_THAT_WORKS,
    );
  return new Unreadable(
    vetoes[0]?.why ?? `The table cannot be read as ${shape}, as a column for that is missing.`,
  );
}

/**
 * The reading that clearly leads, of those that the values allow. Otherwise throws a `Question` that offers those in
 * doubt, or `Unreadable` if none is sound.
 */
export function weigh(profiles: Profile[], options: ReadOptions): Reading {
  const readings = readingsOf(profiles, options);
  const vetoes = readings.map(vetoesFor(profiles, options));
  const [upset] = vetoes;
  const sound = readings.filter(({ odds }, i) => !vetoes[i] && !(upset && odds < FAR_FETCHED));
  if (sound.length === 0)
    throw refusalFor(
      vetoes.filter((veto) => veto !== undefined),
      options,
    );

  const rivals = sound.filter(({ odds }) => odds > sound[0].odds - CLEAR_LEAD).slice(0, MOST_ANSWERS);
  // A reading that leads only because a likelier one was ruled out is not taken on trust.
  if (rivals.length === 1 && !upset) return rivals[0];
  const question = rivals.length === 1 ? 'Is the following reading right?' : questionOn(rivals);
  throw new Question(
    upset ? `${upset.why} ${question}` : question,
    rivals.map(({ label, options: answer }) => [
      capitalised(label) + (answer.per ? `, added up by ${answer.per}` : ''),
      answer,
    ]),
  );
}
