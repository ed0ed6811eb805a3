import { countsLines } from '../columns/contents.ts';
import { decoysAmong } from '../columns/decoys.ts';
import { isUnique, joint } from '../columns/key.ts';
import { movesLikeDemand, type Takings, takingsAmong } from '../columns/money.ts';
import { isFlag, isWhole, type Profile, stepsOf } from '../columns/profile.ts';
import type { Timing } from '../columns/timing.ts';
import {
  endsInPrice,
  hintsGroup,
  hintsPrice,
  hintsUnits,
  namesCircumstance,
  namesCount,
  namesDemand,
  namesGroup,
  namesMoney,
  namesPrice,
  namesSales,
  namesTotal,
} from '../columns/vocabulary.ts';
import type { Column, ReadOptions, Role } from '../options.ts';
import { listed, type Reading, sideRole } from './reading.ts';

/** A table with a column for each product. */

/** Under a heading that could be a product's, a shorter run of 1, 2, 3 may well be demand. */
const CONVINCING_RUN = { first: 5, elsewhere: 8 };

function wideRole(profile: Profile, profiles: Profile[], headed: boolean): Column {
  const { name, heading, kind, place, numbers, cells } = profile;
  const as = (role: Role, holds: string): Column => ({ name, role, holds });
  const few =
    kind === 'number' && !/\d|\b[A-Z]$/.test(heading) && !isUnique(profile, 0.3) && !numbers.includes(0);
  if (namesGroup(heading) || (few && hintsGroup(heading))) return as('group', 'shops or the like');
  if (kind === 'text') return as('other', 'labels');
  if (place === 0 && headed && heading === '' && profiles.length > 1) return as('identifier', 'row numbers');
  if (namesTotal(heading)) return as('other', 'a total');
  if (namesMoney(heading)) return as('price', 'money');
  const least =
    place > 0 ? CONVINCING_RUN.elsewhere : heading === '' && numbers[0] <= 1 ? 3 : CONVINCING_RUN.first;
  if (isWhole(profile) && numbers.length >= least && stepsOf(profile).every((step) => step === 1))
    return as('identifier', 'row numbers');
  if (place === 0 && namesCount(heading) && profiles.length > 1 && countsLines(profile))
    return as('identifier', 'row numbers');
  const before = profiles[place - 1];
  const short = cells.findLastIndex(Boolean) < 0.7 * cells.length - 1;
  if (short && before?.kind === 'text' && cells.every((cell, j) => !cell === !before.cells[j]))
    return as('other', 'a summary');
  return isFlag(profile) ? as('other', FLAG) : { name, role: 'quantity' };
}

export const FLAG = 'only 0 and 1, so perhaps a yes/no flag';

/** Whether a column that has a word for a price in its heading may be a product all the same. */
function mayOnlySoundLikePrice(profile: Profile, products: Profile[], takings: Takings[]): boolean {
  const { heading, given } = profile;
  const isPriceOfOne = products.some(
    (one) => one.heading && heading.toLowerCase().includes(one.heading.toLowerCase()),
  );
  const isKnown = namesPrice(heading) || isPriceOfOne || takings.some(({ price }) => price === profile);
  return !given && hintsPrice(heading) && !isKnown && movesLikeDemand(profile, products);
}

function wideColumns(profiles: Profile[], timing: Timing, takings: Takings[]): Column[] {
  const headed = profiles.some(({ heading }) => heading);
  const byHeading = profiles.map(
    (profile) => sideRole(profile, timing) ?? wideRole(profile, profiles, headed),
  );
  const products = profiles.filter((_, i) => byHeading[i].role === 'quantity');
  const columns = profiles.map((profile, i): Column => {
    const { name, given } = profile;
    const own = takings.find(({ total }) => total === profile);
    if (own && !given && products.includes(profile))
      return {
        name,
        role: 'other',
        holds: `money, “${own.units.name}” times “${own.price.name}”`,
        doubtful: true,
      };
    const isInDoubt = byHeading[i].role === 'price' && mayOnlySoundLikePrice(profile, products, takings);
    return isInDoubt ? { name, role: 'quantity' } : byHeading[i];
  });
  if (columns.some(({ role }) => role === 'quantity')) return columns;
  // With nothing else to go on, a doubtful column is the demand after all.
  const doubt = [FLAG, 'a total', 'money', ...(columns.length === 1 ? ['row numbers'] : [])].find((kind) =>
    columns.some(({ holds }) => holds === kind),
  );
  return columns.map((column) =>
    doubt && column.holds === doubt ? { ...column, role: 'quantity' } : column,
  );
}

/** Which columns of numbers are products: the odds of that choice, and what each of the others holds. */
type Choice = [odds: number, others: Map<Profile, string>];

