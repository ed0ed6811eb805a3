import { type ReactNode, useState } from 'react';
import { formatCount, plural } from '../../../core/format.ts';
import { ROLES } from '../../../files/demand/columns.ts';
import { AmbiguousDecimal } from '../../../files/demand/decimal.ts';
import type { DemandTable } from '../../../files/demand/read.ts';
import type { Survey } from '../../../files/demand/survey.ts';
import { Check } from '../../kit/Check.tsx';
import { DataTable } from '../../kit/DataTable.tsx';
import { Guesses } from './Guesses.tsx';
import { type Corrections, usePreview } from './usePreview.ts';

const ROWS_SHOWN = 6;
const MOST_CANDIDATES = 500;

/** Messages also serve the command line, whose flags mean nothing here. */
const withoutFlags = (message: string): string => message.replace(/ \(--[^)]*\)/g, '');

function Candidates({
  found: { candidates, products },
  onChange,
}: {
  found: Survey;
  onChange(columns: string[]): void;
}): ReactNode {
  const toggle = (name: string, on: boolean): void =>
    onChange(
      candidates.map((one) => one.name).filter((other) => (other === name ? on : products.includes(other))),
    );
  return (
    <fieldset className="row candidates">
      <legend>
        Products ({products.length} ticked){' '}
        <button className="link" onClick={() => onChange([])}>
          untick all
        </button>
      </legend>
      {candidates.slice(0, MOST_CANDIDATES).map(({ name, role }) => (
        <Check key={name} checked={products.includes(name)} onChange={(on) => toggle(name, on)}>
          {name} {role !== 'product' && <span className="meaning">({ROLES[role]})</span>}
        </Check>
      ))}
      {candidates.length > MOST_CANDIDATES && (
        <span className="meaning">
          and {formatCount(candidates.length - MOST_CANDIDATES)} more, which are not offered
        </span>
      )}
    </fieldset>
  );
}

interface Props {
  file: File;
  onBack(): void;
  onDone(table: DemandTable): void;
}

export function PreviewStep({ file, onBack, onDone }: Props): ReactNode {
  const [corrections, setCorrections] = useState<Corrections>({});
  const preview = usePreview(file, corrections);
  if (!preview) return <p role="status">Reading {file.name}…</p>;
  const { found, table, problem } = preview;
  const shown = table
    ? { columns: table.products, rows: table.rows.slice(0, ROWS_SHOWN) }
    : found && {
        columns: found.columns.slice(0, 40).map(({ name }) => name),
        rows: found.body.slice(0, ROWS_SHOWN).map(({ cells }) => cells.slice(0, 40)),
      };

  return (
    <>
      <p>
        <b>{file.name}</b>
        {table && `: ${plural(table.rows.length, 'row')} of ${plural(table.products.length, 'product')}`}
      </p>
      {problem instanceof AmbiguousDecimal ? (
        <div className="question row" role="alert">
          <b>What does “{problem.text}” mean in this file?</b>
          {(['.', ','] as const).map((decimal) => (
            <button key={decimal} onClick={() => setCorrections({ ...corrections, decimal })}>
              {problem.readings[decimal]} (decimal {decimal === '.' ? 'point' : 'comma'})
            </button>
          ))}
        </div>
      ) : (
        problem && (
          <p className="question warning" role="alert">
            {withoutFlags(problem.message)} Your present scenario is unchanged.
          </p>
        )
      )}
      <Guesses preview={preview} corrections={corrections} onChange={setCorrections} />
      {found && (
        <Candidates found={found} onChange={(columns) => setCorrections({ ...corrections, columns })} />
      )}
      {shown && <DataTable table={shown} label="First rows" />}
      {table && table.notes.length > 0 && (
        <ul className="meaning">
          {table.notes.map((note) => (
            <li key={note}>{withoutFlags(note)}</li>
          ))}
        </ul>
      )}
      <div className="row actions">
        <button onClick={onBack}>Another file</button>
        <button className="primary" disabled={!table} onClick={() => table && onDone(table)}>
          Next: prices
        </button>
      </div>
    </>
  );
}
