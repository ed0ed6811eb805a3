import type { ReactNode } from 'react';
import type { Trace } from '../../../core/experiments/assemble.ts';
import type { Estimate } from '../../../core/experiments/unseen.ts';
import { formatEstimate, formatNumber } from '../../../core/format.ts';
import type { Model } from '../../../core/models.ts';
import { differences } from '../../controls/differences.ts';
import { styleOf } from '../../controls/models.ts';
import { DataTable, TableRow } from '../../kit/DataTable.tsx';
import { useHeldOut } from '../../pictures/answers/useHeldOut.ts';
import { formatAnswer } from '../../pictures/orders.ts';
import { momentOf } from '../../pictures/playback/moment.ts';

/** A model's order, promise and unseen profit. */
function useFigures(trace: Trace, model: Model): string[] {
  const run = trace.runs.find((one) => one.model === model);
  const score = useHeldOut(trace)(model);
  const best = run?.end && momentOf(run, null).answer;
  if (!best || best.upper === null)
    return Array<string>(3).fill(!run ? 'not solved' : run.end ? 'none' : '…');
  const unseen: Estimate | undefined =
    best.unseen ?? (score && { profit: score.unseen, error: score.errors.unseen });
  return [
    formatAnswer(best, 4),
    `${formatNumber(-best.upper)}${run.end?.status === 'optimal' ? '' : ' (not converged)'}`,
    unseen ? formatEstimate(unseen.profit, unseen.error) : '…',
  ];
}

function Row({ ghost, trace, model }: { ghost: Trace; trace: Trace; model: Model }): ReactNode {
  const before = useFigures(ghost, model);
  const after = useFigures(trace, model);
  const figures = after.map((now, i) =>
    now === before[i] ? (
      now
    ) : (
      <>
        {before[i]} → <b>{now}</b>
      </>
    ),
  );
  return <TableRow cells={[styleOf(model).label, ...figures]} />;
}

/** What was changed since a run was pinned, and what that did. */
export function PinnedTable({ trace, ghost }: { trace: Trace; ghost: Trace }): ReactNode {
  const changes = differences(ghost.scenario, trace.scenario).map(({ label, from, to }) =>
    from ? `${label} ${from} → ${to}` : label,
  );
  if (ghost.method !== trace.method) changes.push(`Method ${ghost.method} → ${trace.method}`);
  return (
    <section className="card pinned scrolling" aria-label="Pinned run">
      <div className="row">
        <b>{changes.length > 0 ? 'Changed since it was pinned:' : 'Pinned. Change a setting to compare.'}</b>
        <ul className="row">
          {changes.map((change, i) => (
            <li key={i}>{change}</li>
          ))}
        </ul>
      </div>
      <DataTable
        table={{
          columns: ['Model', 'Order', 'Promised profit', 'Profit on unseen days'],
          rows: trace.models.map((model) => <Row key={model} {...{ ghost, trace, model }} />),
        }}
      />
    </section>
  );
}
