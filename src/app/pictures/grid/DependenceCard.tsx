import { type ReactNode, use, useMemo } from 'react';
import type { Run, Trace } from '../../../core/experiments/assemble.ts';
import type { Dependence } from '../../../core/experiments/dependence.ts';
import { formatNumber, formatShort, roundUp } from '../../../core/format.ts';
import type { BeyondGrid } from '../../../core/problem/beyond-grid.ts';
import { useJob } from '../../jobs/useJob.ts';
import { DetailContext } from '../../kit/display.ts';
import { Glossed } from '../../kit/Glossed.tsx';
import { formatOrder } from '../orders.ts';

function Ignoring({ naive, best }: { naive: Dependence['naive']; best: number }): ReactNode {
  if (!naive) return <p>For α = 0 there is no certified order to compare with.</p>;
  const { order, promised, loss } = naive;
  return (
    <p>
      Taking α = 0, you would order about{' '}
      <b>
        {order
          .slice(0, 4)
          .map((amount) => formatShort(amount, 2))
          .join(', ')}
        {order.length > 4 && ', …'}
      </b>{' '}
      and expect {formatNumber(-promised)}.{' '}
      {loss === null ? (
        'Under the true α its set is empty, so it is excluded.'
      ) : (
        <>
          Under the true α it promises <b>{formatNumber(-loss)}</b>, which is{' '}
          {loss - best > 1e-7 * Math.abs(best) ? (
            <b>{formatNumber(loss - best, 3)} less than the order found.</b>
          ) : (
            'no less than the order found.'
          )}
        </>
      )}
    </p>
  );
}

function Beyond({ lower, best, onGrid }: BeyondGrid & { onGrid: number }): ReactNode {
  return (
    <p>
      <b>Off the grid</b> but within the limits, no order promises over{' '}
      <b>{formatShort(roundUp(Math.max(0, onGrid - lower)))} more</b>
      {best &&
        best.loss < onGrid &&
        `; ordering ${formatOrder(best.order)} promises ${formatNumber(-best.loss)}`}
      .
    </p>
  );
}

/** What lies beyond the grid, the price of ignoring the dependence, and Slater's condition at the answer. */
export function DependenceCard({ trace: { scenario }, run }: { trace: Trace; run: Run }): ReactNode {
  const best = run.end?.best;
  const { output, trouble } = useJob(
    'dependence',
    useMemo(
      () => (best ? { scenario, model: run.model, order: best.x, loss: best.upper } : null),
      [scenario, run.model, best],
    ),
  );
  const detailed = use(DetailContext);
  const found = best ? output?.result : undefined;
  return (
    <section className="card answer dependence" aria-label="Ignoring the dependence">
      <h2>How good is this answer?</h2>
      {!run.end && <p className="meaning">Worked out once the run has ended.</p>}
      {run.end && !best && <p>There is no answer to compare with.</p>}
      {trouble && 'message' in trouble && (
        <p className="warning">It could not be worked out: {trouble.message}</p>
      )}
      {found && output && (
        <>
          {found.beyond && <Beyond {...found.beyond} onGrid={output.input.loss} />}
          <Ignoring naive={found.naive} best={output.input.loss} />
          {(detailed || found.margin <= 0) && (
            <p>
              <b>
                <Glossed>Slater’s condition</Glossed> {found.margin > 0 ? 'holds' : 'is not met'}
              </b>{' '}
              at the answer:{' '}
              {found.margin > 0
                ? `γ₁ and γ₂ could both shrink by ${Math.floor(1000 * found.margin) / 10 || 'under 0.1'}% before its set is empty.`
                : 'its set has no room inside (margin 0).'}
            </p>
          )}
        </>
      )}
    </section>
  );
}
