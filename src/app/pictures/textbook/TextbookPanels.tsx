import type { ReactNode } from 'react';
import type { Trace } from '../../../core/experiments/assemble.ts';
import { formatPercent, formatShort } from '../../../core/format.ts';
import type { Rule, Textbook } from '../../../core/newsvendor/textbook.ts';
import { clamp } from '../../../core/numerics/dense.ts';
import { useClassroom } from '../../jobs/useClassroom.ts';
import { DataTable } from '../../kit/DataTable.tsx';
import { Glossed } from '../../kit/Glossed.tsx';
import type { TraceProps } from '../props.ts';

const figure = (value: number | null): string => (value === null ? 'no limit' : formatShort(value));

/** The first product’s answer in an operations course, for a lesson that shows it alone. */
export function TextbookCard({ trace: { scenario } }: TraceProps): ReactNode {
  const answer = useClassroom(scenario)?.answers[0];
  return (
    <section className="card answer" aria-label="Textbook answer">
      <h2>
        Textbook <span className="meaning">if the law were known</span>
      </h2>
      {answer?.known.order === null && <p>Salvage covers the cost, so more is always better.</p>}
      {answer && answer.known.order !== null && (
        <>
          <p className="verdict">
            Order <b className="order">{figure(answer.known.order)}</b>
          </p>
          <p className="verdict">
            Mean profit <b className="profit">{figure(answer.known.profit)}</b>
          </p>
          <p className="meaning">
            <Glossed>{`Meets demand on at least ${formatPercent(Math.max(0, answer.fractile))} of days: the critical fractile.`}</Glossed>
          </p>
        </>
      )}
      {answer?.notes && <p className="meaning">{answer.notes.join(' ')}</p>}
    </section>
  );
}

/** With one product the table of answers has the notes. With more, it may already have said that negative demand counts as 0. */
function noteOn({ runs }: Trace, answers: Textbook[]): string {
  if (answers.length === 1) return '';
  const isSaid = runs.some(({ end }) => end?.notes.some(({ kind }) => kind === 'negative'));
  const noted = answers.filter(({ notes, scarf }) => notes && (scarf.order === null || !isSaid));
  if (noted.length === 0) return '';
  const more = noted.length > 1 ? ` (and ${noted.length - 1} more with a note)` : '';
  return `${noted[0].name}${more}: ${noted[0].notes?.join(' ')}`;
}

export function TextbookTable({ trace }: TraceProps): ReactNode {
  const rule = ({ order, profit }: Rule): string =>
    order === null ? 'none' : `${figure(order)} (${figure(profit)})`;
  const answers = useClassroom(trace.scenario)?.answers ?? [];
  const table = {
    columns: [
      'Product',
      'Critical fractile',
      'Law known: order (mean profit)',
      'Ordering the mean (mean profit)',
      'Perfect information: mean profit',
      'Scarf’s order',
      'Scarf’s promise',
    ],
    rows: answers.map(({ name, fractile, known, atMean, scarf, perfectInformation }) => [
      name,
      formatPercent(clamp(fractile, 0, 1)),
      rule(known),
      rule(atMean),
      figure(perfectInformation),
      ...[scarf.order, scarf.profit].map((value) => (value === null ? 'none' : figure(value))),
    ]),
  };
  return (
    <section className="card" aria-label="The textbook">
      <h2>The textbook</h2>
      <DataTable table={table} label="The textbook’s answers" />
      <p className="meaning">
        Each product is taken by itself, for average profit, without limits, budget or whole units. Scarf’s
        promise holds for any demand with this mean and variance. Perfect information orders each day’s demand
        exactly. {noteOn(trace, answers)}
      </p>
    </section>
  );
}
