import type { ReactNode } from 'react';
import type { Claim } from '../../core/experiments/claims.ts';

export function Claims({ claims, partial }: { claims: Claim[]; partial: boolean }): ReactNode {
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
    </section>
  );
}
