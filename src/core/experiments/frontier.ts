import { infoOf, type Model } from '../models.ts';
import type { FullScenario } from '../newsvendor/scenario.ts';
import { ladderOf } from './curve.ts';
import type { HoldoutInput } from './holdout.ts';
import type { Plan } from './plan.ts';
import type { Shift } from './split.ts';

export interface FrontierKey {
  model: Model;
  /** Null for a model that has none. */
  radius: number | null;
}

export interface FrontierPlan extends Plan<FrontierKey, HoldoutInput> {
  models: readonly Model[];
}

/** Every model along its main radius, on the scenario's own sample. */
export function planFrontier(scenario: FullScenario, models: readonly Model[], shift: Shift): FrontierPlan {
  const runs = models.flatMap((model) => {
    const field = infoOf(model).radii.at(0);
    const radii = field ? ladderOf(field) : [null];
    return radii.map((radius) => ({
      key: { model, radius },
      input: {
        scenario: field ? { ...scenario, [field]: radius } : scenario,
        models: [model],
        shift,
        brief: true,
      },
    }));
  });
  return { models: [...new Set(models)], runs };
}
