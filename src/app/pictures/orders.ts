import { formatNumber } from '../../core/format.ts';

/** An order in a line of text, cut short after `most` products. */
export function formatOrder(order: number[], most = Infinity): string {
  const amounts = order.slice(0, most).map((amount) => formatNumber(amount, 3));
  return (order.length > most ? [...amounts, '…'] : amounts).join(
    amounts.some((amount) => amount.includes(',')) ? '; ' : ', ',
  );
}
