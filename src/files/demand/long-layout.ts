import { clockOf } from './calendar.ts';
import { type Layout, SHAPE_OPTIONS, sideRole } from './layout.ts';
import { type Column, giveRole, type Possibility, Question, type ReadOptions, type Role } from './options.ts';
import { decides, distinct, isFlag, isWhole, type Profile, stepsOf, type Timing } from './profile.ts';
import {
  hintsGroup,
  hintsIdentifier,
  hintsMoney,
  hintsProduct,
  hintsSales,
  hintsUnits,
} from './vocabulary.ts';

/** A table in which each line names its product: a long table, or a till's export. */

/** A code recurs like a name: about once on most days. A quantity does not. */
function actsAsKey(profile: Profile, { days }: Timing, others: Profile[]): boolean {
  const [values, dates] = [distinct(profile.cells), distinct(days)];
  if (!isWhole(profile) || values < 2 || dates < 2 || distinct(days, profile.cells) < 0.7 * dates * values)
    return false;
  const keys = [days, ...others.filter((other) => other !== profile).map(({ cells }) => cells)];
  return distinct(profile.cells, ...keys) >= 0.9 * days.length && distinct(...keys) < 0.75 * days.length;
}

/** Receipt numbers each belong to one day, and there are many of them. */
const belongsToOneDay = ({ cells }: Profile, { days }: Timing): boolean =>
  distinct(days) > 1 && distinct(cells) > distinct(days) && distinct(cells, days) <= 1.02 * distinct(cells);

function countsUp(profile: Profile): boolean {
  const steps = stepsOf(profile);
  const small = steps.filter((step) => Math.abs(step) <= 3).length >= 0.8 * steps.length;
  return (
    isWhole(profile) &&
    steps.length >= 4 &&
    small &&
    [1, -1].some((sign) => steps.every((step) => sign * step >= 0))
  );
}

/** Drops a column that says the same as a better one, as a code does beside a name, or less, as a category does. */
function finest(candidates: Profile[]): Profile[] {
  const ranked = candidates.toSorted(
    (a, b) =>
      Number(a.kind !== 'text') - Number(b.kind !== 'text') ||
      Number(hintsIdentifier(a.heading)) - Number(hintsIdentifier(b.heading)),
  );
  const covers = (a: Profile, b: Profile): boolean => distinct(a.cells, b.cells) <= 1.1 * distinct(a.cells);
  return ranked.filter(
    (profile, i) =>
      !ranked.some((other, k) => k !== i && covers(other, profile) && (k < i || !covers(profile, other))),
  );
}

const namesProduct = ({ heading }: Profile): boolean =>
  (hintsProduct(heading) || /stock.?code/i.test(heading)) &&
  !hintsUnits(heading) &&
  !hintsMoney(heading) &&
  !hintsSales(heading);

/** The columns that could name the product, the likeliest kind only; none if the table does not look long. */
function productCandidates(open: Profile[], timing: Timing, forced: boolean): Profile[] {
  const { days, stamps } = timing;
  const repeats = distinct(days) < days.length;
  const named = open.filter(namesProduct);
  // “Product 1” and “Product 2” over numbers are products, not columns of codes.
  const listing = named.filter(
    (profile) =>
      profile.kind === 'text' ||
      (repeats &&
        isWhole(profile) &&
        !/\d|\b[A-Z]$/.test(profile.heading) &&
        !(timing.regular && distinct(stamps) === days.length)),
  );
  const plain = listing.filter(({ heading }) => !hintsGroup(heading));
  if (
    listing.length > 0 &&
    (repeats ||
      forced ||
      open.filter(({ kind }) => kind === 'number').length < 2 ||
      open.some(({ heading }) => hintsUnits(heading)))
  )
    return finest(plain.length > 0 ? plain : listing);
  if (!forced && (!repeats || (timing.regular && distinct(stamps) === days.length))) return [];

  const figureless = !open.some(({ kind, heading }) => kind === 'number' && !hintsMoney(heading));
  const varies = ({ cells }: Profile): boolean => !repeats || figureless || !decides(days, cells);
  const labels = open.filter(
    (profile) =>
      profile.kind === 'text' &&
      varies(profile) &&
      (days.length < 8 || !belongsToOneDay(profile, timing) || forced),
  );
  const whole = open.filter(
    (profile) =>
      !hintsUnits(profile.heading) && isWhole(profile) && distinct(profile.cells) <= days.length / 2,
  );
  const codes = whole.filter((profile) =>
    [labels, [...labels, ...whole.slice(0, 4)]].some((others) => actsAsKey(profile, timing, others)),
  );
  const all = [...labels, ...codes];
  const unexplained = all.filter(({ heading }) => !hintsGroup(heading));
  // Weekdays and months come round again by themselves, so their repeating proves nothing.
  const dated = timing.columns[0].kind === 'date';
  if (!dated && !forced && distinct(days, ...all.map(({ cells }) => cells)) < 0.9 * days.length) return [];
  // Where labels leave lines alike, any number that recurs could be the code that tells them apart.
  const alike = labels.length > 0 && distinct(days, ...all.map(({ cells }) => cells)) <= 0.8 * days.length;
  const rivals = whole.filter(
    (profile) =>
      alike &&
      !codes.includes(profile) &&
      ![hintsMoney, hintsSales, hintsGroup].some((hints) => hints(profile.heading)) &&
      distinct(profile.cells) > 1 &&
      !belongsToOneDay(profile, timing),
  );
  if (unexplained.length + rivals.length > 0) return finest([...unexplained, ...rivals]);
  // With one column of numbers, each shop is an order of its own.
  const numeric = open.filter((profile) => profile.kind === 'number' && !all.includes(profile));
  if (all.length > 0 && (numeric.length <= 1 || forced)) return finest(all);
  // In a till's export even codes come at random, so only the user can tell them from quantities.
  const crowded = days.length >= 2 * distinct(days) && !timing.regular && all.length === 0;
  const complete = open.every(({ cells }) => !cells.includes(''));
  return forced || (crowded && complete && dated && whole.length > 0) ? whole : [];
}

