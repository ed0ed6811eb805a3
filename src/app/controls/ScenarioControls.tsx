import type { ReactNode } from 'react';
import { onDemand } from '../kit/on-demand.tsx';
import { edit, useStore, useWorkspace } from '../state/store.ts';
import { PARAMETERS } from './parameters.ts';
import { ParameterSlider } from './ParameterSlider.tsx';
import { ProductTable } from './ProductTable.tsx';
import { RadiusSlider } from './RadiusSlider.tsx';
import { SampleControls, SampleSize } from './SampleControls.tsx';
import { PlainControls } from './SettingControl.tsx';
import { SettingsFold } from './SettingsFold.tsx';
import { SupportControls } from './SupportControls.tsx';

// These start folded, so the first view does without them.
const DemandControls = onDemand(async () => (await import('./DemandControls.tsx')).DemandControls);
const ProductControls = onDemand(async () => (await import('./ProductControls.tsx')).ProductControls);
const RiskControls = onDemand(async () => (await import('./RiskControls.tsx')).RiskControls);

/** What most people turn first. */
export function MainSettings(): ReactNode {
  return (
    <>
      <section>
        <ProductTable group="Main" />
      </section>
      <section>
        <RadiusSlider field="gamma1" />
        <RadiusSlider field="gamma2" />
      </section>
      <SampleSize />
      <PlainControls group="Main" />
    </>
  );
}

export function DemandFold({ children }: { children?: ReactNode }): ReactNode {
  const correlated = useWorkspace(({ draft }) => draft.demand.kind !== 'table' && draft.products.length > 1);
  const givenMoments = useWorkspace(({ draft }) => draft.moments !== undefined);
  return (
    <SettingsFold name="Demand">
      <DemandControls />
      {correlated && <ParameterSlider parameter={PARAMETERS.correlation} />}
      {children}
      <SampleControls />
      {givenMoments && (
        <button onClick={() => edit((draft) => ({ ...draft, moments: undefined }))}>
          Estimate the given mean and covariance instead
        </button>
      )}
    </SettingsFold>
  );
}

export const RiskFold = (): ReactNode => (
  <SettingsFold name="Risk">
    <RiskControls />
  </SettingsFold>
);

export function ModelsFold({ also, children }: { also?: string; children?: ReactNode }): ReactNode {
  const fixed = useStore(({ view }) => view === 'dependent');
  return (
    <SettingsFold name="Models" also={also}>
      <SupportControls fixed={fixed} />
      {children}
    </SettingsFold>
  );
}

interface Props {
  /** The view's own choice of models and method, and how that differs from the usual. */
  children?: ReactNode;
  also?: string;
  usualMostProducts?: number;
}

/** Every other setting of the scenario. Each control follows the store by itself, so a drag redraws only its own. */
export function FoldedSettings({ children, also, usualMostProducts }: Props): ReactNode {
  return (
    <>
      <SettingsFold name="Products">
        <ProductControls usualMost={usualMostProducts} />
      </SettingsFold>
      <DemandFold />
      <RiskFold />
      <ModelsFold also={also}>{children}</ModelsFold>
    </>
  );
}
