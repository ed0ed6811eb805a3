import { formatNumber, formatShort } from '../../core/format.ts';

/** Three digits would round 114.7 to a whole number, which it is not. */
export const formatAmount = (amount: number, whole: boolean): string =>
  (whole ? formatShort : formatNumber)(amount, amount >= 99.95 ? 4 : 3);

/** An order in a line of text, cut short after `most` products. */
export function formatOrder(order: number[], most = Infinity): string {
  const amounts = order.slice(0, most).map((amount) => formatAmount(amount, order.every(Number.isInteger)));
  return (order.length > most ? [...amounts, '…'] : amounts).join(
    amounts.some((amount) => amount.includes(',')) ? '; ' : ', ',
  );
}
