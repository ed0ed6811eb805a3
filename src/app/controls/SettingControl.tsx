import type { ReactNode } from 'react';
import { PLAIN_SETTINGS, SCENARIO_SETTINGS } from '../../core/settings/scenario-settings.ts';
import type { Group, Setting } from '../../core/settings/setting.ts';
import { Choice } from '../kit/Choice.tsx';
import { edit, useWorkspace } from '../state/store.ts';
import type { ChoiceKey } from './differences.ts';
import { PARAMETERS, type ScenarioSlider } from './parameters.ts';
import { ParameterSlider } from './ParameterSlider.tsx';

/** Controls that are made from a setting's description alone. */

/** The first choice is what the setting's absence means, so it is stored as absent. */
export function SettingChoice({ name }: { name: ChoiceKey }): ReactNode {
  const { label, choices = [] }: Setting = SCENARIO_SETTINGS[name];
  const [[usual]] = choices;
  return (
    <Choice
      label={label}
      value={useWorkspace(({ draft }) => draft[name]) ?? usual}
      options={choices}
      onChange={(value) => edit((draft) => ({ ...draft, [name]: value === usual ? undefined : value }))}
    />
  );
}

/** A setting without a default can be cleared. */
function SettingSlider({ name }: { name: ScenarioSlider }): ReactNode {
  if ('default' in SCENARIO_SETTINGS[name]) return <ParameterSlider parameter={PARAMETERS[name]} />;
  const clear = (): void => edit((draft) => ({ ...draft, [name]: undefined }));
  return <ParameterSlider parameter={PARAMETERS[name]} placeholder="none" onClear={clear} />;
}

export function PlainControls({ group }: { group: Group }): ReactNode {
  return PLAIN_SETTINGS.filter(([, setting]) => setting.group === group).map(
    ([name, { label, slider, choices }]) => {
      if (slider) return <SettingSlider key={name} name={name as ScenarioSlider} />;
      return (
        choices && (
          <div key={name} className="stack">
            <b>{label}</b>
            <SettingChoice name={name as ChoiceKey} />
          </div>
        )
      );
    },
  );
}
