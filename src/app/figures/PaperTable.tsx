import type { ReactNode } from 'react';
import {
  byCount,
  type Cell,
  type FigureData,
  type FigurePlan,
  type Measure,
  type PaperModel,
  TABLE_NUMBERS,
  tableOf,
} from '../../core/experiments/figures.ts';
import { PUBLISHED, PUBLISHED_COUNTS } from '../../core/experiments/published.ts';
import { formatNumber, formatShort, plural } from '../../core/format.ts';
import { toCsv } from '../../files/csv.ts';
import { toLatex } from '../../files/latex.ts';
import { styleOf } from '../shared/models.ts';
import { saveCsv, saveFile } from '../shared/save.ts';
import { unitsFor } from '../shared/units.ts';

const FORMATS: [Measure, (value: number) => string][] = [
  ['seconds', (value) => formatNumber(value, 2)],
  ['iterations', formatShort],
  ['value', formatNumber],
];

interface Props {
  plan: FigurePlan;
  data: FigureData;
  model: PaperModel;
  published: boolean;
}

export function PaperTable({ plan, data, model, published }: Props): ReactNode {
  const [number, { label }] = [TABLE_NUMBERS[model], styleOf(model)];
  const units = unitsFor(plan.rho, data.rho !== null).title;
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
      <td key={measure}>
        {measures ? format(measures[measure].mean) : empty ? 'empty' : '…'}
        {published && printed !== undefined && <span className="meaning"> [{printed}]</span>}
      </td>
    );
  }

  return (
    <section className="card" aria-label={`Table ${number}`}>
      <div className="row">
        <h2 className="grow">
          Table {number}. The performance of {label}
        </h2>
        <button onClick={() => saveCsv(`table${number}.csv`, toCsv(tableOf(data, model)))}>CSV</button>
        <button
          onClick={() => saveFile(`table${number}.tex`, new Blob([toLatex(tableOf(data, model), caption)]))}
        >
          LaTeX
        </button>
      </div>
      <table className="data">
        <thead>
          <tr>
            {['n', 'Seconds', 'Iterations', units].map((heading) => (
              <th key={heading}>{heading}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {cells.map((cell) => (
            <tr key={cell.n}>
              <th scope="row">{cell.n}</th>
              {FORMATS.map(([measure, format]) => entry(cell, measure, format))}
            </tr>
          ))}
        </tbody>
      </table>
      <p className="meaning">
        {published && 'In brackets: as published.'}
        {caveat}
      </p>
    </section>
  );
}
