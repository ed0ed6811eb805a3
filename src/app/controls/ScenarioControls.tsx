import { memo, type ReactNode } from 'react';
import { edit, useWorkspace } from '../state/store.ts';
import { DemandControls } from './DemandControls.tsx';
import { GammaSliders } from './GammaSliders.tsx';
import { PARAMETERS } from './parameters.ts';
import { ParameterSlider } from './ParameterSlider.tsx';
import { ProductControls } from './ProductControls.tsx';
import { ProductTable } from './ProductTable.tsx';
import { RiskControls } from './RiskControls.tsx';
import { SampleControls } from './SampleControls.tsx';

const ORDER_LIMITS = ['minOrder', 'maxOrder'] as const;

function MoreSettings(): ReactNode {
  const correlated = useWorkspace(({ draft }) => draft.demand.kind !== 'table' && draft.products.length > 1);
  const givenMoments = useWorkspace(({ draft }) => draft.moments !== undefined);
  return (
    <details>
      <summary>More settings</summary>
      <section>
        <ParameterSlider parameter={PARAMETERS.corePoints} />
        {correlated && <ParameterSlider parameter={PARAMETERS.correlation} />}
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
  /** Shown last, above the settings that fold away. */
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
      <GammaSliders />
      <ProductControls usualMost={usualMostProducts} />
      <DemandControls />
      <RiskControls />
      <SampleControls />
      {method && <section>{method}</section>}
      <MoreSettings />
    </>
  );
});
