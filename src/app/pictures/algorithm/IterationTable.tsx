import type { ReactNode } from 'react';
import { capitalised, formatNumber } from '../../../core/format.ts';
import { styleOf } from '../../controls/models.ts';
import { DataTable, TableRow } from '../../kit/DataTable.tsx';
import { rove } from '../../kit/rove.ts';
import { formatOrder } from '../orders.ts';
import { momentOf } from '../playback/moment.ts';
import type { RunProps } from '../props.ts';
import { boundNames, algorithmUnitsOf } from '../units.ts';

/** The table shows this many iterations around the present one, and moves with the playback. */
const WINDOW = 10;

export function IterationTable({
  trace,
  run,
  position,
  onSeek,
}: RunProps & { onSeek?(position: number): void }): ReactNode {
  const { moved, answered, best } = momentOf(run, position);
  const units = algorithmUnitsOf(trace);
  const { tried, hoped } = boundNames(units);
  const from = Math.max(0, Math.min(moved.length - WINDOW + 2, run.steps.length - WINDOW));
  const value = (loss: number | null): string =>
    loss === null ? 'empty set' : loss > -Infinity ? formatNumber(units.of(loss), 5) : '–';
  const rows = run.steps.slice(from, from + WINDOW).map((step, row) => (
    <TableRow
      key={row}
      current={step.k === moved.length}
      cells={[
        <button
          className="link"
          aria-label={`Go to iteration ${step.k}`}
          disabled={!onSeek}
          tabIndex={row === 0 ? 0 : -1}
          onClick={() => onSeek?.(2 * step.k - 1)}
        >
          {step.k}
        </button>,
        step.k <= moved.length && `${step === best ? '★ ' : ''}${formatOrder(step.x, 3)}`,
        step.k <= moved.length && value(step.lower),
        step.k <= answered.length && value(step.upper),
      ]}
    />
  ));
  return (
    <section className="card" aria-label="Iterations">
      <h2>
        Iterations ({styleOf(run.model).label}) <span className="meaning">★ marks the best order so far</span>
      </h2>
      <DataTable
        table={{
          columns: ['k', 'Order', capitalised(hoped), capitalised(tried)],
          rows,
          bodyProps: rove('tr', 'button'),
        }}
      />
    </section>
  );
}
