import { holdsBaskets, holdsEmails, holdsPeriods, isMostlyEmpty, mixesInDates } from '../columns/contents.ts';
import { isUnique, joint } from '../columns/key.ts';
import { takingsAmong } from '../columns/money.ts';
import { listsNames, type Profile } from '../columns/profile.ts';
import { timingBy } from '../columns/timing.ts';
import {
  hintsMoney,
  hintsPayment,
  hintsPerson,
  hintsPrice,
  hintsShop,
  hintsUnits,
} from '../columns/vocabulary.ts';
import type { ReadOptions, Role } from '../options.ts';
import { namesFigure, namesProduct } from './long.ts';
import { placesOf, type Reading } from './reading.ts';

/** The values of a table can rule a reading out, however well its headings fit. What the user has named is never ruled out. */

export interface Veto {
  why: string;
  /** Whether it says that the file holds no history of demand at all. */
  isAboutFile?: boolean;
}

export const NO_DEMAND = 'No column of demand was found. Each product needs a column of plain numbers.';

/** With fewer lines than this, a product may well be sold only once. */
const MANY_LINES = 20;

/** Returns a function that says why a reading of this table cannot be right, if it cannot. */
export function vetoesFor(profiles: Profile[], options: ReadOptions): (reading: Reading) => Veto | undefined {
  const withRole = (reading: Reading, role: Role): Profile[] =>
    placesOf(reading, role).map((i) => profiles[i]);
  const baskets = profiles.filter(holdsBaskets);
  const totals = takingsAmong(profiles).map(({ total }) => total);
  const hasUnits = profiles.some(({ kind, heading }) => kind === 'number' && hintsUnits(heading));
  const aboutBaskets = ({ name }: Profile): Veto => ({
    why: `“${name}” holds a whole basket in one cell, so the file does not give each product’s quantity by itself.`,
    isAboutFile: true,
  });

  /** Whether every line has a number in one of several columns that are mostly empty, as if each were a product's. */
  function spreadsOverColumns(): boolean {
    const sparse = profiles.filter((one) => one.kind === 'number' && isMostlyEmpty(one));
    return (
      sparse.length > 2 && profiles[0].cells.every((_, j) => sparse.some(({ cells }) => cells[j] !== ''))
    );
  }

  function ofProduct(product: Profile, dates: Profile[]): Veto | undefined {
    const { name, heading, cells } = product;
    if (baskets.includes(product)) return aboutBaskets(product);
    if (holdsEmails(product)) return { why: `“${name}” holds e-mail addresses, which are no products.` };
    if (namesProduct(product)) return undefined;
    if (baskets.length > 0 && !hasUnits) return aboutBaskets(baskets[0]);
    // A table with one line for each shop and date may well be meant to give each shop's demand.
    const isShopOfSale =
      hintsShop(heading) && !isUnique(joint(timingBy(dates, profiles).stamps, product), 0.9);
    const isOneOff = cells.length >= MANY_LINES && isUnique(product, 0.9);
    const isNoProduct = hintsPerson(heading) || hintsPayment(heading) || isShopOfSale || isOneOff;
    return isNoProduct || spreadsOverColumns()
      ? { why: `“${name}” does not seem to name products.` }
      : undefined;
  }

  function ofLong(reading: Reading): Veto | undefined {
    const dates = withRole(reading, 'date');
    const [product] = withRole(reading, 'product');
    const [quantity] = withRole(reading, 'quantity');
    if (!dates.some((date) => date.given || holdsPeriods(date)))
      return { why: 'No column holds dates or a running count of periods.' };
    const aboutProduct = product.given ? undefined : ofProduct(product, dates);
    if (aboutProduct || !quantity || quantity.given) return aboutProduct;
    if (totals.includes(quantity))
      return { why: `“${quantity.name}” is money: it is two other columns multiplied.` };
    return isMostlyEmpty(quantity) ? { why: `“${quantity.name}” is empty on most lines.` } : undefined;
  }

  /** A table without dates is a history only if its lines are periods. */
  function ofUndated(quantities: Profile[]): Veto | undefined {
    const mixed = profiles.find(mixesInDates);
    if (mixed)
      return {
        why: `“${mixed.name}” mixes dates with other text, as a report with a heading for each day does. Each line needs its date in a column of its own.`,
        isAboutFile: true,
      };
    const isPriced = profiles.some(
      (one) =>
        !quantities.includes(one) &&
        (hintsPrice(one.heading) || hintsMoney(one.heading) || totals.includes(one)),
    );
    const items = profiles.find(
      (one) =>
        one.kind === 'text' &&
        (namesProduct(one)
          ? isUnique(one, 0.9)
          : isPriced && listsNames(one) && quantities.some(namesFigure)),
    );
    if (!items || items.count < 2) return undefined;
    return {
      why: `There are no dates, and “${items.name}” names a different product on each line. These seem to be totals for one period, which say nothing on how demand varies.`,
      isAboutFile: true,
    };
  }

  function ofWide(reading: Reading): Veto | undefined {
    const quantities = withRole(reading, 'quantity');
    if (options.shape || options.columns || quantities.some(({ given }) => given)) return undefined;
    const isTimed = profiles.some(
      (one) =>
        one.given === 'date' ||
        (['date', 'time'].includes(reading.columns[one.place].role) && holdsPeriods(one)),
    );
    const aboutLines = isTimed ? undefined : ofUndated(quantities);
    if (aboutLines) return aboutLines;
    if (baskets.length > 0 && reading.crowded && quantities.every(namesFigure))
      return aboutBaskets(baskets[0]);
    if (quantities.length > 0) return undefined;
    return { why: NO_DEMAND };
  }

  function ofSideways({ hasPeriodsAcross }: Reading): Veto | undefined {
    if (hasPeriodsAcross || options.shape) return undefined;
    return { why: 'The headings are neither dates nor a running count of periods.' };
  }

  const checks = { long: ofLong, wide: ofWide, sideways: ofSideways, frequency: () => undefined };
  return (reading) => checks[reading.shape](reading);
}
