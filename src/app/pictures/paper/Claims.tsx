import type { ReactNode } from 'react';
import { judgeClaims } from '../../../core/experiments/claims.ts';
import { Announce } from '../../kit/Announce.tsx';
import type { FigureProps } from '../props.ts';

export function Claims({ data, partial }: FigureProps & { partial?: boolean }): ReactNode {
  const claims = Object.values(judgeClaims(data));
  return (
    <section className="card" aria-label="The paper’s claims">
      <h2>
        The paper’s claims{' '}
        <span className="meaning">
          judged from {partial ? 'the points that are in so far' : 'this run’s numbers'}
        </span>
      </h2>
      <ul className="claims">
        {claims.map(({ claim, verdict, figure, evidence }) => (
          <li key={claim}>
            <b className={`verdict-tag ${verdict}`}>{verdict}</b> <b>{claim}</b>
            <p className="meaning">
              {figure}. {evidence}
            </p>
          </li>
        ))}
      </ul>
      <Announce text={partial ? '' : claims.map(({ claim, verdict }) => `${claim}: ${verdict}.`).join(' ')} />
    </section>
  );
}
