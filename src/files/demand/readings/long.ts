import { extent } from '../../../core/numerics/dense.ts';
import { clockOf } from '../cells/calendar.ts';
import { decides, isUnique, joint, type Key } from '../columns/key.ts';
import { takingsAmong } from '../columns/money.ts';
import { isFlag, isWhole, type Profile, stepsOf } from '../columns/profile.ts';
import type { Timing } from '../columns/timing.ts';
import {
  hintsGroup,
  hintsIdentifier,
  hintsMoney,
  hintsProduct,
  hintsSales,
  hintsUnits,
  namesDemand,
} from '../columns/vocabulary.ts';
import type { Column, ReadOptions, Role } from '../options.ts';
import { listed, type Reading, sideRole } from './reading.ts';

/** A table in which each line names its product: a long table, or a till's export. */

const MOST_COLUMNS = 40;

/** A code recurs like a name: about once on most days, telling lines apart that nothing else does. A quantity does not. */
function actsAsKey(profile: Profile, { days }: Timing, others: Key[]): boolean {
  if (profile.count < 2 || days.count < 2 || joint(days, profile).count < 0.7 * days.count * profile.count)
    return false;
  const rest = joint(days, ...others.filter((other) => other !== profile));
  return isUnique(joint(rest, profile), 0.9) && !isUnique(rest, 0.75);
}

/** Receipt numbers each belong to one day, and there are many of them. */
const belongsToOneDay = (profile: Profile, { days }: Timing): boolean =>
  days.count > 1 && profile.count > days.count && decides(profile, days, 1.02);

const isReceipt = (profile: Profile, timing: Timing): boolean =>
  belongsToOneDay(profile, timing) &&
  (profile.kind === 'text' ||
    hintsIdentifier(profile.heading) ||
    [1, -1].some((sign) => stepsOf(profile).every((step) => sign * step >= 0 && sign * step <= 3)));

/** Whether a product's value is always the same, as its price is. */
const isFixedBy = (product: Profile, profile: Profile): boolean =>
  profile.count > 1 && !isUnique(product, 0.51) && decides(product, profile);

export const namesFigure = ({ heading }: Profile): boolean =>
  hintsUnits(heading) || hintsMoney(heading) || hintsSales(heading);
/** “Product 1” and “Product 2” over numbers are products, not columns of codes. */
export const namesProduct = (profile: Profile): boolean =>
  (hintsProduct(profile.heading) || /stock.?code/i.test(profile.heading)) &&
  !namesFigure(profile) &&
  !hintsGroup(profile.heading) &&
  (profile.kind === 'text' || !/\d|\b[A-Z]$/.test(profile.heading));

