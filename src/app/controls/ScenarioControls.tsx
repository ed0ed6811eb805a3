import { memo, type ReactNode } from 'react';
import { proposeRiskTolerance } from '../../core/newsvendor/own-data.ts';
import { DEFAULTS, type FullScenario } from '../../core/newsvendor/scenario.ts';
import { Check } from '../kit/Check.tsx';
import { edit, useWorkspace } from '../state/store.ts';
import { DemandControls } from './DemandControls.tsx';
import { PARAMETERS } from './parameters.ts';
import { ParameterSlider } from './ParameterSlider.tsx';
import { ProductControls } from './ProductControls.tsx';
import { ProductTable } from './ProductTable.tsx';

const ORDER_LIMITS = ['minOrder', 'maxOrder'] as const;

const usualRiskTolerance = (scenario: FullScenario): number =>
  scenario.demand.kind === 'table' ? proposeRiskTolerance(scenario).rho : (DEFAULTS.riskTolerance ?? 0);

function MoreSettings(): ReactNode {
  const generated = useWorkspace(({ draft }) => draft.demand.kind === 'lognormal');
  const neutral = useWorkspace(({ draft }) => draft.riskTolerance === null);
  const givenMoments = useWorkspace(({ draft }) => draft.moments !== undefined);
  return (
    <details>
      <summary>More settings</summary>
      <section>
        <Check
          checked={neutral}
          onChange={(on) =>
            edit((draft) => ({ ...draft, riskTolerance: on ? null : usualRiskTolerance(draft) }))
          }
        >
          Risk-neutral: judge by the mean loss
        </Check>
        <ParameterSlider parameter={PARAMETERS.corePoints} />
        {generated && <ParameterSlider parameter={PARAMETERS.mean} placeholder="varies" />}
        <ParameterSlider
          parameter={PARAMETERS.budget}
          placeholder="none"
          onClear={() => edit((draft) => ({ ...draft, budget: undefined }))}
        />
        <b>Order limits</b>
        <ProductTable columns={ORDER_LIMITS} />
        <ParameterSlider parameter={PARAMETERS.tolerance} />
        <ParameterSlider parameter={PARAMETERS.maxIterations} />
        {givenMoments && (
          <button onClick={() => edit((draft) => ({ ...draft, moments: undefined }))}>
            Estimate the given mean and covariance instead
          </button>
        )}
      </section>
    </details>
  );
}

interface Props {
  /** Shown under the risk tolerance. */
  method?: ReactNode;
  usualMostProducts?: number;
}

/** Every setting of the scenario. Each control follows the store by itself, so a drag redraws only its own. */
export const ScenarioControls = memo(function ScenarioControls({
  method,
  usualMostProducts,
}: Props): ReactNode {
  return (
    <>
      <section>
        <ParameterSlider parameter={PARAMETERS.gamma1} />
        <ParameterSlider parameter={PARAMETERS.gamma2} />
      </section>
      <ProductControls usualMost={usualMostProducts} />
      <DemandControls />
      <section>
        <ParameterSlider parameter={PARAMETERS.riskTolerance} placeholder="neutral" />
        {method}
      </section>
      <MoreSettings />
    </>
  );
});
