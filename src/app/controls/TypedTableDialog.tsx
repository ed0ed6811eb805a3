import { type ReactNode, useMemo, useState } from 'react';
import { InputError } from '../../core/errors.ts';
import { plural } from '../../core/format.ts';
import { placeholderProduct, withTable } from '../../core/newsvendor/own-data.ts';
import type { FullScenario } from '../../core/newsvendor/scenario.ts';
import { parseScenario } from '../../core/newsvendor/schema.ts';
import { meanDemand } from '../../core/newsvendor/stake.ts';
import { sum } from '../../core/numerics/dense.ts';
import { readTypedTable, type TypedTable } from '../../files/typed-table.ts';
import { DataTable } from '../kit/DataTable.tsx';
import { Dialog } from '../kit/Dialog.tsx';
import { edit, useWorkspace } from '../state/store.ts';
import { MOST_TYPED_ROWS } from './parameters.ts';
import { inPageWords } from './wording.ts';

/** The present table, or three values around the present means to start from. */
function startingText(scenario: FullScenario): string {
  const { demand } = scenario;
  const lines =
    demand.kind === 'table' && demand.rows.length <= MOST_TYPED_ROWS
      ? demand.rows.map((row, j) => [...row, demand.weights?.[j] ?? 1])
      : [0.5, 1, 1.5].map((share) => [
          ...meanDemand(scenario).map((mean) => Number((share * mean).toPrecision(3))),
          share === 1 ? 0.5 : 0.25,
        ]);
  return lines.map((line) => line.join('\t')).join('\n');
}

function attempt(text: string, from: FullScenario): { scenario: FullScenario; table: TypedTable } | string {
  try {
    const table = readTypedTable(text);
    const products = table.rows[0].map((_, i) => {
      const product = from.products[i] ?? placeholderProduct(`Product ${i + 1}`);
      // Over a single column, a heading says “demand” rather than naming the product.
      return table.names && table.names.length > 1 ? { ...product, name: table.names[i] } : product;
    });
    return { table, scenario: parseScenario({ ...withTable(from, table), products, moments: undefined }) };
  } catch (error) {
    if (error instanceof InputError) return inPageWords(error.message, from);
    throw error;
  }
}

export function TypedTableDialog({ onClose }: { onClose(): void }): ReactNode {
  const present = useWorkspace((state) => state.scenario);
  const [text, setText] = useState(() => startingText(present));
  const read = useMemo(() => attempt(text, present), [text, present]);

  function preview({ scenario, table: { rows, weights, notes } }: Exclude<typeof read, string>): ReactNode {
    const total = sum(weights);
    const count = scenario.products.length;
    const columns = [...scenario.products.map(({ name }) => name), 'Probability'];
    return (
      <>
        <DataTable
          label="As it is read"
          table={{ columns, rows: rows.map((row, j) => [...row, weights[j] / total]) }}
        />
        <p className="meaning" role="status">
          {notes.join(' ')}{' '}
          {count !== present.products.length && `The scenario will then have ${plural(count, 'product')}.`}
        </p>
      </>
    );
  }

  return (
    <Dialog title="A table of values" onClose={onClose}>
      <p>
        Type or paste one line for each kind of day: the demand for each product, and then its probability,
        such as 0.25, 25% or 1/4.
      </p>
      <textarea
        aria-label="Values and probabilities"
        rows={7}
        value={text}
        onChange={({ target }) => setText(target.value)}
      />
      {typeof read === 'string' ? (
        <p className="warning" role="alert">
          {read}
        </p>
      ) : (
        preview(read)
      )}
      <div className="row actions">
        <button
          className="primary"
          disabled={typeof read === 'string'}
          onClick={() => {
            if (typeof read !== 'string') edit(() => read.scenario);
            onClose();
          }}
        >
          Use this table
        </button>
      </div>
    </Dialog>
  );
}
