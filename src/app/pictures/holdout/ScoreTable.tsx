import type { ReactElement, ReactNode } from 'react';
import type { Holdout } from '../../../core/experiments/holdout.ts';
import { formatEstimate } from '../../../core/format.ts';
import { styleOf } from '../../controls/models.ts';
import { DataTable } from '../../kit/DataTable.tsx';
import { Glossed } from '../../kit/Glossed.tsx';
import { Orders } from '../answers/Orders.tsx';
import { knownAmounts } from '../orders.ts';

const COLUMNS = [
  { heading: 'Model', className: 'text' },
  { heading: 'Order', className: 'text' },
  'Promised',
  'Realised',
  'Mean profit',
  'Worst 5%',
];

function rowOf({ model, score, why }: Holdout['fits'][number], names: string[]): ReactNode[] | ReactElement {
  const { label, colour, meaning } = styleOf(model);
  const name = (
    <span style={{ color: colour }}>
      <Glossed>{label}</Glossed> <span className="meaning">{meaning}</span>{' '}
      {score?.converged === false && <span className="warning">(not converged)</span>}
    </span>
  );
  if (!score)
    return (
      <tr key={model}>
        <th scope="row" className="text">
          {name}
        </th>
        <td colSpan={COLUMNS.length - 1} className="text meaning">
          {why}
        </td>
      </tr>
    );
  const { order, doubt, promised, unseen, mean, worst, errors } = score;
  return [
    name,
    <Orders names={names} amounts={knownAmounts(order, doubt)} most={2} />,
    formatEstimate(promised, 0),
    formatEstimate(unseen, errors.unseen),
    formatEstimate(mean, errors.mean),
    formatEstimate(worst, errors.worst),
  ];
}

export function ScoreTable({ holdout: { fits, names } }: { holdout: Holdout }): ReactNode {
  return (
    <div className="card scrolling scores" role="group" aria-label="Scores" tabIndex={0}>
      <DataTable table={{ columns: COLUMNS, rows: fits.map((fit) => rowOf(fit, names)) }} />
    </div>
  );
}
