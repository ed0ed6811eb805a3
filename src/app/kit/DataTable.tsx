import type { ReactNode } from 'react';
import { formatCount, formatShort } from '../../core/format.ts';
import type { Table } from '../../files/table.ts';

const MOST_ROWS = 500;

export function DataTable({ table: { columns, rows }, label }: { table: Table; label: string }): ReactNode {
  return (
    <div className="scrolling" role="group" aria-label={label} tabIndex={0}>
      <table className="data">
        <thead>
          <tr>
            {columns.map((column, i) => (
              <th key={i} scope="col">
                {column}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.slice(0, MOST_ROWS).map((row, j) => (
            <tr key={j}>
              {row.map((cell, i) => (
                <td key={i}>{typeof cell === 'number' ? formatShort(cell, 5) : cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {rows.length > MOST_ROWS && (
        <p className="meaning">
          The first {MOST_ROWS} of {formatCount(rows.length)} rows; the CSV download has them all.
        </p>
      )}
    </div>
  );
}
