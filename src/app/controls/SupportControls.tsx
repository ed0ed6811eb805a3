import type { ReactNode } from 'react';
import { SCENARIO_SETTINGS } from '../../core/settings/scenario-settings.ts';
import { Glossed } from '../kit/Glossed.tsx';
import { edit, useWorkspace } from '../state/store.ts';
import { PARAMETERS } from './parameters.ts';
import { ParameterSlider } from './ParameterSlider.tsx';
import { ProductTable } from './ProductTable.tsx';
import { SettingChoice } from './SettingControl.tsx';

export const allowAnyDemand = (any: boolean): void =>
  edit((draft) => ({ ...draft, support: any ? 'any' : undefined }));

/** Which days the adversary may use. A set that follows the order is `fixed` to the past ones, unless it must be led back there. */
export function SupportControls({ fixed }: { fixed: boolean }): ReactNode {
  const any = useWorkspace(({ draft }) => draft.support === 'any');
  return (
    <>
      {(any || !fixed) && (
        <div className="stack">
          <b>
            <Glossed>{SCENARIO_SETTINGS.support.label}</Glossed>
          </b>
          <SettingChoice name="support" />
        </div>
      )}
      {any ? <ProductTable group="Models" /> : <ParameterSlider parameter={PARAMETERS.corePoints} />}
    </>
  );
}
