import { type CSSProperties, type ReactNode, useMemo, useState } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { formatShort } from '../../core/format.ts';
import { withProduct } from '../../core/newsvendor/edits.ts';
import {
  PRODUCT_KEYS,
  PRODUCT_SETTINGS,
  type ProductKey,
  type ProductSetting,
} from '../../core/settings/product-settings.ts';
import type { Group } from '../../core/settings/setting.ts';
import { useJob } from '../jobs/useJob.ts';
import { Glossed } from '../kit/Glossed.tsx';
import { NumberField } from '../kit/NumberField.tsx';
import { rove } from '../kit/rove.ts';
import { edit, useWorkspace } from '../state/store.ts';
import { useFault } from './useFault.ts';

/** What an empty field shows. A limit that follows from the demand shows its number once that is known. */
const EMPTY = { zero: '0', automatic: '…' };

const settingOf = (column: ProductKey): ProductSetting => PRODUCT_SETTINGS[column];

/** In a longer table only one row is a tab stop. */
const MOST_TABBED = 3;

function Cell({
  index,
  name,
  column,
  fallback,
  tabIndex,
}: {
  index: number;
  name: string;
  column: ProductKey;
  /** The limit that holds while the field is empty. */
  fallback?: number;
  tabIndex?: number;
}): ReactNode {
  const { label, absent } = settingOf(column);
  const empty = absent && EMPTY[absent];
  const set = (value: number | undefined): void =>
    edit((draft) => withProduct(draft, index, { [column]: value }));
  return (
    <NumberField
      label={`${label} of ${name}`}
      value={useWorkspace(({ draft }) => draft.products[index]?.[column])}
      fault={useFault(`products[${index}].${column}`)}
      placeholder={fallback === undefined ? empty : formatShort(fallback)}
      tabIndex={tabIndex}
      onChange={set}
      onClear={empty ? () => set(undefined) : undefined}
    />
  );
}

/** The defaults wait for input to pause, so that a drag has the workers to itself. */
const REST_MS = 200;

/** They follow from the demand, so a worker finds them. */
function useDefaultLimits(wanted: boolean): Partial<Record<ProductKey, number[]>> {
  const scenario = useWorkspace((state) => (wanted ? state.scenario : null));
  const input = useMemo(() => scenario && { scenario }, [scenario]);
  return useJob('defaultLimits', input, REST_MS).output?.result ?? {};
}

/** A column for each of a product's settings in the group. `named` lets the names be edited. */
export function ProductTable({ group, named }: { group: Group; named?: boolean }): ReactNode {
  const columns = PRODUCT_KEYS.filter((key) => settingOf(key).group === group);
  const names = useWorkspace(useShallow(({ draft }) => draft.products.map(({ name }) => name)));
  const defaults = useDefaultLimits(columns.some((key) => settingOf(key).absent === 'automatic'));
  const [active, setActive] = useState(0);
  const long = names.length > MOST_TABBED;
  const stop = (index: number): number | undefined =>
    long && index !== Math.min(active, names.length - 1) ? -1 : undefined;
  return (
    <div
      className="products"
      role="group"
      aria-label={`By product${long ? '; the up and down arrows change the product' : ''}`}
      {...rove('.product', 'input')}
      style={{ '--columns': columns.length } as CSSProperties}
    >
      <div className="product meaning">
        <span />
        {columns.map((column) => (
          <span key={column}>
            <Glossed>{settingOf(column).heading ?? settingOf(column).label}</Glossed>
          </span>
        ))}
      </div>
      {names.map((name, index) => (
        <div className="product" key={index} onFocus={() => setActive(index)}>
          {named ? (
            <input
              aria-label={`Name of product ${index + 1}`}
              title={name}
              tabIndex={stop(index)}
              value={name}
              onChange={({ target }) => edit((draft) => withProduct(draft, index, { name: target.value }))}
            />
          ) : (
            <span className="clip" title={name}>
              {name}
            </span>
          )}
          {columns.map((column) => (
            <Cell
              key={column}
              {...{ index, name, column }}
              fallback={defaults[column]?.[index]}
              tabIndex={stop(index)}
            />
          ))}
        </div>
      ))}
    </div>
  );
}
