import type { Model } from '../models.ts';
import type { FullScenario } from '../newsvendor/scenario.ts';
import { faultsOf } from '../newsvendor/schema.ts';
import { linspace } from '../numerics/dense.ts';
import type { Plan, Results } from './plan.ts';
import type { Summary, SummaryInput } from './summary.ts';
import { type Knob, runsAt, type SweepSetting, tidy } from './sweep.ts';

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

export interface MapCell {
  column: number;
  row: number;
}

export interface MapKey extends MapCell {
  model: Model;
}

export interface MapPlan<Swept extends Knob> extends SweepSetting, Plan<MapKey, SummaryInput> {
  across: Side<Swept>;
  up: Side<Swept>;
  /** Row by row. A scenario that is not allowed, such as one with a price below the salvage, is not solved. */
  cells: (MapCell & { allowed: boolean })[];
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

function isAllowed(scenario: FullScenario): boolean {
  // The days themselves are sound already, and checking a long table in every cell would hold up the page.
  const { demand } = scenario;
  const brief = demand.kind === 'table' ? { kind: 'table', rows: demand.rows.slice(0, 1) } : demand;
  return faultsOf({ ...scenario, demand: brief }).length === 0;
}

/** The cell that stands in for this one during the pass with this stride. */
function standInFor(
  { across, up }: Pick<MapPlan<Knob>, 'across' | 'up'>,
  { column, row }: MapCell,
  stride: number,
): MapCell {
  const nearest = (index: number, { places }: Side<Knob>): number =>
    Math.min(places.length - 1, stride * Math.round(index / stride));
  return { column: nearest(column, across), row: nearest(row, up) };
}

/** A map over two parameters, in coarse-to-fine order. */
export function planMap<Swept extends Knob>(
  setting: SweepSetting,
  spans: readonly [Span<Swept>, Span<Swept>],
): MapPlan<Swept> {
  const [across, up] = spans.map(sideOf);
  const sides = { ...setting, across, up };
  const grid = up.places.map((_, row) =>
    across.places.map((__, column) => {
      const scenario = scenarioAt(sides, column, row);
      return { column, row, scenario, allowed: isAllowed(scenario) };
    }),
  );
  const cells = grid.flat();
  const allowedCells = cells.filter(({ allowed }) => allowed);
  const standIns = STRIDES.flatMap((stride) => allowedCells.map((cell) => standInFor(sides, cell, stride)));
  const coarseToFine = new Set(standIns.map(({ column, row }) => grid[row][column]));
  const runs = [...coarseToFine]
    .filter(({ allowed }) => allowed)
    .flatMap(({ column, row, scenario }) => runsAt(setting, { column, row }, scenario));
  return { ...sides, cells, runs };
}

/** Each model's result for a cell or, until those are in, for its finest stand-in. Empty if there is none yet. */
export function finestAt(plan: MapPlan<Knob>, results: Results<MapKey, Summary>, cell: MapCell): Summary[] {
  for (const stride of STRIDES.toReversed()) {
    const { column, row } = standInFor(plan, cell, stride);
    const found = plan.models.flatMap((model) => results.get({ column, row, model }) ?? []);
    if (found.length === plan.models.length) return found;
  }
  return [];
}