/** The columns that could name the product, each with its odds. */
function productsAmong(open: Profile[], profiles: Profile[], timing: Timing): [Profile, number][] {
  const { days, repeats, dated } = timing;
  const labels = open.filter(({ kind }) => kind === 'text');
  const codes = open.filter(
    (one) =>
      isWhole(one) &&
      !namesFigure(one) &&
      (namesProduct(one) || (!isUnique(one, 0.51) && !one.cells.includes(''))),
  );
  const counted = open.some(
    ({ heading, kind }) => kind === 'number' && hintsUnits(heading) && !namesDemand(heading),
  );
  const prices = profiles.filter((one) => one.kind === 'money' || (one.kind === 'number' && !isWhole(one)));
  const receipts = profiles.filter(
    (one) => !isUnique(one, 0.9) && one.kind !== 'date' && isReceipt(one, timing),
  );

  function oddsOf(profile: Profile): number {
    const text = profile.kind === 'text';
    const named = namesProduct(profile);
    const { numbers, count } = profile;
    const key = [[], labels, ...[2, 4].map((most) => [...labels, ...codes.slice(0, most)])].some((others) =>
      actsAsKey(profile, timing, others),
    );
    const hours = count >= 6 && numbers.every((value) => value >= 0 && value <= 24);
    const evidence: [unknown, number][] = [
      [text || (key && !hours) || named, 3],
      [named && (text || repeats !== 'never'), 5],
      [!text && !key && !named && (counted || numbers.every((value) => value >= 100)), 2],
      [prices.some((price) => isFixedBy(profile, price)), 2],
      [
        counted || (named && text && open.filter(({ kind }) => kind === 'number').length < 2),
        named && text ? 3 : 2,
      ],
      [text && repeats === 'never' && timing.skips && !isUnique(profile, 0.6), 2],
      [hintsGroup(profile.heading), labels.every(({ heading }) => hintsGroup(heading)) ? -2 : -3],
      // What a whole order or a whole day has in common is no product.
      [!named && receipts.some((receipt) => decides(receipt, profile)), -2],
      [!named && repeats !== 'never' && decides(days, profile), count === 1 && dated ? -2 : -4],
      [
        !named &&
          text &&
          belongsToOneDay(profile, timing) &&
          (profile.cells.length >= 8 || !isUnique(profile)),
        -6,
      ],
      [
        repeats !== 'often' || (!named && profile.cells.filter(Boolean).length < 0.7 * profile.cells.length),
        repeats === 'seldom' ? -3 : -6,
      ],
      // Weekdays and months come round again by themselves, so their repeating proves nothing.
      [!dated && !named && repeats !== 'never', key ? 1 : -8],
    ];
    return evidence.reduce((odds, [holds, points]) => odds + (holds ? points : 0), -1);
  }

  const rank = (one: Profile): number =>
    4 * Number(one.kind !== 'text') + 2 * Number(hintsIdentifier(one.heading)) - Number(namesProduct(one));
  const found = [...labels, ...codes]
    .sort((a, b) => rank(a) - rank(b))
    .map((one): [Profile, number] => [one, oddsOf(one)]);
  return found.flatMap(([profile, odds], i): [Profile, number][] => {
    // A name and its code are one candidate, and a category gives way to the items in it.
    const twins = found.filter(([other]) => decides(other, profile, 1.1) && decides(profile, other, 1.1));
    const isItem = ([other, itsOdds]: [Profile, number]): boolean =>
      itsOdds >= 2 &&
      !hintsGroup(other.heading) &&
      decides(other, profile, 1.05) &&
      joint(days, other).count > 1.1 * joint(days, profile).count;
    if (twins[0] !== found[i]) return [];
    const best = Math.max(odds, ...twins.map(([, own]) => own));
    if (profile.count === 1 || !found.some(isItem)) return [[profile, best]];
    // But a category does not fix the price. If this column does, the finer one may only be a remark on each sale.
    return [[profile, prices.some((price) => isFixedBy(profile, price)) ? best + 0.5 : best - 3]];
  });
}

