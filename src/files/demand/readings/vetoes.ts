import {
  holdsBaskets,
  holdsContacts,
  holdsPeriods,
  isMostlyEmpty,
  mixesInDates,
} from '../columns/contents.ts';
import { decides, isUnique, joint } from '../columns/key.ts';
import { takingsAmong } from '../columns/money.ts';
import { listsNames, type Profile } from '../columns/profile.ts';
import { timingBy } from '../columns/timing.ts';
import {
  hintsCategory,
  hintsMoney,
  hintsPayment,
  hintsPerson,
  hintsPrice,
  hintsShop,
  hintsUnits,
} from '../columns/vocabulary.ts';
import type { ReadOptions, Role, Shape } from '../options.ts';
import { namesFigure, namesProduct } from './long.ts';
import { placesOf, type Reading } from './reading.ts';

/** The values of a table can rule a reading out, however well its headings fit. What the user has named is never ruled out. */

export interface Veto {
  why: string;
  /** Whether it says that the file holds no history of demand at all. */
  isAboutFile?: boolean;
}

export const NO_DEMAND = 'No column of demand was found. Each product needs a column of plain numbers.';

/** On fewer lines than this, it may be chance that nothing comes twice. */
const MANY_LINES = 12;

/** A table's columns, with those that stand out by their values. */
interface Table {
  profiles: Profile[];
  options: ReadOptions;
  baskets: Profile[];
  contacts: Profile[];
  /** Those that are two others multiplied. */
  takings: Profile[];
}

const withRole = ({ profiles }: Table, reading: Reading, role: Role): Profile[] =>
  placesOf(reading, role).map((i) => profiles[i]);

const neverRecurs = (profile: Profile): boolean =>
  profile.cells.length >= MANY_LINES && isUnique(profile, 0.9);

const aboutBaskets = ({ name }: Profile): Veto => ({
  why: `“${name}” holds a whole basket in one cell, so the file does not give each product’s quantity by itself.`,
  isAboutFile: true,
});

const aboutTotals = ({ name }: Profile): Veto => ({
  why: `“${name}” names a different product on each line. These seem to be totals for one period, which say nothing on how demand varies.`,
  isAboutFile: true,
});

/** Whether every line has a number in one of several columns that are mostly empty, as if each were a product's. */
function spreadsOverColumns({ profiles }: Table): boolean {
  const sparse = profiles.filter((one) => one.kind === 'number' && isMostlyEmpty(one));
  return sparse.length > 2 && profiles[0].cells.every((_, j) => sparse.some(({ cells }) => cells[j] !== ''));
}

function ofProduct(table: Table, product: Profile, dates: Profile[]): Veto | undefined {
  const { profiles, baskets, contacts } = table;
  const { name, heading } = product;
  const noProducts = { why: `“${name}” does not seem to name products.` };
  if (baskets.includes(product)) return aboutBaskets(product);
  if (contacts.includes(product)) return noProducts;
  if (namesProduct(product)) return neverRecurs(product) ? aboutTotals(product) : undefined;

  const hasUnits = profiles.some((one) => one.kind === 'number' && hintsUnits(one.heading));
  if (baskets.length > 0 && !hasUnits) return aboutBaskets(baskets[0]);
  const isPerson =
    (product.kind === 'number' && contacts.some(neverRecurs)) ||
    (hintsPerson(heading) && !hintsCategory(heading)) ||
    contacts.some((contact) => decides(contact, product, 1.1) && decides(product, contact, 1.1));
  // A table with one line for each shop and date may well be meant to give each shop's demand.
  const isShopOfSale = hintsShop(heading) && !isUnique(joint(timingBy(dates, profiles).stamps, product), 0.9);
  const isOther =
    isPerson || isShopOfSale || hintsPayment(heading) || neverRecurs(product) || spreadsOverColumns(table);
  return isOther ? noProducts : undefined;
}

function ofQuantity({ takings }: Table, quantity: Profile): Veto | undefined {
  if (takings.includes(quantity))
    return { why: `“${quantity.name}” is money: it is two other columns multiplied.` };
  return isMostlyEmpty(quantity) ? { why: `“${quantity.name}” is empty on most lines.` } : undefined;
}

