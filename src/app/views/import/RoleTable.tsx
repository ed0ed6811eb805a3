import type { ReactNode } from 'react';
import { type Role, ROLES } from '../../../files/demand/options.ts';
import { Select } from '../../kit/Choice.tsx';
import { FirstLines } from './FirstLines.tsx';
import type { CorrectionProps } from './Guesses.tsx';

/** The file's first lines, under each column's role. */
export function RoleTable({ outcome, options, onChange }: CorrectionProps): ReactNode {
  const { columns = [], shape } = outcome;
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
  return (
    <FirstLines
      outcome={outcome}
      headingOf={({ name, role }) => ({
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
      })}
    />
  );
}
