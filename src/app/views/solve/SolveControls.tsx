import { memo, type ReactNode } from 'react';
import { MethodChoice } from '../../controls/MethodChoice.tsx';
import { ModelControls } from '../../controls/ModelControls.tsx';
import { PRESETS } from '../../controls/presets.ts';
import { ScenarioControls } from '../../controls/ScenarioControls.tsx';
import { openSetup, update, useWorkspace } from '../../state/store.ts';

export const SolveControls = memo(function SolveControls(): ReactNode {
  const method = useWorkspace((state) => state.method);
  return (
    <>
      <section>
        <select
          aria-label="Preset"
          value=""
          onChange={({ target }) => openSetup(PRESETS[Number(target.value)])}
        >
          <option value="" disabled>
            Load a lesson’s set-up…
          </option>
          {PRESETS.map(({ title }, i) => (
            <option key={title} value={i}>
              {i + 1}. {title}
            </option>
          ))}
        </select>
      </section>
      <ScenarioControls
        method={
          <>
            <MethodChoice value={method} onChange={(next) => update({ method: next, position: null })} />
            <ModelControls />
          </>
        }
      />
    </>
  );
});
