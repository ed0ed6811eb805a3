import type { FullScenario } from '../newsvendor/scenario.ts';
import { faultsOf } from '../newsvendor/schema.ts';
import { linspace } from '../numerics/dense.ts';
import type { Method, Model } from '../options.ts';
import type { SummaryInput } from './summary.ts';

interface Setting {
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

export interface SweepPlan<Swept extends Knob> extends Setting {
  parameter: Swept;
  values: number[];
  /** For each value, one solve per model. Only the swept number differs, so the seed and its draws are common to all. */
  inputs: SummaryInput[];
}

const SWEEP_POINTS = 21;
const tidy = (value: number, digits = 10): number => Number(value.toPrecision(digits));

function solvesOf({ models, method, judged }: Setting, scenario: FullScenario): SummaryInput[] {
  // The linearized method needs a convex problem.
  const usable = scenario.stockEffect !== 0 && method === 'linearized' ? 'accelerated' : method;
  return models.map((model) => ({ scenario, model, method: usable, ...(judged && { judged }) }));
}

export function planSweep<Swept extends Knob>(
  setting: Setting,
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
  const inputs = values.flatMap((value) => solvesOf(setting, parameter.set(setting.scenario, value)));
  return { ...setting, parameter, values, inputs };
}

/** Cells per side, less one; each pass halves the stride between solved cells. */
const MAP_INTERVALS = 20;
const STRIDES = [4, 2, 1];

/** One side of a map. Its cells are evenly spaced: for a parameter that spans powers of ten, in the logarithm. */
export interface Side<Swept extends Knob> {
  parameter: Swept;
  log: boolean;
  places: number[];
  values: number[];
}

export interface MapPlan<Swept extends Knob> extends Setting {
  across: Side<Swept>;
  up: Side<Swept>;
  /**
   * For each cell, row by row, where in `inputs` its solves start, then those of ever coarser stand-ins.
   * Null for a scenario that is not allowed, such as one with a price below the salvage.
   */
  sources: (number[] | null)[];
  inputs: SummaryInput[];
}

export interface Span<Swept extends Knob> {
  parameter: Swept;
  ends: readonly [number, number];
}

function sideOf<Swept extends Knob>({ parameter, ends }: Span<Swept>): Side<Swept> {
  const from = Math.min(...ends);
  const to = Math.max(...ends);
  const log = Boolean(parameter.log) && from > 0;
  const count =
    from === to ? 1 : Math.min(MAP_INTERVALS, parameter.integer ? Math.ceil(to - from) : Infinity) + 1;
  const places = (log ? linspace(Math.log10(from), Math.log10(to), count) : linspace(from, to, count)).map(
    (place) => tidy(place),
  );
  const values = places.map((place) =>
    log ? tidy(10 ** place, 4) : parameter.integer ? Math.round(place) : place,
  );
  return { parameter, log, places, values };
}

export const scenarioAt = (
  { scenario, across, up }: Pick<MapPlan<Knob>, 'scenario' | 'across' | 'up'>,
  column: number,
  row: number,
): FullScenario => up.parameter.set(across.parameter.set(scenario, across.values[column]), up.values[row]);

/** A map over two parameters, in coarse-to-fine order. */
export function planMap<Swept extends Knob>(
  setting: Setting,
  spans: readonly [Span<Swept>, Span<Swept>],
): MapPlan<Swept> {
  const [across, up] = spans.map(sideOf);
  const width = across.places.length;
  const cells = up.places.flatMap((_, row) =>
    across.places.map((__, column) => ({
      row,
      column,
      scenario: scenarioAt({ ...setting, across, up }, column, row),
    })),
  );
  // The days themselves are sound already, and checking a long table in every cell would hold up the page.
  const sources = cells.map(({ scenario }): number[] | null => {
    const { demand } = scenario;
    const brief = demand.kind === 'table' ? { kind: 'table', rows: demand.rows.slice(0, 1) } : demand;
    return faultsOf({ ...scenario, demand: brief }).length > 0 ? null : [];
  });
  const starts = new Map<number, number>();
  const inputs: SummaryInput[] = [];
  const near = (index: number, stride: number, count: number): number =>
    Math.min(count - 1, stride * Math.round(index / stride));
  for (const stride of STRIDES) {
    cells.forEach(({ row, column }, i) => {
      const standIn = near(row, stride, up.places.length) * width + near(column, stride, width);
      if (!sources[i] || !sources[standIn]) return;
      if (!starts.has(standIn)) {
        starts.set(standIn, inputs.length);
        inputs.push(...solvesOf(setting, cells[standIn].scenario));
      }
      sources[i].unshift(starts.get(standIn) ?? 0);
    });
  }
  return { ...setting, across, up, sources, inputs };
}
