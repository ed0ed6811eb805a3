import { sum } from '../../../core/numerics/dense.ts';
import { either, isWhole, type Profile, stepsOf, withoutCurrency } from './profile.ts';
import { hintsMoney, hintsPrice, hintsUnits } from './vocabulary.ts';

/** Tells money from demand by the values. */

const LINES = 200;
const MOST_COLUMNS = 40;
/** On fewer lines than this, a product of two columns may be chance. */
const CONVINCING_LINES = 3;
/** A price that was rounded to a whole number is still taken to be a factor if that changes the total by less than this share. */
const ROUNDING_SHARE = 0.02;

/** Whether one series is the product of two others, of which one may have been rounded, as an average price is. */
export function isProductOf(total: number[], first: number[], second: number[]): boolean {
  let telling = 0;
  for (const [j, value] of total.entries()) {
    const product = first[j] * second[j];
    if (Number.isNaN(value + product)) continue;
    const [units, price] = [first[j], second[j]].map(Math.abs).sort((a, b) => a - b);
    const lastPlace = Number.isInteger(price) && Number.isInteger(units) ? units : 0.01 * price;
    if (Math.abs(value - product) > 0.011 + Math.min(lastPlace, ROUNDING_SHARE * Math.abs(value)))
      return false;
    if (value !== 0 && first[j] !== 1 && second[j] !== 1) telling++;
  }
  return telling >= CONVINCING_LINES;
}

/** A column that is a number of units times a price. The values do not always say which of those two is which. */
export interface Takings {
  total: Profile;
  units: Profile;
  price: Profile;
}

const meanOf = ({ numbers }: Profile): number => sum(numbers) / numbers.length;

/** The standard deviation over the mean. */
function variationOf(profile: Profile): number {
  const mean = meanOf(profile);
  return Math.sqrt(sum(profile.numbers.map((value) => (value - mean) ** 2)) / profile.numbers.length) / mean;
}

/** The likelier price of two factors comes last. */
function unitsThenPrice(factors: Profile[]): Profile[] {
  const evidence = (one: Profile): number =>
    4 * (Number(hintsPrice(one.heading)) - Number(hintsUnits(one.heading))) + 2 * Number(!isWhole(one));
  return factors.toSorted((a, b) => evidence(a) - evidence(b) || meanOf(a) - meanOf(b));
}

export function takingsAmong(profiles: Profile[]): Takings[] {
  const columns = profiles.filter(({ kind }) => kind === 'number' || kind === 'money').slice(0, MOST_COLUMNS);
  const values = columns.map(({ cells }) =>
    cells.slice(0, LINES).map((cell) => either(withoutCurrency(cell))),
  );
  const pairs = columns.flatMap((_, a) => columns.slice(0, a).map((__, b) => [a, b]));
  return columns.flatMap((total, t) => {
    const pair = pairs.find(([a, b]) => a !== t && b !== t && isProductOf(values[t], values[a], values[b]));
    if (!pair) return [];
    const [units, price] = unitsThenPrice(pair.map((place) => columns[place]));
    // Cases times the size of a case are units.
    const isUnits = hintsUnits(total.heading) && !hintsMoney(total.heading);
    return isUnits && isWhole(price) && !hintsPrice(price.heading) ? [] : [{ total, units, price }];
  });
}

/** Whether a column moves as demand does and prices do not: in whole numbers, on most days, and as widely as these others. */
export function movesLikeDemand(profile: Profile, others: Profile[]): boolean {
  const steps = stepsOf(profile);
  if (!isWhole(profile) || 2 * steps.filter(Boolean).length <= steps.length) return false;
  return others.length === 0 || others.some((other) => variationOf(profile) > variationOf(other) / 4);
}
