import type { ReactNode } from 'react';
import type { Method } from '../../core/methods.ts';
import { infoOf, type Model, MODELS } from '../../core/models.ts';
import type { Radius } from '../../core/settings/scenario-settings.ts';
import { Check } from '../kit/Check.tsx';
import { OPENING, update, useWorkspace } from '../state/store.ts';
import { RadiusSlider } from './RadiusSlider.tsx';

/** The radii of these models, but for those that are on show already. */
export function RadiusSliders({
  models,
  shown = ['gamma1', 'gamma2'],
}: {
  models: readonly Model[];
  shown?: Radius[];
}): ReactNode {
  const fields = [...new Set(models.flatMap((model) => infoOf(model).radii))].filter(
    (field) => !shown.includes(field),
  );
  return fields.map((field) => <RadiusSlider key={field} field={field} />);
}

/** The models and the method, if they are not those that a view opens with. */
export const unusual = (models: readonly Model[], method: Method, usual: Method): string =>
  [
    ...(String(models) === String(OPENING.main.models) ? [] : models.map((model) => infoOf(model).name)),
    ...(method === usual ? [] : [method]),
  ].join(', ');

/** Which models are solved side by side. */
export function ModelControls(): ReactNode {
  const models = useWorkspace((state) => state.models);
  return (
    <>
      <div className="row models" role="group" aria-label="Models">
        {MODELS.map((model) => (
          <Check
            key={model}
            checked={models.includes(model)}
            disabled={String(models) === model}
            onChange={(on) =>
              update({ models: MODELS.filter((other) => (other === model ? on : models.includes(other))) })
            }
          >
            {infoOf(model).name}
          </Check>
        ))}
      </div>
      <RadiusSliders models={models} />
    </>
  );
}