/** Where a column may be a price, each choice becomes two, and the user is asked. */
function withDoubtsOnPrices(choices: Choice[], numeric: Profile[], takings: Takings[]): Choice[] {
  const open = numeric.filter(({ given }) => !given);
  const factors = takings.filter(({ units, price }) => open.includes(units) && open.includes(price));
  const named = open.filter(({ heading }) => hintsPrice(heading));
  if (factors.length + named.length === 0) return choices;
  const likely = [
    ...factors.map(({ price }) => price),
    ...named.filter(({ heading }) => endsInPrice(heading)),
  ];
  const unlikely = [
    ...factors.map(({ units }) => units),
    ...named.filter(({ heading }) => !endsInPrice(heading)),
  ];
  return choices
    .flatMap(([odds, others]) =>
      [likely, unlikely].map((prices, rank): Choice => [
        odds - rank / 2,
        new Map([...others, ...prices.map((price) => [price, 'prices'] as const)]),
      ]),
    )
    .filter(([, others]) => others.size < numeric.length);
}

function choicesAmong(numeric: Profile[], amidFeatures: boolean): Choice[] {
  const decoys = decoysAmong(numeric, amidFeatures);
  const without = (test: (column: Profile) => unknown): Map<Profile, string> =>
    new Map(
      numeric
        .filter((column) => !column.given && test(column))
        .map((column) => [column, decoys.get(column)?.holds ?? 'other numbers']),
    );
  const isSure = (column: Profile): boolean => decoys.get(column)?.sure ?? false;
  const named = numeric.filter(({ heading }) => hintsUnits(heading) || namesSales(heading));
  const plain = named.filter(
    (column) => !isSure(column) && !decoys.get(column)?.from.some((source) => named.includes(source)),
  );
  const chosen = plain.length > 0 ? plain : named;
  // Of a copy and its source, the values cannot say which is the demand.
  const sources = [...decoys].flatMap(([column, { from }]) => (isSure(column) ? [] : from));
  const demand = plain.length > 0 && plain.every(({ heading }) => namesDemand(heading));
  const choices: Choice[] = [
    [
      demand ? 4 : plain.length > 0 || decoys.size > chosen.length ? 1 : -2,
      without((column) => !chosen.includes(column)),
    ],
    [0, without((column) => decoys.has(column))],
    [-1, without(isSure)],
    [-2, without((column) => isSure(column) || sources.includes(column))],
  ];
  const sound = choices.filter(([, others]) => others.size < numeric.length);
  return sound.length > 0 ? sound : [[0, new Map()]];
}

export function wideReadings(profiles: Profile[], timing: Timing, options: ReadOptions): Reading[] {
  const takings = takingsAmong(profiles);
  const all = wideColumns(profiles, timing, takings);
  const numeric = profiles.filter((_, i) => all[i].role === 'quantity');
  const picked = options.columns?.map((name) => name.toLowerCase());
  const tells = (labels: Profile[]): boolean =>
    numeric.length > 1 && isUnique(joint(timing.stamps, ...labels), 0.9);
  const labels = profiles.filter(({ kind }, i) => kind === 'text' || all[i].role === 'group');
  // Dates repeat in a wide table only if it has several shops or the like.
  const crowded = timing.dated && timing.repeats === 'often';
  const shops = labels.filter(({ heading }) => hintsGroup(heading));
  const shape = !crowded
    ? 0
    : shops.length > 0 && tells(shops)
      ? 4
      : labels.length > 0 && tells(labels)
        ? 0
        : -3;
  const headed = picked?.every((wanted) => profiles.some(({ name }) => name.toLowerCase() === wanted));
  const amidFeatures = profiles.some(({ heading }) => namesCircumstance(heading));
  const choices: Choice[] = picked
    ? [[headed ? 3 : -6, new Map()]]
    : withDoubtsOnPrices(choicesAmong(numeric, amidFeatures), numeric, takings);
  const best = Math.max(...choices.map(([odds]) => odds));
  return choices.map(([odds, others]): Reading => {
    const columns = all.map((column, i): Column => {
      const holds = others.get(profiles[i]);
      return holds ? { name: column.name, role: 'other', holds, doubtful: true } : column;
    });
    const products =
      options.columns ?? columns.flatMap(({ name, role }) => (role === 'quantity' ? name : []));
    const dates = timing.columns.length > 0 ? `dates in ${listed(timing.columns)}` : 'no dates';
    const roles = timing.dated ? { [timing.columns[0].name]: 'date' as const } : {};
    // Several lines a day at uneven times, all of one product, are single sales.
    const isTill = crowded && !timing.regular && products.length === 1 && !options.per;
    const isMoneyAlone = columns.some(({ role, holds }) => role === 'quantity' && holds === 'money');
    return {
      ...{ shape: 'wide', columns, per: options.per ?? (options.fillDates ? 'day' : 'line') },
      crowded: timing.dated && !isUnique(timing.days) && (timing.regular ? 'evenly' : 'unevenly'),
      odds:
        timing.odds +
        shape -
        (isTill && isMoneyAlone ? 3 : 0) +
        (products.length === 0 ? -9 : picked ? odds : odds - best),
      label: `a wide table: ${dates}, and the quantities of a product under ${products.length > 1 ? 'each of ' : ''}${listed(products.map((name) => ({ name })))}`,
      options: { shape: 'wide', roles, columns: products, ...(isTill && { per: 'day' }) },
    };
  });
}
