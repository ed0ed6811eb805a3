import { formatCount } from './format.ts';

/**
 * Printing an optimal order with no more digits than are known. A "place" is a power of ten, given by its exponent:
 * −2 stands for hundredths. An amount's doubt is how far the truth can be from it, and is undefined until it is settled.
 */

const leadingPlace = (amount: number): number =>
  amount === 0 ? 0 : Math.floor(Math.log10(Math.abs(amount)));

/** The last place that the page shows: three significant digits, or four where three would look like a whole number. */
export const briefPlace = (amount: number): number => {
  const size = Math.abs(amount);
  return Math.min(0, size >= 99.95 ? leadingPlace(Math.max(100, size)) - 3 : leadingPlace(size) - 2);
};

/** The last place that is ever shown: four significant digits, but at least two decimals. */
export const finestPlace = (amount: number): number =>
  amount === 0 ? -2 : Math.min(-2, leadingPlace(amount) - 3);

/** A rounded amount is known if the truth lies within this many units of its last place. Rounding alone takes a half. */
const MOST_ERROR = 0.6;

export interface Rounded {
  value: number;
  place: number;
  /** Whether its digits are only a guide, or the zeros that end its whole part are. */
  isRough: boolean;
}

function roundedTo(amount: number, place: number): number {
  return Number(`${Math.round(amount / 10 ** place)}e${place}`);
}

/** An amount to its last known place, but no further than `finest`. If under two digits are known, it gets two rough ones. */
export function roundToKnown(amount: number, doubt: number | undefined, finest: number): Rounded {
  const second = Math.max(finest, leadingPlace(amount) - 1);
  for (let place = finest; doubt !== undefined && place <= second; place++) {
    const value = roundedTo(amount, place);
    if (Math.abs(value - amount) + doubt <= MOST_ERROR * 10 ** place)
      return { value, place, isRough: place > 0 };
  }
  return { value: roundedTo(amount, second), place: amount === 0 ? 0 : second, isRough: true };
}

/** Without the sign of roughness, which is the caller's to give. Grouped from five digits on, like other numbers. */
export function spellRounded({ value, place }: Rounded): string {
  if (place < -12 || Math.abs(value) >= 1e15) return String(value).replaceAll('-', '−');
  const [whole, decimals] = value.toFixed(Math.max(0, -place)).split('.');
  const grouped = Math.abs(value) < 1e4 ? whole : formatCount(Number(whole));
  return `${grouped.replace('-', '−')}${decimals ? `.${decimals}` : ''}`;
}
