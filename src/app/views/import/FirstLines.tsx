import type { MouseEvent, ReactNode } from 'react';
import type { Column } from '../../../files/demand/options.ts';
import type { ReadOutcome } from '../../../worker/reader.ts';
import { DataTable } from '../../kit/DataTable.tsx';

const MOST_COLUMNS_SHOWN = 100;

interface Props {
  outcome: ReadOutcome;
  headingOf(column: Column, place: number): { heading: ReactNode; className?: string };
  /** Called when a cell is clicked. */
  onColumn?(place: number): void;
}

/** The first lines of a file, as it has them. */
export function FirstLines({ outcome: { columns = [], lines = [] }, headingOf, onColumn }: Props): ReactNode {
  const shown = columns.slice(0, MOST_COLUMNS_SHOWN);
  // As text, since the table would round a number.
  const rows = lines.map((cells) => shown.map((_, i) => String(cells[i] ?? '')));
  const onClick = ({ target }: MouseEvent): void => {
    if (target instanceof HTMLTableCellElement) onColumn?.(target.cellIndex);
  };
  return (
    <DataTable
      label="First lines"
      table={{
        columns: shown.map(headingOf),
        rows,
        rowHeader: null,
        className: 'roles',
        bodyProps: { onClick },
      }}
    />
  );
}
