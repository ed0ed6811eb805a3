import { memo, type ReactNode } from 'react';
import { FOLLOWING_MODELS, infoOf } from '../../../core/models.ts';
import { MethodChoice } from '../../controls/MethodChoice.tsx';
import { PARAMETERS } from '../../controls/parameters.ts';
import { ParameterSlider } from '../../controls/ParameterSlider.tsx';
import { FoldedSettings, MainSettings } from '../../controls/ScenarioControls.tsx';
import { Choice } from '../../kit/Choice.tsx';
import { edit, GRID_METHODS, OPENING, update, useStore, useWorkspace } from '../../state/store.ts';

const MODELS = FOLLOWING_MODELS.map((model) => [model, infoOf(model).name] as const);

const SEARCHES = [
  [true, 'A grid'],
  [false, 'All orders'],
] as const;

function chooseSearch(onGrid: boolean): void {
  edit((draft) => ({
    ...draft,
    gridPoints: onGrid ? Math.min(41, PARAMETERS.gridPoints.range(draft)[1]) : null,
  }));
}

function borrowScenario(): void {
  update({ entry: undefined }); // what is here stays in My work
  edit(({ stockEffect, gridPoints }) => ({
    ...useStore.getState().main.scenario,
    stockEffect,
    gridPoints,
    support: undefined,
  }));
}

export const DependentControls = memo(function DependentControls(): ReactNode {
  const method = useWorkspace((state) => state.method);
  const model = useWorkspace((state) => state.models[0]);
  const onGrid = useWorkspace((state) => state.draft.gridPoints !== null);
  return (
    <>
      <section>
        <ParameterSlider parameter={PARAMETERS.stockEffect} />
        <Choice label="Orders to search" value={onGrid} options={SEARCHES} onChange={chooseSearch} />
      </section>
      <MainSettings />
      <FoldedSettings
        usualMostProducts={onGrid ? 3 : 12}
        also={[
          !OPENING.dependent.models.includes(model) && infoOf(model).name,
          onGrid && method !== OPENING.dependent.method && method,
        ]
          .filter(Boolean)
          .join(', ')}
      >
        <Choice
          label="Model"
          value={model}
          options={MODELS}
          onChange={(next) => update({ models: [next], position: null })}
        />
        {onGrid && (
          <>
            <MethodChoice
              value={method}
              methods={GRID_METHODS}
              onChange={(next) => update({ method: next, position: null })}
            />
            <ParameterSlider parameter={PARAMETERS.gridPoints} />
          </>
        )}
      </FoldedSettings>
      <p className="meaning">
        This view has a scenario of its own.{' '}
        <button className="link" onClick={borrowScenario}>
          Use the one from Solve
        </button>
      </p>
    </>
  );
});
