import { memo, type ReactNode } from 'react';
import { ExampleMenu } from '../../controls/ExampleMenu.tsx';
import { MethodChoice } from '../../controls/MethodChoice.tsx';
import { ModelControls } from '../../controls/ModelControls.tsx';
import { ScenarioControls } from '../../controls/ScenarioControls.tsx';
import { update, useWorkspace } from '../../state/store.ts';
import { showIntroduction } from './Introduction.tsx';

export const SolveControls = memo(function SolveControls(): ReactNode {
  const method = useWorkspace((state) => state.method);
  return (
    <>
      <ExampleMenu>
        <button className="link" onClick={() => showIntroduction('open')}>
          What is this?
        </button>
      </ExampleMenu>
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
