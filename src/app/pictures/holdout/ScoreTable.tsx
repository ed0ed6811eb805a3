import type { ReactNode } from 'react';
import type { Holdout } from '../../../core/experiments/holdout.ts';
import { formatNumber } from '../../../core/format.ts';
import { styleOf } from '../models.ts';
import { formatOrder } from '../orders.ts';

const COLUMNS = {
  promised: 'Promised',
  realised: 'Realised',
  mean: 'Mean profit',
  worst: 'Worst 5%',
} as const;

export function ScoreTable({ holdout }: { holdout: Holdout }): ReactNode {
  return (
    <div className="card scrolling scores" role="group" aria-label="Scores" tabIndex={0}>
      <table className="data">
        <thead>
          <tr>
            <th className="text">Model</th>
            {['Order', ...Object.values(COLUMNS)].map((heading) => (
              <th key={heading}>{heading}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {holdout.fits.map(({ model, score, why }) => {
            const { label, colour, meaning } = styleOf(model);
            return (
              <tr key={model}>
                <th scope="row" className="text" style={{ color: colour }}>
                  {label} <span className="meaning">{meaning}</span>{' '}
                  {score?.converged === false && <span className="warning">(not converged)</span>}
                </th>
                {score ? (
                  <>
                    <td title={formatOrder(score.order)}>{formatOrder(score.order, 3)}</td>
                    {(Object.keys(COLUMNS) as (keyof typeof COLUMNS)[]).map((key) => (
                      <td key={key}>{formatNumber(score[key])}</td>
                    ))}
                  </>
                ) : (
                  <td colSpan={5} className="text meaning">
                    {why}
                  </td>
                )}
              </tr>
            );
          })}
        </tbody>
      </table>
    </div>
  );
}
