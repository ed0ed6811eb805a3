import type { CSSProperties, ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { withProduct } from '../../core/newsvendor/edits.ts';
import { Glossed } from '../kit/Glossed.tsx';
import { NumberField } from '../kit/NumberField.tsx';
import { edit, useWorkspace } from '../state/store.ts';
import { useFault } from './useFault.ts';

const COLUMNS = {
  cost: { title: 'Cost', empty: undefined },
  price: { title: 'Price', empty: undefined },
  salvage: { title: 'Salvage', empty: undefined },
  penalty: { title: 'Penalty', empty: '0' },
  minOrder: { title: 'Least', empty: '0' },
  maxOrder: { title: 'Most', empty: 'any' },
};
type Column = keyof typeof COLUMNS;

function Cell({ index, name, column }: { index: number; name: string; column: Column }): ReactNode {
  const { title, empty } = COLUMNS[column];
  const set = (value: number | undefined): void =>
    edit((draft) => withProduct(draft, index, { [column]: value }));
  return (
    <NumberField
      label={`${title}${column.endsWith('Order') ? ' order' : ''} of ${name}`}
      value={useWorkspace(({ draft }) => draft.products[index]?.[column])}
      fault={useFault(`products[${index}].${column}`)}
      placeholder={empty}
      onChange={set}
      onClear={empty ? () => set(undefined) : undefined}
    />
  );
}

export function ProductTable({ columns }: { columns: readonly Column[] }): ReactNode {
  const names = useWorkspace(useShallow(({ draft }) => draft.products.map(({ name }) => name)));
  return (
    <div className="products" style={{ '--columns': columns.length } as CSSProperties}>
      <div className="product meaning">
        <span />
        {columns.map((column) => (
          <span key={column}>
            <Glossed>{COLUMNS[column].title}</Glossed>
          </span>
        ))}
      </div>
      {names.map((name, index) => (
        <div className="product" key={index}>
          {columns.includes('cost') ? (
            <input
              aria-label={`Name of product ${index + 1}`}
              title={name}
              value={name}
              onChange={({ target }) => edit((draft) => withProduct(draft, index, { name: target.value }))}
            />
          ) : (
            <span className="clip">{name}</span>
          )}
          {columns.map((column) => (
            <Cell key={column} {...{ index, name, column }} />
          ))}
        </div>
      ))}
    </div>
  );
}
