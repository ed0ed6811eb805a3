import type { ReactNode } from 'react';
import type { Product } from '../../../core/newsvendor/scenario.ts';
import { DataTable } from '../../kit/DataTable.tsx';
import type { Standing } from './standing.ts';

/** Every model's order, with a row for each product. */
export function AllOrders({
  products,
  standings,
}: {
  products: Product[];
  standings: Standing[];
}): ReactNode {
  const table = {
    columns: [{ heading: 'Product', className: 'text' }, ...standings.map(({ label }) => `${label} orders`)],
    rows: products.map(({ name }, i) => [name, ...standings.map(({ amounts }) => amounts[i] ?? '–')]),
  };
  return <DataTable table={table} label="All orders" />;
}
