import type { ReactNode } from 'react';
import {
  byCount,
  type Cell,
  type Measure,
  type PaperModel,
  TABLE_NUMBERS,
  tableOf,
} from '../../../core/experiments/figures.ts';
import { PUBLISHED, PUBLISHED_COUNTS } from '../../../core/experiments/published.ts';
import { formatNumber, formatShort, plural } from '../../../core/format.ts';
import { attitudeOf } from '../../../core/problem/attitudes/registry.ts';
import { toCsv } from '../../../files/csv.ts';
import { toLatex } from '../../../files/latex.ts';
import { styleOf } from '../../controls/models.ts';
import { useCaption } from '../../kit/caption.ts';
import { DataTable } from '../../kit/DataTable.tsx';
import { saveCsv, saveFile } from '../../kit/save.ts';
import type { FigureProps } from '../props.ts';
import { unitsFor } from '../units.ts';
import { departuresOf } from './departures.ts';

/** Plain LaTeX stops at these. */
const SPELT: Record<string, string> = { γ: 'gamma', '₁': '1', '₂': '2', ρ: 'rho', α: 'alpha', '×': 'x' };

const FORMATS: [Measure, (value: number) => string][] = [
  ['seconds', (value) => formatNumber(value, 2)],
  ['iterations', formatShort],
  ['value', formatNumber],
];

export function PaperTable({ plan, data, model, published }: FigureProps & { model: PaperModel }): ReactNode {
  const number = TABLE_NUMBERS[model];
  const { label } = styleOf(model);
  const units = unitsFor(attitudeOf(plan.scenario), data.rho !== null).title;
  const settings = useCaption();
  const cells = byCount(data, model);
  const late = cells.filter(({ converged }) => !converged).map(({ n }) => n);
  const caveat = late.length > 0 ? ` Not converged at n = ${late.join(', ')}.` : '';
  const caption = `The performance of ${label} by the ${plan.method} method, over ${plural(plan.replications, 'sample')}. Value: ${units}. A dash marks an empty set or a point not computed.${caveat}`;

  function entry(
    { n, measures, empty }: Cell,
    measure: Measure,
    format: (value: number) => string,
  ): ReactNode {
    const printed = PUBLISHED[model][measure][PUBLISHED_COUNTS.indexOf(n)];
    return (
      <>
        {measures ? format(measures[measure].mean) : empty ? 'empty' : '…'}
        {published && printed !== undefined && <span className="meaning"> [{printed}]</span>}
      </>
    );
  }
  const rows = cells.map((cell) => [
    cell.n,
    ...FORMATS.map(([measure, format]) => entry(cell, measure, format)),
  ]);

  return (
    <section className="card" aria-label={`Table ${number}`}>
      <div className="row">
        <h2 className="grow">
          Table {number}. The performance of {label}
        </h2>
        <button onClick={() => saveCsv(`table${number}.csv`, toCsv(tableOf(data, model), settings()))}>
          CSV
        </button>
        <button
          onClick={() =>
            saveFile(
              `table${number}.tex`,
              new Blob([
                toLatex(
                  tableOf(data, model),
                  `${caption} ${settings().replace(/[γ₁₂ρα×]/g, (sign) => SPELT[sign])}`.trim(),
                ),
              ]),
            )
          }
        >
          LaTeX
        </button>
      </div>
      <DataTable table={{ columns: ['n', 'Seconds', 'Iterations', units], rows }} />
      <p className="meaning">
        {published &&
          `In brackets: as published${departuresOf(plan) ? ', at other settings than these' : ''}.`}
        {caveat}
      </p>
    </section>
  );
}
