import type { ReactNode } from 'react';
import { CODE_PAGES } from '../../../files/demand/decode.ts';
import { type Delimiter, DELIMITERS } from '../../../files/demand/delimited.ts';
import { Check } from '../../kit/Check.tsx';
import { Select } from '../../kit/Choice.tsx';
import type { Corrections, Preview } from './usePreview.ts';

function Labelled<Value>(props: Parameters<typeof Select<Value>>[0]): ReactNode {
  return (
    <div className="stack">
      <span className="meaning">{props.label}</span>
      <Select {...props} />
    </div>
  );
}

const SEPARATORS = [...Object.entries(DELIMITERS), ['none', 'none']] as [Delimiter, string][];
const DECIMALS = [
  [undefined, 'automatic'],
  ['.', 'point: 1,234.5'],
  [',', 'comma: 1.234,5'],
] as const;
const LONG_COLUMNS = [
  ['date', 'Date column'],
  ['product', 'Product column'],
  ['quantity', 'Quantity column'],
] as const;
const HEADER_LINES = [[0, 'none'], ...Array.from({ length: 30 }, (_, i) => [i + 1, `line ${i + 1}`])] as [
  number,
  string,
][];

interface Props {
  preview: Preview;
  corrections: Corrections;
  onChange(corrections: Corrections): void;
}

/** What the reader guessed, open to correction. */
export function Guesses({ preview: { source, found }, corrections, onChange }: Props): ReactNode {
  const { long, columns = [] } = found ?? {};
  const layout = corrections.long ?? long;
  // A different shape has different columns, so what was said about the old ones is dropped.
  const reshape = (change: Corrections): void =>
    onChange({ ...corrections, columns: undefined, long: undefined, ...change });
  return (
    <div className="row guesses">
      {source && source.sheets.length > 1 && (
        <Labelled
          label="Sheet"
          value={corrections.sheet ?? found?.sheet}
          options={source.sheets.map(({ name }) => [name, name])}
          onChange={(sheet) => reshape({ sheet, headerLine: undefined })}
        />
      )}
      {source?.delimiter !== null && (
        <Labelled
          label="Separator"
          value={corrections.delimiter ?? source?.delimiter ?? ','}
          options={SEPARATORS}
          onChange={(delimiter) => reshape({ delimiter })}
        />
      )}
      <Labelled
        label="Decimal mark"
        value={corrections.decimal}
        options={DECIMALS}
        onChange={(decimal) => onChange({ ...corrections, decimal })}
      />
      <Labelled
        label="Header"
        value={corrections.headerLine ?? found?.header?.number ?? 0}
        options={HEADER_LINES}
        onChange={(headerLine) => reshape({ headerLine })}
      />
      {source?.codePage && (
        <Labelled
          label="Encoding"
          value={source.codePage}
          options={CODE_PAGES.map((name) => [name, name])}
          onChange={(encoding) => reshape({ encoding })}
        />
      )}
      {(columns.length >= 3 || layout) && (
        <Labelled
          label="Shape"
          value={Boolean(layout)}
          options={[
            [false, 'wide: a column per product'],
            [true, 'long: date, product, quantity'],
          ]}
          onChange={(isLong) => reshape({ long: isLong ? { date: 0, product: 1, quantity: 2 } : null })}
        />
      )}
      {long &&
        LONG_COLUMNS.map(([key, label]) => (
          <Labelled
            key={key}
            label={label}
            value={long[key]}
            options={columns.map(({ name }, i) => [i, name])}
            // Taking another role's column swaps the two.
            onChange={(i) =>
              reshape({
                long: {
                  ...long,
                  ...Object.fromEntries(
                    LONG_COLUMNS.filter(([other]) => long[other] === i).map(([other]) => [other, long[key]]),
                  ),
                  [key]: i,
                },
              })
            }
          />
        ))}
      {source && (
        <Check
          checked={corrections.sideways ?? found?.sideways ?? false}
          onChange={(sideways) => reshape({ sideways, headerLine: undefined })}
        >
          Days run across
        </Check>
      )}
      {long && (
        <Check
          checked={corrections.absentIsZero ?? false}
          onChange={(absentIsZero) => onChange({ ...corrections, absentIsZero })}
        >
          A missing line means 0 sold
        </Check>
      )}
    </div>
  );
}
