import type { ReadOptions, Role } from '../../../files/demand/options.ts';

/** The user points at the date, the product and the quantity in turn. This says what each answer means to the reader. */

export type Part = 'date' | 'product' | 'quantity';

/** The answers that are no column. */
export const INSTEAD = {
  across: 'The dates run across the top',
  undated: 'There are no dates',
  single: 'There is only one product',
  spread: 'Each product has its own column',
  counted: 'Each line is one unit',
};
type Instead = keyof typeof INSTEAD;

export type Pointed = Partial<Record<Part, { column?: string; instead?: Instead }>>;

export interface Step {
  part: Part;
  request: string;
  alternatives: Instead[];
}

/** The steps that the answers so far call for. */
export function stepsFor({ date, product }: Pointed): Step[] {
  const isAcross = date?.instead === 'across';
  const steps: Step[] = [
    {
      part: 'date',
      request: 'Click the column that says when each sale was made.',
      alternatives: ['across', 'undated'],
    },
    {
      part: 'product',
      request: 'Click the column that names the product.',
      alternatives: isAcross ? [] : ['single', 'spread'],
    },
  ];
  if (isAcross || product?.instead === 'spread') return steps;
  const alternatives: Instead[] = product?.instead === 'single' ? [] : ['counted'];
  return [
    ...steps,
    { part: 'quantity', request: 'Click the column that says how many were sold.', alternatives },
  ];
}

export const firstOpenStep = (pointed: Pointed): Step | undefined =>
  stepsFor(pointed).find(({ part }) => !pointed[part]);

/** Records an answer. Another part that had the same column, or that no longer makes sense, is open again. */
export function withAnswer(pointed: Pointed, part: Part, answer: Pointed[Part]): Pointed {
  const given = { ...pointed, [part]: answer };
  const next: Pointed = {};
  for (const { part: other, alternatives } of stepsFor(given)) {
    const { column, instead } = given[other] ?? {};
    const isTaken = other !== part && column === answer?.column;
    if (instead ? alternatives.includes(instead) : column !== undefined && !isTaken)
      next[other] = given[other];
  }
  return next;
}

export function optionsFor({ date, product, quantity }: Pointed): ReadOptions {
  const role = (column: string | undefined, as: Role): Record<string, Role> =>
    column === undefined ? {} : { [column]: as };
  const roles = { ...role(date?.column, 'date'), ...role(product?.column, 'product') };
  if (date?.instead === 'across') return { shape: 'sideways', roles };
  if (!product) return { roles };
  if (product.column !== undefined)
    return {
      // Without a date to go by, the reader must be free to decline.
      shape: date?.column === undefined ? undefined : 'long',
      roles: { ...roles, ...role(quantity?.column, 'quantity') },
      count: quantity?.instead === 'counted',
    };
  return {
    shape: 'wide',
    roles,
    columns: quantity?.column === undefined ? undefined : [quantity.column],
    per: date?.column === undefined ? undefined : 'day',
  };
}
