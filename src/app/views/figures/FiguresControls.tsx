import { memo, type ReactNode } from 'react';
import { LIMITS } from '../../../core/limits.ts';
import { MethodChoice } from '../../controls/MethodChoice.tsx';
import { PARAMETERS } from '../../controls/parameters.ts';
import { ParameterSlider } from '../../controls/ParameterSlider.tsx';
import { Replications } from '../../controls/Replications.tsx';
import { SampleSize } from '../../controls/SampleControls.tsx';
import { DemandFold, ModelsFold, RiskFold } from '../../controls/ScenarioControls.tsx';
import { Check } from '../../kit/Check.tsx';
import { Fold } from '../../kit/Fold.tsx';
import { ListField } from '../../kit/ListField.tsx';
import { OPENING, useOptions, useWorkspace } from '../../state/store.ts';
import { FigurePrices } from './FigurePrices.tsx';

export const FiguresControls = memo(function FiguresControls(): ReactNode {
  const [options, set] = useOptions('figures');
  const generated = useWorkspace(({ scenario }) => scenario.demand.kind !== 'table');
  return (
    <>
      <section>
        <Check checked={options.published} onChange={(published) => set({ published })}>
          Overlay the published numbers
        </Check>
      </section>
      <FigurePrices />
      <section>
        <ParameterSlider parameter={PARAMETERS.gamma1} />
        <ParameterSlider parameter={PARAMETERS.gamma2} />
      </section>
      <RiskFold />
      <Fold
        name="Points"
        note={[
          `n = ${options.counts.join(', ')}`,
          options.replications > 1 && `${options.replications} samples each`,
        ]
          .filter(Boolean)
          .join('; ')}
      >
        <ListField
          label="Numbers of products"
          meaning="n"
          values={options.counts}
          most={LIMITS.products}
          onChange={(counts) => set({ counts })}
        />
        <ListField
          label="Sample sizes"
          meaning="for Figures 4 and 5"
          values={options.sizes}
          most={LIMITS.rows}
          onChange={(sizes) => set({ sizes })}
        />
        <Replications value={options.replications} onChange={(replications) => set({ replications })} />
        <SampleSize />
      </Fold>
      {generated && <DemandFold />}
      <ModelsFold also={options.method === OPENING.options.figures.method ? undefined : options.method}>
        <MethodChoice value={options.method} onChange={(method) => set({ method })} />
      </ModelsFold>
    </>
  );
});
