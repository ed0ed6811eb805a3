import type { FullScenario } from '../newsvendor/scenario.ts';
import { linspace } from '../numerics/dense.ts';
import type { Method, Model } from '../options.ts';
import type { SummaryInput } from './summary.ts';

interface Setting {
  scenario: FullScenario;
  models: readonly Model[];
  method: Method;
}

/** One number of a scenario that can be turned. */
export interface Knob {
  set(scenario: FullScenario, value: number): FullScenario;
  integer?: boolean;
  log?: boolean;
}

export interface SweepPlan<Swept extends Knob> extends Setting {
  parameter: Swept;
  values: number[];
  /** For each value, one solve per model. Only the swept number differs, so the seed and its draws are common to all. */
  inputs: SummaryInput[];
}

const SWEEP_POINTS = 21;
const tidy = (value: number, digits = 10): number => Number(value.toPrecision(digits));

export function planSweep<Swept extends Knob>(
  setting: Setting,
  parameter: Swept,
  ends: readonly [number, number],
): SweepPlan<Swept> {
  const [from, to] = [Math.min(...ends), Math.max(...ends)];
  const spaced =
    parameter.log && from > 0
      ? linspace(Math.log(from), Math.log(to), SWEEP_POINTS).map((power) => tidy(Math.exp(power), 4))
      : linspace(from, to, SWEEP_POINTS).map((value) => tidy(parameter.integer ? Math.round(value) : value));
  const values = [...new Set(spaced)];
  const inputs = values.flatMap((value) => {
    const scenario = parameter.set(setting.scenario, value);
    // The linearized method needs a convex problem.
    const method =
      scenario.stockEffect !== 0 && setting.method === 'linearized' ? 'accelerated' : setting.method;
    return setting.models.map((model) => ({ scenario, model, method }));
  });
  return { ...setting, parameter, values, inputs };
}

/** Cells per side, less one; each pass halves the stride between solved cells. */
const MAP_INTERVALS = 20;
const STRIDES = [4, 2, 1];

export interface MapPlan extends Setting {
  gamma1: number[];
  gamma2: number[];
  /** For each cell (row-major, γ₁ across), where in `inputs` its solves start, then those of ever coarser stand-ins. */
  sources: number[][];
  inputs: SummaryInput[];
}

/** A γ₁ × γ₂ map, from 0 to the given limits, in coarse-to-fine order. */
export function planMap(setting: Setting, limits: readonly [number, number]): MapPlan {
  const [gamma1, gamma2] = limits.map((limit) =>
    linspace(0, limit, MAP_INTERVALS + 1).map((value) => tidy(value)),
  );
  const cells = gamma2.flatMap((_, row) => gamma1.map((__, column) => ({ row, column })));
  const sources: number[][] = cells.map(() => []);
  const starts = new Map<number, number>();
  const inputs: SummaryInput[] = [];
  for (const stride of STRIDES) {
    cells.forEach((cell, i) => {
      const [row, column] = [cell.row, cell.column].map((index) => stride * Math.round(index / stride));
      const start = starts.get(row * gamma1.length + column) ?? inputs.length;
      if (start === inputs.length) {
        const scenario = { ...setting.scenario, gamma1: gamma1[column], gamma2: gamma2[row] };
        inputs.push(...setting.models.map((model) => ({ scenario, model, method: setting.method })));
        starts.set(row * gamma1.length + column, start);
      }
      sources[i].unshift(start);
    });
  }
  return { ...setting, gamma1, gamma2, sources, inputs };
}
