import { type ReactNode, useId, useState } from 'react';
import { formatCount } from '../../core/format.ts';

const MOST_ENTRIES = 12;

interface Props {
  label: string;
  meaning: string;
  values: number[];
  /** The largest entry allowed. */
  most: number;
  onChange(values: number[]): void;
}

/** A typed list of whole numbers. It is applied on Enter or on leaving, as each entry may start long work. */
export function ListField({ label, meaning, values, most, onChange }: Props): ReactNode {
  const id = useId();
  const [text, setText] = useState<string | null>(null);
  const entries = (text ?? '1').split(/[\s,;]+/).filter(Boolean);
  const bad = entries.find((entry) => !/^[1-9]\d*$/.test(entry) || Number(entry) > most);
  const miscounted = entries.length === 0 || entries.length > MOST_ENTRIES;
  const fault = bad
    ? `“${bad}” is not a whole number from 1 to ${formatCount(most)}.`
    : miscounted
      ? `Give 1 to ${MOST_ENTRIES} numbers.`
      : undefined;

  function apply(): void {
    if (text === null || fault) return;
    onChange([...new Set(entries.map(Number))].sort((a, b) => a - b));
    setText(null);
  }

  return (
    <div className="stack">
      <span>
        <b>{label}</b> <span className="meaning">{meaning}</span>
      </span>
      <input
        aria-label={label}
        aria-invalid={Boolean(fault)}
        aria-describedby={fault && id}
        value={text ?? values.join(', ')}
        onChange={({ target }) => setText(target.value)}
        onBlur={apply}
        onKeyDown={({ key }) => key === 'Enter' && apply()}
      />
      {fault && (
        <p className="fault" id={id} role="alert">
          {fault}
        </p>
      )}
    </div>
  );
}
