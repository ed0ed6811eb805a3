import { type ReactNode, use } from 'react';
import { judgeClaims } from '../../../core/experiments/claims.ts';
import { Announce } from '../../kit/Announce.tsx';
import { DetailContext } from '../../kit/display.ts';
import type { FigureProps } from '../props.ts';
import { departuresOf } from './departures.ts';

export function Claims({ plan, data, partial }: FigureProps): ReactNode {
  const claims = Object.values(judgeClaims(data));
  const detailed = use(DetailContext);
  const departures = departuresOf(plan);
  return (
    <section className="card" aria-label="The paper’s claims">
      <h2>
        The paper’s claims{' '}
        <span className="meaning">
          judged from {partial ? 'the points that are in so far' : 'this run’s numbers'}
        </span>
      </h2>
      {departures && (
        <p className="question">
          <b>These are not the paper’s settings</b> ({departures}), so a verdict here says nothing for or
          against the paper.
        </p>
      )}
      <ul className="claims">
        {claims.map(({ claim, verdict, figure, evidence }) => (
          <li key={claim}>
            <b className={`verdict-tag ${verdict}`}>{verdict}</b> <b>{claim}</b>{' '}
            {detailed ? (
              <p className="meaning">
                {figure}. {evidence}
              </p>
            ) : (
              <span className="meaning">{figure}</span>
            )}
          </li>
        ))}
      </ul>
      <Announce text={partial ? '' : claims.map(({ claim, verdict }) => `${claim}: ${verdict}.`).join(' ')} />
    </section>
  );
}
