import type { ReactNode } from 'react';
import { sparse } from '../../../core/distribution.ts';
import { isLaw } from '../../../core/experiments/split.ts';
import { formatPercent, formatShort } from '../../../core/format.ts';
import { LIMITS } from '../../../core/limits.ts';
import { hasAdversary } from '../../../core/models.ts';
import { marginalOf } from '../../../core/newsvendor/demand.ts';
import { type Service, serviceOn, serviceUnder } from '../../../core/newsvendor/service.ts';
import { styleOf } from '../../controls/models.ts';
import { DataTable } from '../../kit/DataTable.tsx';
import { Glossed } from '../../kit/Glossed.tsx';
import { NumberField } from '../../kit/NumberField.tsx';
import { pastShares, sceneOf } from '../adversary/scene.ts';
import type { HeldProps } from '../props.ts';
import { useProductChoice } from '../useProductChoice.tsx';

const cells = ({ fillRate, inStock, lost, leftover }: Service): string[] => [
  formatPercent(fillRate),
  formatPercent(inStock),
  formatShort(lost, 3),
  formatShort(leftover, 3),
];

/** How well the order on show serves demand. */
export function ServicePanel({
  trace,
  run,
  position,
  scene = sceneOf(trace, run, position),
  drag,
}: HeldProps): ReactNode {
  const { scenario, instance } = trace;
  const [i, productChoice] = useProductChoice(scenario.products);
  const { label } = styleOf(run.model);
  const { exchange } = scene;
  const order = exchange?.order;
  const law = isLaw(scenario) && !instance.dependent ? marginalOf(scenario, i) : undefined;
  const rows = order && [
    ...(law ? [['The true law', ...cells(serviceUnder(law.drawn ?? law, order[i]))]] : []),
    ['The past days', ...cells(serviceOn(sparse(pastShares(trace)), instance.support, order)[i])],
    ...(exchange?.distribution && hasAdversary(run.model)
      ? [
          [
            `${label}’s worst case for profit`,
            ...cells(serviceOn(exchange.distribution, instance.support, order)[i]),
          ],
        ]
      : []),
  ];
  return (
    <section className="card service" aria-label="Service">
      <div className="row">
        <h2 className="grow">Service ({exchange?.own ? 'your order' : label})</h2>
        {productChoice}
        {order && drag && (
          <NumberField
            label="Order to measure"
            value={drag.own ? drag.order[i] : Number(order[i].toPrecision(4))}
            onChange={(amount) =>
              amount >= 0 && amount <= LIMITS.magnitude
                ? drag.onMove(drag.order.with(i, amount))
                : 'must be 0 or more'
            }
          />
        )}
      </div>
      {rows ? (
        <DataTable
          label="Service measures"
          table={{
            columns: [
              `Ordering ${exchange.amounts[i]}, under`,
              'Fill rate',
              'In stock',
              'Lost sales',
              'Leftovers',
            ],
            rows,
          }}
        />
      ) : (
        <p>There is no order to measure.</p>
      )}
      <p className="meaning">
        <Glossed>
          The fill rate is the share of demand that is met; in stock is the share of days without a lost sale.
          The other two are units a day.
        </Glossed>{' '}
        {hasAdversary(run.model) &&
          'The adversary aims at profit, so service could be worse than in its row.'}
      </p>
    </section>
  );
}
