import { type ReactNode, useState } from 'react';
import type { Product } from '../../core/newsvendor/scenario.ts';
import { Select } from '../kit/Choice.tsx';

export const productOptions = (products: Product[]): [number, string][] =>
  products.map(({ name }, i) => [i, name]);

/** The product that a chart follows, and the menu that picks it if there is a choice. */
export function useProductChoice(products: Product[]): [number, ReactNode] {
  const [chosen, setChosen] = useState(0);
  const product = chosen < products.length ? chosen : 0;
  return [
    product,
    products.length > 1 && (
      <Select label="Product shown" value={product} options={productOptions(products)} onChange={setChosen} />
    ),
  ];
}
