import { memo, type ReactNode } from 'react';
import { MODELS } from '../../../core/options.ts';
import { RadiusSliders } from '../../controls/ModelControls.tsx';
import { Replications } from '../../controls/Replications.tsx';
import { ScenarioControls } from '../../controls/ScenarioControls.tsx';
import { Slider } from '../../kit/Slider.tsx';
import { SHIFT_RANGE } from '../../state/options.ts';
import { useOptions, useWorkspace } from '../../state/store.ts';
import { ChooseGamma } from './ChooseGamma.tsx';

export const CompareControls = memo(function CompareControls(): ReactNode {
  const [options, set] = useOptions('compare');
  const generated = useWorkspace(({ scenario }) => scenario.demand.kind !== 'table');
  // A Poisson law's spread follows from its mean.
  const spreads = useWorkspace(({ scenario }) => scenario.demand.kind !== 'poisson');
  const [least, most] = SHIFT_RANGE;
  const shift = (key: 'meanShift' | 'spreadShift', label: string): ReactNode => (
    <Slider
      label={label}
      meaning="% in unseen demand"
      range={[-50, 50]}
      value={options[key]}
      onChange={(value) =>
        value >= least && value <= most ? set({ [key]: value }) : `must be from ${least} to ${most}`
      }
    />
  );
  return (
    <>
      <section>
        {generated && shift('meanShift', 'Shift in mean')}
        {generated && spreads && shift('spreadShift', 'Shift in spread')}
        <Replications value={options.replications} onChange={(replications) => set({ replications })} />
        <ChooseGamma />
      </section>
      <ScenarioControls method={<RadiusSliders models={MODELS} />} />
    </>
  );
});
