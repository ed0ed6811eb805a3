import type { ReactNode } from 'react';
import { type Role, ROLES } from '../../../files/demand/options.ts';
import { Select } from '../../kit/Choice.tsx';
import { DataTable } from '../../kit/DataTable.tsx';
import type { CorrectionProps } from './Guesses.tsx';

const MOST_COLUMNS_SHOWN = 60;

/** The file's first lines, under each column's role. */
export function RoleTable({
  outcome: { columns = [], lines = [], shape },
  options,
  onChange,
}: CorrectionProps): ReactNode {
  function give(name: string, role: Role): void {
    const single = role === 'product' || role === 'weight' || (role === 'quantity' && shape === 'long');
    const kept = Object.entries(options.roles ?? {}).filter(([, other]) => !single || other !== role);
    const wasQuantity = columns.some((column) => column.name === name && column.role === 'quantity');
    onChange({
      ...options,
      roles: { ...Object.fromEntries(kept), [name]: role },
      columns: undefined,
      shape:
        role === 'product' && shape !== 'sideways' ? 'long' : role === 'weight' ? 'frequency' : options.shape,
      count: role === 'quantity' ? false : shape === 'long' && wasQuantity ? undefined : options.count,
    });
  }
  const shown = columns.slice(0, MOST_COLUMNS_SHOWN);
  const headings = shown.map(({ name, role }) => ({
    className: role,
    heading: (
      <>
        <Select
          label={`Role of ${name}`}
          value={role}
          options={ROLES.map((one) => [one, one])}
          onChange={(next) => give(name, next)}
        />
        <div>{name}</div>
      </>
    ),
  }));
  // As text, since the table would round a number, and these must read as they do in the file.
  const rows = lines.map((cells) => shown.map((_, i) => String(cells[i] ?? '')));
  return (
    <DataTable label="First lines" table={{ columns: headings, rows, rowHeader: null, className: 'roles' }} />
  );
}
