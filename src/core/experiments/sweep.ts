import type { Method } from '../methods.ts';
import type { Model } from '../models.ts';
import type { FullScenario } from '../newsvendor/scenario.ts';
import { linspace } from '../numerics/dense.ts';
import type { Plan, PlannedRun } from './plan.ts';
import type { SummaryInput } from './summary.ts';

export interface SweepSetting {
  scenario: FullScenario;
  models: readonly Model[];
  method: Method;
  judged?: boolean;
}

/** One number of a scenario that can be turned. */
export interface Knob {
  set(scenario: FullScenario, value: number): FullScenario;
  integer?: boolean;
  log?: boolean;
}

export interface SweepKey {
  value: number;
  model: Model;
}

/** For each value, one solve per model. Only the swept number differs, so the seed and its draws are common to all. */
export interface SweepPlan<Swept extends Knob> extends SweepSetting, Plan<SweepKey, SummaryInput> {
  parameter: Swept;
  values: number[];
}

const SWEEP_POINTS = 21;
export const tidy = (value: number, digits = 10): number => Number(value.toPrecision(digits));

/** One run for each model at a place, which is a point of a sweep or a cell of a map. */
export function runsAt<Place>(
  { models, method, judged }: SweepSetting,
  place: Place,
  scenario: FullScenario,
): PlannedRun<Place & { model: Model }, SummaryInput>[] {
  // The linearized method needs a convex problem.
  const usable = scenario.stockEffect !== 0 && method === 'linearized' ? 'accelerated' : method;
  return models.map((model) => ({
    key: { ...place, model },
    input: { scenario, model, method: usable, ...(judged && { judged }) },
  }));
}

export function planSweep<Swept extends Knob>(
  setting: SweepSetting,
  parameter: Swept,
  ends: readonly [number, number],
): SweepPlan<Swept> {
  const from = Math.min(...ends);
  const to = Math.max(...ends);
  const spaced =
    parameter.log && from > 0
      ? linspace(Math.log(from), Math.log(to), SWEEP_POINTS).map((power) => tidy(Math.exp(power), 4))
      : linspace(from, to, SWEEP_POINTS).map((value) => tidy(parameter.integer ? Math.round(value) : value));
  const values = [...new Set(spaced)];
  const runs = values.flatMap((value) => runsAt(setting, { value }, parameter.set(setting.scenario, value)));
  return { ...setting, parameter, values, runs };
}
