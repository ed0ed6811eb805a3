import { formatNumber, formatShort } from '../../core/format.ts';

/** An order in a line of text, cut short after `most` products. */
export function formatOrder(order: number[], most = Infinity): string {
  const format = order.every(Number.isInteger) ? formatShort : formatNumber;
  // Three digits would round 114.7 to a whole number, which it is not.
  const amounts = order.slice(0, most).map((amount) => format(amount, amount >= 99.95 ? 4 : 3));
  return (order.length > most ? [...amounts, '…'] : amounts).join(
    amounts.some((amount) => amount.includes(',')) ? '; ' : ', ',
  );
}
