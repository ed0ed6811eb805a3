import type { ReactNode } from 'react';
import type { Holdout } from '../../../core/experiments/holdout.ts';
import { formatEstimate } from '../../../core/format.ts';
import { Glossed } from '../../kit/Glossed.tsx';
import { Orders } from '../answers/Orders.tsx';
import { knownAmounts } from '../orders.ts';
import { styleOf } from '../models.ts';

const COLUMNS = {
  promised: 'Promised',
  unseen: 'Realised',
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
            <th className="text">Order</th>
            {Object.values(COLUMNS).map((heading) => (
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
                  <Glossed>{label}</Glossed> <span className="meaning">{meaning}</span>{' '}
                  {score?.converged === false && <span className="warning">(not converged)</span>}
                </th>
                {score ? (
                  <>
                    <td className="text">
                      <Orders
                        names={holdout.names}
                        amounts={knownAmounts(score.order, score.doubt)}
                        most={2}
                      />
                    </td>
                    {(Object.keys(COLUMNS) as (keyof typeof COLUMNS)[]).map((key) => (
                      <td key={key}>
                        {formatEstimate(score[key], key === 'promised' ? 0 : score.errors[key])}
                      </td>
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
