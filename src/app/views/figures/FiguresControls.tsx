import { memo, type ReactNode } from 'react';
import { LIMITS } from '../../../core/options.ts';
import { DemandControls } from '../../controls/DemandControls.tsx';
import { MethodChoice } from '../../controls/MethodChoice.tsx';
import { PARAMETERS } from '../../controls/parameters.ts';
import { ParameterSlider } from '../../controls/ParameterSlider.tsx';
import { Replications } from '../../controls/Replications.tsx';
import { SampleControls } from '../../controls/SampleControls.tsx';
import { Check } from '../../kit/Check.tsx';
import { ListField } from '../../kit/ListField.tsx';
import { useOptions, useWorkspace } from '../../state/store.ts';

export const FiguresControls = memo(function FiguresControls(): ReactNode {
  const [options, set] = useOptions('figures');
  const generated = useWorkspace(({ scenario }) => scenario.demand.kind !== 'table');
  return (
    <>
      <section>
        <Check checked={options.published} onChange={(published) => set({ published })}>
          Overlay the published numbers
        </Check>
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
        <MethodChoice value={options.method} onChange={(method) => set({ method })} />
      </section>
      <section>
        <ParameterSlider parameter={PARAMETERS.gamma1} />
        <ParameterSlider parameter={PARAMETERS.gamma2} />
        <ParameterSlider parameter={PARAMETERS.corePoints} />
      </section>
      {generated && <DemandControls />}
      {generated && <SampleControls />}
    </>
  );
});
