import type { CSSProperties, ReactNode } from 'react';
import type { Trace } from '../../../core/experiments/assemble.ts';
import type { Verdict } from '../../../core/experiments/outcome.ts';
import type { ModelStyle } from '../../controls/models.ts';
import { Glossed } from '../../kit/Glossed.tsx';
import { onDemand } from '../../kit/on-demand.tsx';
import { type Columns, countOf } from './columns.ts';
import { promiseInWords, type Test, unseenInWords } from './standing.ts';

const FillRate = onDemand(async () => (await import('./FillRate.tsx')).FillRate);

const VERDICTS: Record<Verdict, ReactNode> = {
  kept: <small className="kept">✓ promise kept</small>,
  broken: <small className="warning">✗ promise broken</small>,
  close: <small>too close to call</small>,
};

interface Props extends Pick<ModelStyle, 'label' | 'meaning' | 'colour'> {
  trace: Trace;
  columns: Columns;
  order?: number[];
  amounts: string[];
  promise?: string;
  /** A few words beside the promise. */
  remark?: string;
  test?: Test;
  verdict?: Verdict;
  /** The gap, the iterations and the time. */
  facts?: string[];
  /** Stands in place of all the numbers. */
  instead?: ReactNode;
  /** Notes, which go under the numbers. */
  children?: ReactNode;
}

function Numbers(props: Props): ReactNode {
  const { trace, columns, order, amounts, promise, remark, test, verdict, facts = ['', '', ''] } = props;
  return (
    <>
      {Array.from({ length: columns.products }, (_, i) => (
        <td key={i} className="amount">
          <b className="order">{amounts[i]}</b>
        </td>
      ))}
      {columns.folded > 0 && <td className="brief">…</td>}
      {columns.fillRate && (
        <td className="brief">{order && <FillRate demand={trace.scenario.demand} order={order[0]} />}</td>
      )}
      <td className="promise">
        {promise && <b className="profit">{promise}</b>} <small>{remark}</small>
      </td>
      {columns.heldOut > 0 && (
        <td className="refit">{test && verdict && promiseInWords(trace, test.promised)}</td>
      )}
      {columns.tested && (
        <td className="outcome">
          {test && <b>{unseenInWords(trace, test)}</b>} {verdict && VERDICTS[verdict]}
        </td>
      )}
      {columns.details &&
        facts.map((fact, i) => (
          <td key={i} className="fact">
            {fact}
          </td>
        ))}
    </>
  );
}

/** The rows that one model or rule has in the table of answers. */
export function AnswerRows(props: Props): ReactNode {
  const { label, meaning, colour, columns, instead, children } = props;
  return (
    <tbody aria-label={`${label} answer`} style={{ '--model': colour } as CSSProperties}>
      <tr>
        <th scope="row" className="assumption">
          <b>
            <Glossed>{label}</Glossed>
          </b>{' '}
          <span className="assumes">assumes</span> {meaning}
        </th>
        {instead ? (
          <td className="instead" colSpan={countOf(columns) - 1}>
            {instead}
          </td>
        ) : (
          <Numbers {...props} />
        )}
      </tr>
      {children && (
        <tr>
          <td className="basis" colSpan={countOf(columns)}>
            {children}
          </td>
        </tr>
      )}
    </tbody>
  );
}
