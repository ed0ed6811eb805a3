import { formatNumber, formatShort } from '../../core/format.ts';
import { briefPlace, roundToKnown, spellRounded } from '../../core/known-digits.ts';

/** The amounts of an order that was tried or typed. Three digits would round 114.7 to a whole number, which it is not. */
export function triedAmounts(order: number[]): string[] {
  const format = order.every(Number.isInteger) ? formatShort : formatNumber;
  return order.map((amount) => format(amount, amount >= 99.95 ? 4 : 3));
}

/** The amounts of an optimal order, to the digits that are known. Without a doubt it is not settled, and is given roughly. */
export function knownAmounts(order: number[], doubt: number[] | undefined): string[] {
  const whole = order.every(Number.isInteger);
  return order.map((amount, i) => {
    const rounded = roundToKnown(amount, doubt?.[i], whole && !doubt?.[i] ? 0 : briefPlace(amount));
    return `${rounded.isRough ? '≈' : ''}${spellRounded(whole ? { ...rounded, place: 0 } : rounded)}`;
  });
}

/** Amounts in a line of text, cut short after `most` of them. */
export function inLine(amounts: string[], most = Infinity): string {
  const shown = amounts.length > most ? [...amounts.slice(0, most), '…'] : amounts;
  return shown.join(shown.some((amount) => amount.includes(',')) ? '; ' : ', ');
}

export const formatOrder = (order: number[], most?: number): string => inLine(triedAmounts(order), most);

export const formatAnswer = ({ x, doubt }: { x: number[]; doubt?: number[] }, most?: number): string =>
  inLine(knownAmounts(x, doubt), most);