/** Whether a column is the product of two others, as a line's total is. */
const isProductOf = (total: Profile, numeric: Profile[]): boolean =>
  numeric.some((a, i) =>
    numeric
      .slice(0, i)
      .some(
        (b) =>
          ![a, b].includes(total) &&
          [a, b].every(({ numbers }) => numbers.some((value) => value !== 1)) &&
          total.numbers.every((value, j) => Math.abs(value - a.numbers[j] * b.numbers[j]) < 0.011),
      ),
  );

/** The role that a column of numbers has by its values, if they show it to be no quantity. */
function roleByValues(
  profile: Profile,
  product: Profile,
  timing: Timing,
  keys: Profile[],
  numeric: Profile[],
): Role | null {
  const { heading, cells } = profile;
  if (hintsGroup(heading)) return 'group';
  if (
    namesProduct(profile) ||
    hintsIdentifier(heading) ||
    (countsUp(profile) && belongsToOneDay(profile, timing))
  )
    return 'identifier';
  if (hintsMoney(heading) || isProductOf(profile, numeric)) return 'price';
  const fixed =
    cells.length >= 2 * distinct(product.cells) && distinct(cells) > 1 && decides(product.cells, cells);
  if (fixed) return 'price';
  if (actsAsKey(profile, timing, [product, ...keys])) return 'group';
  return isFlag(profile) ? 'other' : null;
}

const COUNT: Possibility = {
  label: 'None: each line is one unit sold',
  flags: '--count',
  options: { count: true },
};

