import { type ReactNode, useState } from 'react';
import { formatCount, plural } from '../../../core/format.ts';
import { LIMITS } from '../../../core/limits.ts';
import {
  corrected,
  type DemandTable,
  type ReadOptions,
  withoutColumns,
} from '../../../files/demand/options.ts';
import { Check } from '../../kit/Check.tsx';
import { useLingering } from '../../kit/useLingering.ts';
import { Sparkline } from '../../pictures/demand/Sparkline.tsx';
import { ColumnPointer } from './ColumnPointer.tsx';
import { type CorrectionProps, Guesses } from './Guesses.tsx';
import { firstOpenStep, optionsFor, type Pointed } from './pointing.ts';
import { ReaderQuestion, withoutFlags } from './ReaderQuestion.tsx';
import { RoleTable } from './RoleTable.tsx';
import { usePreview } from './usePreview.ts';

const MOST_OFFERED = 300;

/** The products to tick, each with its demand over time once it is read. Of very many, the best sellers come first. */
function Products({ outcome: { sellers = [], table }, options, onChange }: CorrectionProps): ReactNode {
  const picked =
    options.columns ??
    table?.products ??
    (sellers.length > LIMITS.products ? [] : sellers.map(({ name }) => name));
  const ranked = sellers.length > LIMITS.products ? sellers.toSorted((a, b) => b.total - a.total) : sellers;
  const names = ranked.slice(0, MOST_OFFERED).map(({ name }) => name);
  const toggle = (name: string, on: boolean): void =>
    onChange({
      ...options,
      columns: names.filter((other) => (other === name ? on : picked.includes(other))),
    });
  if (names.length === 0) return null;
  return (
    <fieldset className="candidates">
      <legend>
        Products ({picked.length} of {formatCount(sellers.length)} ticked
        {sellers.length > names.length && `; the ${MOST_OFFERED} best sellers are listed`})
      </legend>
      {names.map((name) => {
        const place = table?.products.indexOf(name) ?? -1;
        return (
          <div key={name}>
            <Check checked={picked.includes(name)} onChange={(on) => toggle(name, on)}>
              {name}
            </Check>
            {table && !table.weights && place >= 0 && (
              <Sparkline name={name} values={table.rows.map((row) => row[place])} />
            )}
          </div>
        );
      })}
    </fieldset>
  );
}

interface Props {
  file: File;
  onBack(): void;
  onDone(table: DemandTable): void;
}

export function PreviewStep({ file, onBack, onDone }: Props): ReactNode {
  const [options, setOptions] = useState<ReadOptions>({});
  const { outcome, busy, done } = usePreview(file, options);
  const slow = useLingering(busy);
  const { table, problem } = outcome ?? {};
  const [chosen, setChosen] = useState<Pointed | null>(null);
  // Where no reading is sound, pointing comes first.
  const pointed = chosen ?? (problem?.isUnreadable ? {} : null);
  const isHalfway = chosen !== null && firstOpenStep(chosen) !== undefined;

  function point(next: Pointed): void {
    setChosen(next);
    setOptions({ ...withoutColumns(options), per: undefined, ...optionsFor(next) });
  }
  function correct(next: ReadOptions): void {
    // Another sheet or separator gives other columns.
    if (!next.roles) setChosen(null);
    setOptions(next);
  }
  const corrections = outcome && { outcome, options, onChange: correct };

  return (
    <>
      <p className="row" role="status">
        <span>
          <b>{file.name}</b>
          {table && `: ${plural(table.rows.length, 'row')} of ${plural(table.products.length, 'product')}`}
          {table?.scope && ` (${table.scope})`}
        </span>
        {outcome?.columns && !pointed && !problem?.answers.length && (
          <button onClick={() => point({})}>Point at the columns</button>
        )}
        {(slow || !outcome) && <progress aria-label="Reading" value={done || undefined} />}
        {(slow || !outcome) && <button onClick={onBack}>Cancel</button>}
      </p>
      {problem && !isHalfway && (
        <ReaderQuestion
          problem={problem}
          onAnswer={(answer) => setOptions(corrected(options, answer))}
          onNone={() => point({})}
        />
      )}
      {corrections && (
        <>
          {pointed ? (
            <ColumnPointer outcome={corrections.outcome} pointed={pointed} onChange={point} />
          ) : (
            <RoleTable {...corrections} />
          )}
          <Products {...corrections} />
          <Guesses {...corrections} />
        </>
      )}
      {table && !isHalfway && (
        <ul className="meaning">
          {table.notes.map((note) => (
            <li key={note}>{withoutFlags(note)}</li>
          ))}
        </ul>
      )}
      <div className="row actions">
        <button onClick={onBack}>Another file</button>
        <button
          className="primary"
          disabled={!table || busy || isHalfway}
          onClick={() => table && onDone(table)}
        >
          Next: prices
        </button>
      </div>
    </>
  );
}
