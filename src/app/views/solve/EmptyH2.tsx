import type { ReactNode } from 'react';
import { REMEDY_SHARE } from '../../../core/ambiguity/admission.ts';
import type { Trace } from '../../../core/experiments/assemble.ts';
import { formatPercent, formatShort } from '../../../core/format.ts';
import { paperScenario } from '../../../core/newsvendor/paper.ts';
import { allowAnyDemand } from '../../controls/SupportControls.tsx';
import { edit } from '../../state/store.ts';

const { corePoints } = paperScenario();

/** Why H2 is empty, with the paper's remedy and ours. */
export function EmptyH2({ trace: { scenario, instance } }: { trace: Trace }): ReactNode {
  const { admission } = instance;
  const widen = (gamma: number): void =>
    edit((draft) => ({
      ...draft,
      gamma1: Math.max(draft.gamma1, gamma),
      gamma2: Math.max(draft.gamma2, gamma),
    }));
  return (
    <>
      <p>
        <b>The set is empty:</b> no past day lies inside the ellipse of size min(γ₁, γ₂) ={' '}
        {formatShort(Math.min(scenario.gamma1, scenario.gamma2))}.{' '}
        {admission ? (
          <>
            The smallest γ that admits a point is <b>{formatShort(admission.first)}</b>.
          </>
        ) : (
          'Every day is outside the range of the given covariance.'
        )}
      </p>
      <div className="row">
        <button onClick={() => allowAnyDemand(true)}>Allow any demand</button>
        {admission && (
          <button onClick={() => widen(admission.share)}>
            Widen γ to {formatShort(admission.share)} ({formatPercent(REMEDY_SHARE)} of days)
          </button>
        )}
        <button onClick={() => edit((draft) => ({ ...draft, corePoints }))}>
          Add {corePoints} core points
        </button>
      </div>
    </>
  );
}
