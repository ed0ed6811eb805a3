import { memo, type ReactNode } from 'react';
import { LIMITS } from '../../../core/limits.ts';
import { MethodChoice } from '../../controls/MethodChoice.tsx';
import { ModelControls, unusual } from '../../controls/ModelControls.tsx';
import { FoldedSettings, MainSettings } from '../../controls/ScenarioControls.tsx';
import { UnitsSwitch } from '../../controls/UnitsSwitch.tsx';
import { Select } from '../../kit/Choice.tsx';
import { Fold } from '../../kit/Fold.tsx';
import { NumberField } from '../../kit/NumberField.tsx';
import { OPENING, useOptions, useWorkspace } from '../../state/store.ts';
import { explored } from './sweepable.ts';

const AXES = {
  sweep: { label: 'Sweep', key: 'ends' },
  across: { label: 'Map across', key: 'acrossEnds' },
  up: { label: 'Map up', key: 'upEnds' },
} as const;

export const ExploreControls = memo(function ExploreControls(): ReactNode {
  const [options, set] = useOptions('explore');
  const scenario = useWorkspace((state) => state.scenario);
  const models = useWorkspace((state) => state.models);
  const { offered, spans } = explored(scenario, models, options);

  function axis(name: keyof typeof AXES): ReactNode {
    const { label, key } = AXES[name];
    const { parameter, ends } = spans[name];
    const end = (word: string, i: number): ReactNode => (
      <NumberField
        label={`${label} ${word}`}
        value={ends[i]}
        onChange={(value) =>
          Math.abs(value) <= LIMITS.magnitude
            ? set({ [name]: parameter.field, [key]: ends.with(i, value) })
            : `must be at most ${LIMITS.magnitude}`
        }
      />
    );
    return (
      <>
        <div className="row">
          <b>{label}</b>
          <Select
            label={label}
            value={parameter.field}
            options={offered[name].map((one) => [one.field, one.label])}
            onChange={(field) => set({ [name]: field, [key]: null })}
          />
        </div>
        <div className="field pair">
          <span>From, to</span>
          {end('from', 0)}
          {end('to', 1)}
        </div>
      </>
    );
  }

  return (
    <>
      <section>{axis('sweep')}</section>
      <Fold name="Map" note={`${spans.across.parameter.label} and ${spans.up.parameter.label}`}>
        {axis('across')}
        {axis('up')}
      </Fold>
      <MainSettings />
      <FoldedSettings also={unusual(models, options.method, OPENING.options.explore.method)}>
        <ModelControls />
        <MethodChoice value={options.method} onChange={(method) => set({ method })} />
        <UnitsSwitch view="explore" />
      </FoldedSettings>
    </>
  );
});
