import { formatCount } from '../../core/format.ts';

/** The reasons for a refusal that every kind of script shares. */

export const STOCK_EFFECT =
  'With a stock effect the set follows the order, so the problem is not convex and is no one program. Set stockEffect to 0.';

export const tooLarge = (what: string, size: number, most: number): string =>
  `The script would have ${formatCount(size)} ${what}, and the limit is ${formatCount(most)}. Use fewer days or products.`;
