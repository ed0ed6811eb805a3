import { type ReactNode, use, useState } from 'react';
import { plural } from '../../../core/format.ts';
import { infoOf } from '../../../core/models.ts';
import { DetailContext } from '../../kit/display.ts';
import { onDemand } from '../../kit/on-demand.tsx';
import type { TraceProps } from '../props.ts';
import { unitsOf } from '../units.ts';
import { adviceOn } from './advice.ts';
import { AnswerHeadings } from './AnswerHeadings.tsx';
import { columnsOf } from './columns.ts';
import { ModelRows } from './ModelRows.tsx';
import { standingOf } from './standing.ts';
import { useHeldOut } from './useHeldOut.ts';

const AllOrders = onDemand(async () => (await import('./AllOrders.tsx')).AllOrders);
const RuleRows = onDemand(async () => (await import('../textbook/RuleRows.tsx')).RuleRows);

/** From this scale of money on, a promise and its remark need a wider column. */
const LARGE_SUMS = 5e4;

export interface AnswerTableProps extends TraceProps {
  /** Replaces the plain note on an empty H2. */
  emptyH2?: ReactNode;
  /** Adds the textbook's order, Scarf's, and every order's fill rate. It is for one product. */
  withRules?: boolean;
}

/** A row for each model, as it stands at the playback position, and a sentence on how to choose. */
export function AnswerTable({ trace, position, emptyH2, withRules = false }: AnswerTableProps): ReactNode {
  const { scenario, instance } = trace;
  const [unfolded, setUnfolded] = useState(false);
  const columns = columnsOf(trace, withRules, use(DetailContext));
  const heldOutScore = useHeldOut(trace);
  const standings = trace.runs.map((run) => standingOf(run, position, heldOutScore(run.model)));
  const h1 = standings.find(({ run }) => infoOf(run.model).ellipsoid === 'mean');
  const advice = adviceOn(standings, {
    where: columns.heldOut > 0 ? `on the last ${plural(columns.heldOut, 'day')}` : 'here',
    profit: unitsOf(trace).profit,
    noise: scenario.tolerance * instance.scale,
  });
  const unfold = (
    <button className="link" aria-expanded={unfolded} onClick={() => setUnfolded(!unfolded)}>
      {unfolded ? 'fewer' : `${columns.folded} more`}
    </button>
  );
  return (
    <section className="card answer-table" aria-label="The answers">
      <table className={instance.scale > LARGE_SUMS ? 'large-sums' : undefined}>
        <AnswerHeadings trace={trace} columns={columns} unfold={unfold} />
        {standings.map((standing) => (
          <ModelRows key={standing.run.model} {...{ trace, columns, standing, h1, emptyH2 }} />
        ))}
        {withRules && <RuleRows trace={trace} columns={columns} />}
      </table>
      <p className="advice">{advice}</p>
      {unfolded && columns.folded > 0 && <AllOrders products={scenario.products} standings={standings} />}
    </section>
  );
}
