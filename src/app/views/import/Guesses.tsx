import type { ReactNode } from 'react';
import { WEEKDAYS } from '../../../files/demand/cells/calendar.ts';
import { CODE_PAGES } from '../../../files/demand/cells/decode.ts';
import {
  type Delimiter,
  DELIMITERS,
  PERIODS,
  type ReadOptions,
  type Shape,
  SHAPES,
  withoutColumns,
} from '../../../files/demand/options.ts';
import type { ReadOutcome } from '../../../worker/reader.ts';
import { Check } from '../../kit/Check.tsx';
import { Select } from '../../kit/Choice.tsx';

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
const SHAPE_NAMES: Record<Shape, string> = {
  wide: 'wide: a column per product',
  long: 'long: a line per product or sale',
  sideways: 'sideways: days across',
  frequency: 'values with frequencies',
};
const HEADER_LINES = [[0, 'none'], ...Array.from({ length: 30 }, (_, i) => [i + 1, `line ${i + 1}`])] as [
  number,
  string,
][];

export interface CorrectionProps {
  outcome: ReadOutcome;
  options: ReadOptions;
  onChange(options: ReadOptions): void;
}

/** What the reader made of the table, open to correction. */
export function Guesses({ outcome, options, onChange }: CorrectionProps): ReactNode {
  const { sheets = [], delimiter, codePage, shape, groups = [], columns = [] } = outcome;
  const set = (change: ReadOptions): void => onChange({ ...options, ...change });
  // Another table has other columns, so what was said about the old ones is dropped.
  const reshape = (change: ReadOptions): void => onChange({ ...withoutColumns(options), ...change });
  const dated = columns.some(({ role }) => role === 'date');
  const { where = [], weekdays = [] } = options;
  function toggle(day: number): void {
    const next = [...WEEKDAYS.keys()].filter((other) => weekdays.includes(other) !== (other === day));
    set({ weekdays: next.length > 0 ? next : undefined });
  }
  return (
    <>
      <div className="row guesses">
        {sheets.length > 1 && (
          <Labelled
            label="Sheet"
            value={options.sheet ?? outcome.sheet}
            options={sheets.map((name) => [name, name])}
            onChange={(sheet) => reshape({ sheet, headerLine: undefined })}
          />
        )}
        <Labelled
          label="Shape"
          value={options.shape ?? shape}
          options={[
            ...((options.shape ?? shape) ? [] : [[undefined, 'not known yet'] as const]),
            ...SHAPES.map((name) => [name, SHAPE_NAMES[name]] as const),
          ]}
          onChange={(next) => reshape({ shape: next })}
        />
        {(dated || shape === 'sideways') && (
          <Labelled
            label="One row per"
            value={options.per ?? outcome.per ?? 'line'}
            options={PERIODS.map((per) => [per, per])}
            onChange={(per) => set({ per })}
          />
        )}
        {groups.map(([name, values]) => (
          <Labelled
            key={name}
            label={name}
            value={where.find(([column]) => column === name)?.[1]}
            options={[[undefined, 'all'], ...values.map((value) => [value, value] as const)]}
            onChange={(value) =>
              set({
                where: [
                  ...where.filter(([column]) => column !== name),
                  ...(value === undefined ? [] : [[name, value] as [string, string]]),
                ],
              })
            }
          />
        ))}
        <Check checked={options.absentIsZero ?? false} onChange={(absentIsZero) => set({ absentIsZero })}>
          A missing line or empty cell is 0
        </Check>
        {dated && (
          <Check checked={options.fillDates ?? false} onChange={(fillDates) => set({ fillDates })}>
            A date without any line is 0
          </Check>
        )}
      </div>
      {(dated || shape === 'sideways') && (
        <div className="row" role="group" aria-label="Weekdays">
          <span className="meaning">Only these weekdays</span>
          {WEEKDAYS.map((name, day) => (
            <button
              key={name}
              aria-label={name}
              aria-pressed={weekdays.includes(day)}
              onClick={() => toggle(day)}
            >
              {name.slice(0, 3)}
            </button>
          ))}
        </div>
      )}
      <details>
        <summary>Separator, decimal mark and header</summary>
        <div className="row guesses">
          {delimiter !== null && (
            <Labelled
              label="Separator"
              value={options.delimiter ?? delimiter ?? ','}
              options={SEPARATORS}
              onChange={(next) => reshape({ delimiter: next })}
            />
          )}
          <Labelled
            label="Decimal mark"
            value={options.decimal}
            options={DECIMALS}
            onChange={(decimal) => set({ decimal })}
          />
          <Labelled
            label="Header"
            value={options.headerLine ?? outcome.headerLine ?? 0}
            options={HEADER_LINES}
            onChange={(headerLine) => reshape({ headerLine })}
          />
          {codePage && (
            <Labelled
              label="Encoding"
              value={codePage}
              options={CODE_PAGES.map((name) => [name, name])}
              onChange={(encoding) => reshape({ encoding })}
            />
          )}
        </div>
      </details>
    </>
  );
}