/** With this product: a reading for each column that could be the quantity, and one that counts lines. */
function readingsOf(
  product: Profile,
  odds: number,
  open: Profile[],
  profiles: Profile[],
  timing: Timing,
  options: ReadOptions,
): Reading[] {
  const { days, stamps } = timing;
  const rest = open.filter((profile) => profile !== product);
  const labels = rest.filter(
    (one) => one.kind === 'text' && !decides(product, one) && !belongsToOneDay(one, timing),
  );
  const totals = takingsAmong(profiles.filter((one) => one !== product)).map(({ total }) => total);
  /** What a column is, if it is no quantity. */
  function roleOf(profile: Profile): Role | undefined {
    const { heading, kind } = profile;
    if (kind === 'text')
      return labels.includes(profile) ? 'group' : isReceipt(profile, timing) ? 'identifier' : 'other';
    if (totals.includes(profile)) return 'price';
    if (hintsUnits(heading)) return undefined;
    if (hintsGroup(heading)) return 'group';
    if (
      namesProduct(profile) ||
      hintsIdentifier(heading) ||
      (profile.cells.length > 4 && isReceipt(profile, timing))
    )
      return 'identifier';
    if (hintsMoney(heading) || isFixedBy(product, profile)) return 'price';
    if (isWhole(profile) && actsAsKey(profile, timing, [product, ...labels])) return 'group';
    return isFlag(profile) || (profile.count === 1 && !isUnique(profile)) ? 'other' : undefined;
  }
  const roles = profiles.map(
    (one) => sideRole(one, timing)?.role ?? (one === product ? 'product' : roleOf(one)),
  );

  // Lines that the date, the product and the shop do not tell apart are single sales.
  const what = joint(product, ...profiles.filter((_, i) => roles[i] === 'group'));
  const timetable =
    timing.regular &&
    isUnique(joint(stamps, what)) &&
    joint(stamps, product).count >= 0.9 * stamps.count * product.count;
  const receipts = profiles.some(
    (one, i) => roles[i] === 'identifier' && !isUnique(one) && belongsToOneDay(one, timing),
  );
  const till = !timetable && (timing.clocked || receipts || !isUnique(joint(days, what), 0.81));

  function quantityOdds(profile: Profile): number {
    const { heading } = profile;
    const role = roles[profile.place];
    const whole = isWhole(profile);
    // “Items purchased” sounds like a column of products, but small numbers from 1 up say otherwise.
    const [least, most] = extent(profile.numbers);
    if (namesProduct(profile) && whole && least === 1 && most <= 20 && !decides(product, profile)) return -2;
    if (role)
      return role === 'other'
        ? -5 - Number(profile.count === 1)
        : role !== 'price'
          ? -9
          : whole && !hintsMoney(heading)
            ? -5
            : -6;
    if (hintsUnits(heading)) return 6;
    // On a till's line, an unnamed number with decimals may be money, and one that never recurs a receipt's.
    if (till && (!whole || belongsToOneDay(profile, timing))) return -2;
    return hintsSales(heading) ? (whole ? 3 : 1) : 0;
  }
  const given = profiles.find((profile) => profile.given === 'quantity');
  const free = rest.flatMap((one): [Profile?, number?][] =>
    one.kind === 'number' ? [[one, quantityOdds(one)]] : [],
  );
  const quantities: [Profile?, number?][] = options.count
    ? [[]]
    : given
      ? [[given]]
      : [...free, [undefined, till ? -3 : -9]];
  const best = Math.max(...quantities.map(([, own = 0]) => own));
  const per =
    options.per ?? (timetable && timing.columns[0].cells.some((cell) => clockOf(cell)) ? 'line' : 'day');

  return quantities.map(([quantity, own = 0]): Reading => {
    const pinned = [
      [timing.columns.length === 1 && timing.columns[0], 'date'],
      [product, 'product'],
      [quantity, 'quantity'],
    ] as const;
    const role = (one: Profile, i: number): Role =>
      one === quantity ? 'quantity' : roles[i] === 'quantity' ? 'other' : (roles[i] ?? 'other');
    return {
      ...{ shape: 'long', per, till: till || !quantity },
      columns: profiles.map((one, i): Column => ({ name: one.name, role: role(one, i) })),
      odds: timing.odds + odds + own - best - (best < -6 ? 3 : 0),
      label: `${till || !quantity ? 'a till’s export' : 'a long table'}: dates in ${listed(timing.columns)}, products in “${product.name}”, and ${quantity ? `quantities in “${quantity.name}”` : 'one unit a line'}`,
      options: {
        roles: Object.fromEntries(pinned.flatMap(([one, as]) => (one ? [[one.name, as]] : []))),
        count: !quantity,
      },
    };
  });
}

export function longReadings(profiles: Profile[], timing: Timing, options: ReadOptions): Reading[] {
  const open = profiles.filter((profile) => !sideRole(profile, timing)).slice(0, MOST_COLUMNS);
  const given = profiles.find((profile) => profile.given === 'product');
  const found: [Profile, number][] = given
    ? [[given, 10]]
    : productsAmong(open, profiles.slice(0, 2 * MOST_COLUMNS), timing);
  const forced = found.length === 0 && (options.shape === 'long' || options.count);
  return (forced ? open.map((one): [Profile, number] => [one, namesFigure(one) ? -3 : 0]) : found)
    .sort((a, b) => b[1] - a[1])
    .slice(0, 5)
    .flatMap(([product, odds]) => readingsOf(product, odds, open, profiles, timing, options));
}