/** Null if the table does not look long. */
export function longLayout(profiles: Profile[], timing: Timing, options: ReadOptions): Layout | null {
  const givenAs = (role: Role): Profile[] => profiles.filter(({ given }) => given === role);
  const forced = options.shape === 'long' || options.count === true || givenAs('product').length > 0;
  const side = profiles.map((profile) => sideRole(profile, timing));
  const open = profiles.filter((_, i) => !side[i]);
  const candidates =
    givenAs('product').length > 0
      ? givenAs('product')
      : timing.columns.length > 0
        ? productCandidates(open, timing, forced)
        : [];
  if (timing.columns.length === 0 && forced)
    throw new Question(
      'Which column says when each line was sold?',
      open.slice(0, 12).map(({ name }) => giveRole(name, 'date')),
    );
  if (candidates.length === 0 && !forced) return null;
  const sure = forced || candidates.some(namesProduct);
  const orWide = sure ? [] : [SHAPE_OPTIONS.wide];
  const [product] = candidates;
  const hours =
    product &&
    isWhole(product) &&
    distinct(product.cells) >= 6 &&
    product.numbers.every((value) => value >= 0 && value <= 24);
  const unproven =
    product &&
    !sure &&
    product.kind === 'number' &&
    (hours || !open.some((other) => actsAsKey(product, timing, other === product ? [] : [other])));
  if (candidates.length !== 1 || unproven) {
    const offered = (candidates.length > 0 ? candidates : open).slice(0, 12);
    throw new Question('Dates repeat, so each line may be for one product. Which column names it?', [
      ...offered.map(({ name }) => giveRole(name, 'product')),
      ...orWide,
    ]);
  }

  const rest = open.filter((profile) => profile !== product);
  const labels = rest.filter(({ kind }) => kind === 'text');
  const numeric = rest.filter(({ kind }) => kind === 'number');
  const allNumeric = profiles
    .filter((profile) => profile.kind === 'number' && profile !== product)
    .slice(0, 20);
  const groups = labels.filter(
    (profile) =>
      !decides(product.cells, profile.cells) &&
      !belongsToOneDay(profile, timing) &&
      distinct(profile.cells) > 1,
  );
  const roles = new Map(
    numeric.map((profile) => [
      profile,
      hintsUnits(profile.heading) ? null : roleByValues(profile, product, timing, groups, allNumeric),
    ]),
  );
  const splitting = [
    ...givenAs('group'),
    ...groups,
    ...numeric.filter((profile) => roles.get(profile) === 'group'),
  ];

  // Lines that the date, the product and the shop do not tell apart are single sales.
  const cellsOf = [product, ...splitting].map(({ cells }) => cells);
  const lines = timing.days.length;
  const timetable =
    timing.regular &&
    distinct(timing.stamps, ...cellsOf) === lines &&
    distinct(timing.stamps, product.cells) >= 0.9 * distinct(timing.stamps) * distinct(product.cells);
  const receipts = profiles.some(
    (profile, i) =>
      (side[i]?.holds === 'receipt numbers' || roles.get(profile) === 'identifier') &&
      distinct(profile.cells) < lines &&
      belongsToOneDay(profile, timing),
  );
  const till = !timetable && (timing.clocked || receipts || distinct(timing.days, ...cellsOf) <= 0.8 * lines);

  function chooseQuantity(): Profile | undefined {
    if (options.count) return undefined;
    const plain = numeric.filter((profile) => !roles.get(profile));
    const [likely = []] = [
      givenAs('quantity'),
      plain.filter(({ heading }) => hintsUnits(heading)),
      plain.filter(({ heading }) => hintsSales(heading)),
      plain,
    ].filter((some) => some.length > 0);
    const [one] = likely;
    const named = one?.given !== undefined || hintsUnits(one?.heading ?? '');
    // On a till's line, an unnamed number with decimals may be money, and one that never recurs a receipt's.
    const suspect =
      !named &&
      one &&
      ((till && (!isWhole(one) || belongsToOneDay(one, timing))) || (plain.length > 1 && !isWhole(one)));
    if (likely.length === 1 && !suspect) return one;
    if (
      likely.length === 0 &&
      till &&
      !numeric.some(
        (profile) =>
          roles.get(profile) === 'other' ||
          (roles.get(profile) === 'price' && isWhole(profile) && !hintsMoney(profile.heading)),
      )
    )
      return undefined;
    const offered = plain.length > 0 ? plain : numeric.filter((profile) => roles.get(profile) !== 'group');
    if (plain.length === 0 && offered.length === 1 && !till && roles.get(offered[0]) !== 'identifier')
      return offered[0];
    throw new Question(`Which column says how many of each “${product.name}” were sold?`, [
      ...offered.slice(0, 12).map(({ name }) => ({
        ...giveRole(name, 'quantity'),
        flags: `--shape long ${giveRole(name, 'quantity').flags}`,
        options: { shape: 'long' as const, roles: { [name]: 'quantity' as const } },
      })),
      ...(till || offered.length === 0 ? [COUNT] : []),
      ...orWide,
    ]);
  }

  const quantity = chooseQuantity();
  const columns = profiles.map((profile, i): Column => {
    const { name } = profile;
    if (profile === product || profile === quantity)
      return { name, role: profile === product ? 'product' : 'quantity' };
    if (splitting.includes(profile)) return { name, role: 'group' };
    const role =
      side[i]?.role ??
      roles.get(profile) ??
      (profile.kind === 'text' && belongsToOneDay(profile, timing) ? 'identifier' : 'other');
    return { ...side[i], name, role: role === 'quantity' ? 'other' : role };
  });
  const per =
    options.per ?? (timetable && timing.columns[0].cells.some((cell) => clockOf(cell)) ? 'line' : 'day');
  const what = quantity
    ? `${quantity.name} of each ${product.name}`
    : `each line is one unit of its ${product.name}`;
  const row =
    per === 'line'
      ? 'time'
      : timing.columns[0].kind === 'date'
        ? per
        : timing.columns.map(({ name }) => name).join(' and ');
  const notes = [
    `Read as ${till || !quantity ? 'a till’s export' : 'a long table'}: ${what}, one row per ${row}.`,
  ];
  if (per === 'line' && !options.per)
    notes.push('If you order once a day, add the times up by day (--per day).');
  return { shape: 'long', columns, per, till: till || !quantity, notes };
}
