import type { ReactNode } from 'react';
import { plural } from '../../../core/format.ts';
import type { DemandTable, ReadOptions } from '../../../files/demand/options.ts';
import type { Problem } from '../../../worker/reader.ts';
import { Sparkline } from '../../pictures/demand/Sparkline.tsx';

const MOST_DRAWN = 3;

function Sketch({ table: { products, rows } }: { table: DemandTable }): ReactNode {
  return (
    <span className="sketch">
      {products.slice(0, MOST_DRAWN).map((name, i) => (
        <span key={name}>
          <span className="clip">{name}</span>
          <Sparkline name={name} values={rows.map((row) => row[i])} />
        </span>
      ))}
      <span className="meaning">
        {plural(rows.length, 'row')} of {plural(products.length, 'product')}
      </span>
    </span>
  );
}

/** Messages also serve the command line, whose flags mean nothing here. */
export const withoutFlags = (message: string): string => message.replace(/ \(--[^)]*\)/g, '');

interface Props {
  problem: Problem;
  onAnswer(options: ReadOptions): void;
  onNone(): void;
}

/** Why there is no table yet. Readings in doubt are offered the likeliest first, each as the demand that it gives. */
export function ReaderQuestion({
  problem: { message, answers, example },
  onAnswer,
  onNone,
}: Props): ReactNode {
  if (answers.length === 0)
    return (
      <div className="question warning" role="alert">
        {withoutFlags(message)}
        {example ? <pre>{example}</pre> : ' '}
        Your present scenario is unchanged.
      </div>
    );
  return (
    <div className="question readings" role="alert">
      <b>{message}</b>
      {answers.map(({ answer: [label, options], sketch }, i) => (
        <button key={i} aria-label={label} onClick={() => onAnswer(options)}>
          {label}
          {sketch && <Sketch table={sketch} />}
        </button>
      ))}
      <button aria-label="None of these" onClick={onNone}>
        None of these
        <span className="meaning">Point at the date, the product and the quantity yourself.</span>
      </button>
    </div>
  );
}
