import { type HTMLAttributes, type ReactElement, type ReactNode } from 'react';
import { formatCount, formatShort } from '../../core/format.ts';

/** A heading, alone or with a class for all of its column's cells. */
type Column = string | { heading: ReactNode; className?: string };

export interface TableProps {
  caption?: string;
  columns: readonly Column[];
  /** A row is its cells, or an element that draws a `TableRow`. */
  rows: readonly (ReactNode[] | ReactElement)[];
  /** The column whose cells name their rows: the first, unless this says another or null. */
  rowHeader?: number | null;
  /** Leaves out the row of headings. */
  headless?: boolean;
  className?: string;
  bodyProps?: HTMLAttributes<HTMLElement>;
}

interface RowProps extends Partial<Pick<TableProps, 'columns' | 'rowHeader'>> {
  cells: ReactNode[];
  /** Marks the row as the present step. */
  current?: boolean;
}

const MOST_ROWS = 500;

const classOf = (column?: Column): string | undefined =>
  typeof column === 'object' ? column.className : undefined;

export function TableRow({ cells, columns, rowHeader = 0, current }: RowProps): ReactNode {
  return (
    <tr aria-current={current ? 'step' : undefined}>
      {cells.map((cell, i) => {
        const Cell = i === rowHeader ? 'th' : 'td';
        return (
          <Cell key={i} scope={i === rowHeader ? 'row' : undefined} className={classOf(columns?.[i])}>
            {typeof cell === 'number' ? formatShort(cell, 5) : cell}
          </Cell>
        );
      })}
    </tr>
  );
}

function OneTable({
  caption,
  columns,
  rows,
  rowHeader,
  headless,
  className,
  bodyProps,
}: TableProps): ReactNode {
  return (
    <>
      <table className={className ? `data ${className}` : 'data'}>
        {caption && <caption>{caption}</caption>}
        {!headless && (
          <thead>
            <tr>
              {columns.map((column, i) => (
                <th key={i} scope="col" className={classOf(column)}>
                  {typeof column === 'object' ? column.heading : column}
                </th>
              ))}
            </tr>
          </thead>
        )}
        <tbody {...bodyProps}>
          {rows
            .slice(0, MOST_ROWS)
            .map((row, j) =>
              Array.isArray(row) ? (
                <TableRow key={j} cells={row} columns={columns} rowHeader={rowHeader} />
              ) : (
                row
              ),
            )}
        </tbody>
      </table>
      {rows.length > MOST_ROWS && (
        <p className="meaning">
          The first {MOST_ROWS} of {formatCount(rows.length)} rows; the CSV download has them all.
        </p>
      )}
    </>
  );
}

/** One table or several. With a `label` they are in a box of that name, which scrolls. */
export function DataTable({ table, label }: { table: TableProps | TableProps[]; label?: string }): ReactNode {
  const tables = [table].flat().map((one, i) => <OneTable key={i} {...one} />);
  if (label === undefined) return tables;
  return (
    <div className="scrolling" role="group" aria-label={label} tabIndex={0}>
      {tables}
    </div>
  );
}
