import { type CSSProperties, type ReactNode, useMemo, useState } from 'react';
import { InputError } from '../../../core/errors.ts';
import { demandRows } from '../../../core/newsvendor/demand.ts';
import { placeholderProduct, proposeRiskTolerance, withTable } from '../../../core/newsvendor/own-data.ts';
import type { FullScenario } from '../../../core/newsvendor/scenario.ts';
import { faultsOf } from '../../../core/newsvendor/schema.ts';
import { attitudeOf } from '../../../core/problem/attitudes/registry.ts';
import { PRICE_FIELD, PRICE_KEYS, PRICE_SETTINGS } from '../../../core/settings/product-settings.ts';
import type { DemandTable } from '../../../files/demand/options.ts';
import { inPageWords } from '../../controls/wording.ts';
import { NumberField } from '../../kit/NumberField.tsx';
import { fingerprint } from '../../../core/fingerprint.ts';
import { useStore } from '../../state/store.ts';

interface Props {
  table: DemandTable;
  onBack(): void;
  onDone(scenario: FullScenario): void;
}

export function PricesStep({ table, onBack, onDone }: Props): ReactNode {
  const present = useStore(({ main }) => main.scenario);
  const [products, setProducts] = useState(() =>
    table.products.map(
      (name) => present.products.find((product) => product.name === name) ?? placeholderProduct(name),
    ),
  );
  const [typedRho, setTypedRho] = useState<number>();
  // New data for the same products keeps their budget and risk attitude. Given moments belong to the old data.
  const sameProducts = String(table.products) === String(present.products.map(({ name }) => name));
  const sameRows = useMemo(
    () => sameProducts && fingerprint({ rows: demandRows(present) }) === fingerprint({ rows: table.rows }),
    [sameProducts, present, table],
  );
  const priced: FullScenario = {
    ...withTable(present, table),
    products,
    moments: sameRows ? present.moments : undefined,
    budget: sameProducts ? present.budget : undefined,
  };
  const proposal = proposeRiskTolerance(priced);
  const rho = attitudeOf(present).rho && (typedRho ?? (sameProducts ? present.riskTolerance : proposal.rho));
  const scenario = rho === null ? priced : { ...priced, riskTolerance: rho };
  const faults = faultsOf(scenario);
  const faultAt = (field: string): string | undefined =>
    faults.find((fault) => fault.field === field)?.message;
  const elsewhere = faults.filter(({ field }) => !PRICE_FIELD.test(field) && field !== 'riskTolerance');

  return (
    <>
      <p>
        What does a unit cost you, sell for, and fetch if it is left over, and what does a lost sale cost
        beyond its margin? {!sameProducts && 'The figures below are only stand-ins.'}
      </p>
      <div className="products" style={{ '--columns': PRICE_KEYS.length } as CSSProperties}>
        <div className="product meaning" aria-hidden>
          <span />
          {PRICE_KEYS.map((key) => (
            <span key={key}>{PRICE_SETTINGS[key].label}</span>
          ))}
        </div>
        {products.map((product, i) => (
          <div className="product" key={i}>
            <span className="clip">{product.name}</span>
            {PRICE_KEYS.map((key) => (
              <NumberField
                key={key}
                label={`${PRICE_SETTINGS[key].label} of ${product.name}`}
                value={product[key] ?? 0}
                fault={faultAt(`products[${i}].${key}`)}
                onChange={(value) => setProducts(products.with(i, { ...product, [key]: value }))}
              />
            ))}
          </div>
        ))}
      </div>
      {products.length > 1 && (
        <div className="row">
          <button
            onClick={() =>
              setProducts(
                products.map((product) => ({
                  ...product,
                  cost: products[0].cost,
                  price: products[0].price,
                  salvage: products[0].salvage,
                  penalty: products[0].penalty,
                })),
              )
            }
          >
            Copy the first row’s prices to all
          </button>
        </div>
      )}
      {rho !== null && (
        <>
          <div className="field">
            <b>Risk tolerance ρ{typedRho === undefined && !sameProducts && ' (proposed)'}</b>
            <NumberField
              label="Risk tolerance"
              value={rho}
              fault={faultAt('riskTolerance')}
              onChange={setTypedRho}
            />
          </div>
          <p className="meaning">{proposal.why}</p>
        </>
      )}
      {elsewhere.length > 0 && (
        <p className="warning" role="alert">
          {inPageWords(new InputError(elsewhere).message, scenario)}
        </p>
      )}
      <div className="row actions">
        <button onClick={onBack}>Back</button>
        <button className="primary" disabled={faults.length > 0} onClick={() => onDone(scenario)}>
          Solve with this data
        </button>
      </div>
    </>
  );
}
