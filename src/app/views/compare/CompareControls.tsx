import { memo, type ReactNode } from 'react';
import { isLaw, trainingSize } from '../../../core/experiments/split.ts';
import { LIMITS } from '../../../core/limits.ts';
import { infoOf, MODELS } from '../../../core/models.ts';
import { MethodChoice } from '../../controls/MethodChoice.tsx';
import { RadiusSliders } from '../../controls/ModelControls.tsx';
import { PARAMETERS } from '../../controls/parameters.ts';
import { ProductTable } from '../../controls/ProductTable.tsx';
import { RadiusSlider } from '../../controls/RadiusSlider.tsx';
import { SampleSize } from '../../controls/SampleControls.tsx';
import { Select } from '../../kit/Choice.tsx';
import { Replications } from '../../controls/Replications.tsx';
import { FoldedSettings } from '../../controls/ScenarioControls.tsx';
import { Slider } from '../../kit/Slider.tsx';
import { SHIFT_RANGE } from '../../state/options.ts';
import { update, useOptions, useWorkspace } from '../../state/store.ts';
import { useComparison } from './useComparison.ts';

const CURVES = MODELS.flatMap((model) => infoOf(model).radii.map((radius) => [model, radius] as const));

export const CompareControls = memo(function CompareControls(): ReactNode {
  const [options, set] = useOptions('compare');
  const method = useWorkspace((state) => state.method);
  const generated = useWorkspace(({ scenario }) => scenario.demand.kind !== 'table');
  // A Poisson law's spread follows from its mean.
  const spreads = useWorkspace(({ scenario }) => scenario.demand.kind !== 'poisson');
  const {
    setting: { scenario, model, field, days },
    models,
  } = useComparison();
  const own = trainingSize(scenario);
  const most = isLaw(scenario)
    ? Math.floor(Math.min(LIMITS.rows, LIMITS.cells / scenario.products.length))
    : own;
  const [lowest, highest] = SHIFT_RANGE;
  const shift = (key: 'meanShift' | 'spreadShift', label: string): ReactNode => (
    <Slider
      label={label}
      meaning="%, on unseen days"
      range={[-50, 50]}
      value={options[key]}
      onChange={(value) =>
        value >= lowest && value <= highest ? set({ [key]: value }) : `must be from ${lowest} to ${highest}`
      }
    />
  );
  return (
    <>
      <section>
        <Select
          label="Model and radius"
          value={`${model} ${field}`}
          options={CURVES.map(([one, radius]) => [
            `${one} ${radius}`,
            infoOf(one).radii.length > 1
              ? `${infoOf(one).name}: ${PARAMETERS[radius].label}`
              : infoOf(one).name,
          ])}
          onChange={(key) => {
            const [one, radius] = CURVES.find((curve) => curve.join(' ') === key) ?? CURVES[0];
            set({ model: one, radius: radius === infoOf(one).radii[0] ? undefined : radius });
          }}
        />
        <RadiusSlider field={field} />
      </section>
      <SampleSize />
      <section>
        {!generated && (
          <Slider
            label="Sample size"
            meaning="days drawn from your table"
            integer
            range={[Math.min(5, own), Math.max(2, own)]}
            value={days ?? own}
            onChange={(value) =>
              Number.isInteger(value) && value >= 1 && value <= most
                ? set({ days: value })
                : `must be a whole number from 1 to ${most}`
            }
          />
        )}
        {generated && shift('meanShift', 'Shift in mean')}
        {generated && spreads && shift('spreadShift', 'Shift in spread')}
      </section>
      <section>
        <ProductTable group="Main" />
      </section>
      <FoldedSettings>
        <RadiusSliders models={models} shown={[field]} />
        <MethodChoice value={method} onChange={(next) => update({ method: next, position: null })} />
        <Replications value={options.replications} onChange={(replications) => set({ replications })} />
      </FoldedSettings>
    </>
  );
});
