import type { ReactNode } from 'react';
import { type Role, ROLES } from '../../../files/demand/options.ts';
import { Select } from '../../kit/Choice.tsx';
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
  return (
    <div className="scrolling" role="group" aria-label="First lines" tabIndex={0}>
      <table className="data roles">
        <thead>
          <tr>
            {shown.map(({ name, role }) => (
              <th key={name} scope="col" className={role}>
                <Select
                  label={`Role of ${name}`}
                  value={role}
                  options={ROLES.map((one) => [one, one])}
                  onChange={(next) => give(name, next)}
                />
                <div>{name}</div>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {lines.map((cells, j) => (
            <tr key={j}>
              {shown.map(({ name, role }, i) => (
                <td key={name} className={role}>
                  {cells[i]}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