/** Where each product has one line a day, counting lines would make every demand 1. */
function ofCounting({ profiles }: Table, product: Profile, dates: Profile[]): Veto | undefined {
  const { days } = timingBy(dates, profiles);
  const isSummary = product.cells.length >= MANY_LINES && isUnique(joint(days, product));
  return isSummary
    ? { why: 'No column says how many units were sold, and the lines are not single sales.' }
    : undefined;
}

function ofLong(table: Table, reading: Reading): Veto | undefined {
  const { options } = table;
  const dates = withRole(table, reading, 'date');
  const [product] = withRole(table, reading, 'product');
  const [quantity] = withRole(table, reading, 'quantity');
  if (!options.shape && !dates.some((date) => date.given || (holdsPeriods(date) && !isMostlyEmpty(date))))
    return { why: 'No column holds dates or a running count of periods.' };
  const aboutProduct = product.given ? undefined : ofProduct(table, product, dates);
  if (aboutProduct || options.count || quantity?.given) return aboutProduct;
  return quantity ? ofQuantity(table, quantity) : ofCounting(table, product, dates);
}

/** A table without dates is a history only if its lines are periods. */
function ofUndated({ profiles, takings }: Table, quantities: Profile[]): Veto | undefined {
  const mixed = profiles.find(mixesInDates);
  if (mixed)
    return {
      why: `“${mixed.name}” mixes dates with other text, as a report with a heading for each day does. Each line needs its date in a column of its own.`,
      isAboutFile: true,
    };
  const isMoney = (one: Profile): boolean =>
    hintsPrice(one.heading) || hintsMoney(one.heading) || takings.includes(one);
  const isPriceList =
    quantities.some(namesFigure) && profiles.some((one) => !quantities.includes(one) && isMoney(one));
  const items = profiles.find(
    (one) =>
      one.kind === 'text' &&
      one.count > 1 &&
      (namesProduct(one) ? isUnique(one, 0.9) : isPriceList && listsNames(one)),
  );
  return items && aboutTotals(items);
}

function ofWide(table: Table, reading: Reading): Veto | undefined {
  const { profiles, options, baskets, contacts } = table;
  const quantities = withRole(table, reading, 'quantity');
  if (options.shape || options.columns || quantities.some(({ given }) => given)) return undefined;
  const dates = withRole(table, reading, 'date');
  const isTimed = [...dates, ...withRole(table, reading, 'time')].some(
    (one) => one.given || holdsPeriods(one),
  );
  const aboutLines = isTimed ? undefined : ofUndated(table, quantities);
  if (aboutLines) return aboutLines;

  const isBesideBaskets = reading.crowded && (quantities.length === 1 || quantities.every(namesFigure));
  if (baskets.length > 0 && isBesideBaskets) return aboutBaskets(baskets[0]);

  // Under headings such as “Units”, the columns are no products. Then the lines must be periods, or sales of one product.
  const isOnePerPeriod = isTimed && !reading.crowded && !timingBy(dates, profiles).skips;
  if (quantities.every(namesFigure) && !isOnePerPeriod) {
    const product = profiles.find((one) => one.kind === 'text' && one.count > 1 && namesProduct(one));
    if (product) return { why: `The lines are about different products, which “${product.name}” names.` };
  }
  const customers = contacts.find(neverRecurs);
  if (customers && !quantities.some(({ heading }) => hintsUnits(heading)) && !spreadsOverColumns(table))
    return {
      why: `“${customers.name}” shows that each line is about another customer, and no column counts units.`,
    };
  return quantities.length > 0 ? undefined : { why: NO_DEMAND };
}

function ofSideways({ options }: Table, { hasPeriodsAcross }: Reading): Veto | undefined {
  if (hasPeriodsAcross || options.shape) return undefined;
  return { why: 'The headings are neither dates nor a running count of periods.' };
}

const CHECKS: Partial<Record<Shape, typeof ofLong>> = { long: ofLong, wide: ofWide, sideways: ofSideways };

/** Returns a function that says why a reading of this table cannot be right, if it cannot. */
export function vetoesFor(profiles: Profile[], options: ReadOptions): (reading: Reading) => Veto | undefined {
  const table = {
    profiles,
    options,
    baskets: profiles.filter(holdsBaskets),
    contacts: profiles.filter(holdsContacts),
    takings: takingsAmong(profiles).map(({ total }) => total),
  };
  return (reading) => CHECKS[reading.shape]?.(table, reading);
}
