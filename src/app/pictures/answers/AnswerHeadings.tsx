import type { ReactNode } from 'react';
import type { Trace } from '../../../core/experiments/assemble.ts';
import { isLaw } from '../../../core/experiments/split.ts';
import { capitalised, plural } from '../../../core/format.ts';
import { weightsOf } from '../../../core/newsvendor/demand.ts';
import { Glossed } from '../../kit/Glossed.tsx';
import { unitsOf } from '../units.ts';
import type { Columns } from './columns.ts';

function Heading({ className, children }: { className: string; children: string }): ReactNode {
  return (
    <th scope="col" className={className}>
      <Glossed>{children}</Glossed>
    </th>
  );
}

interface Props {
  trace: Trace;
  columns: Columns;
  /** The button that shows the folded products. */
  unfold: ReactNode;
}

export function AnswerHeadings({ trace, columns, unfold }: Props): ReactNode {
  const { scenario, instance } = trace;
  const { profit, rho } = unitsOf(trace);
  let quantity = 'profit';
  if (!profit) quantity = rho === null ? 'loss' : 'E U';
  let where = weightsOf(scenario) ? 'under your table' : 'on unseen days';
  if (columns.heldOut > 0) where = 'on those unseen days';
  return (
    <thead>
      <tr>
        <Heading className="assumption">Assumption</Heading>
        {scenario.products.slice(0, columns.products).map(({ name }, i) => (
          <th key={i} scope="col" className="amount" title={name}>
            Order <span className="clip">{name}</span>
          </th>
        ))}
        {columns.folded > 0 && (
          <th scope="col" className="brief">
            {unfold}
          </th>
        )}
        {columns.fillRate && (
          <Heading className="brief">{isLaw(scenario) ? 'Fill rate' : 'Past fill rate'}</Heading>
        )}
        <Heading className="promise">{`Promised ${quantity}`}</Heading>
        {columns.heldOut > 0 && (
          <Heading className="refit">{`Promised without the last ${plural(columns.heldOut, 'day')}`}</Heading>
        )}
        {columns.tested && <Heading className="outcome">{`${capitalised(quantity)} ${where}`}</Heading>}
        {columns.details &&
          [instance.grid ? 'Gap on the grid' : 'Gap', 'Iterations', 'Time'].map((name) => (
            <Heading key={name} className="fact">
              {name}
            </Heading>
          ))}
      </tr>
    </thead>
  );
}
