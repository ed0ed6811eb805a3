import { sum } from '../numerics/dense.ts';
import type { Problem } from '../problem/problem.ts';
import { DEMAND_SETTINGS } from '../settings/demand-settings.ts';
import type { PRODUCT_SETTINGS } from '../settings/product-settings.ts';
import { SCENARIO_SETTINGS } from '../settings/scenario-settings.ts';
import { defaultsOf, type Written } from '../settings/setting.ts';
import type { LawParameter } from './laws/law.ts';
import type { LawName } from './laws/registry.ts';

/** The scenario format, version 1. Its settings are described in `core/settings`, and for users in docs/scenario.md. */

export interface Product extends Written<typeof PRODUCT_SETTINGS> {
  name: string;
  cost: number;
  price: number;
  salvage: number;
}

/** One value for all products, or one for each. */
export type PerProduct<Value> = Value | Value[];

/** Which of `mean`, `cv`, `sd`, `low` and `high` are given depends on the laws. Null stands for a product that has no use for one. */
export interface GeneratedDemand extends Partial<Record<LawParameter, number | (number | null)[]>> {
  kind: PerProduct<LawName>;
  samples: number;
  correlation: number;
  seed: number;
  edits?: DayEdit[];
}

/** A change by hand to a drawn sample. Without `day` (from 1) it adds a day, and without `demand` it removes one. */
export interface DayEdit {
  day?: number;
  demand?: number[];
}

export interface TableDemand {
  kind: 'table';
  rows: number[][];
  weights?: number[];
  /** What the rows stand for, as in “Saturdays only”. It is shown beside the results, and changes none. */
  scope?: string;
}

/** A scenario as it is written: most fields may be left out. */
export interface Scenario extends Written<typeof SCENARIO_SETTINGS> {
  version: 1;
  products: Product[];
  demand: GeneratedDemand | TableDemand;
  moments?: { mean: number[]; covariance: number[][] };
  /** A file may also hold null, which means the same as no budget. */
  budget?: number;
}

/** What absent fields mean. Part of the format: stored files and links rely on these values. */
export const DEFAULTS = defaultsOf(SCENARIO_SETTINGS);

export const DEFAULT_DEMAND = { kind: 'lognormal', ...defaultsOf(DEMAND_SETTINGS) } satisfies GeneratedDemand;

/** A scenario that has been checked, with its defaults filled in. */
export type FullScenario = Scenario & typeof DEFAULTS;

/** The edits that count: a smaller sample lacks some days, whose edits wait for it to grow again. */
export const editsOf = ({ edits = [], samples }: GeneratedDemand): DayEdit[] =>
  edits.filter(({ day = 0 }) => day <= samples);

export const rowCount = ({ demand }: Pick<Scenario, 'demand'>): number =>
  demand.kind === 'table'
    ? demand.rows.length
    : demand.samples + sum(editsOf(demand).map((edit) => (edit.day ? (edit.demand ? 0 : -1) : 1)));

export const scopeOfDemand = ({ demand }: Pick<Scenario, 'demand'>): string | undefined =>
  demand.kind === 'table' ? demand.scope : undefined;

/** Points × products: a rough measure of the work that a run takes. */
export const cellCount = (scenario: FullScenario): number =>
  scenario.products.length * (rowCount(scenario) + scenario.corePoints);

export const forProduct = <Value>(value: PerProduct<Value>, i: number): Value =>
  Array.isArray(value) ? value[i] : value;

export const seedOfCorePoints = ({ coreSeed, demand }: Scenario): number =>
  coreSeed ?? (demand.kind === 'table' ? DEFAULT_DEMAND.seed : demand.seed);

/** For each product, the limit that holds if its field is left empty. */
export type DefaultLimits = Record<'maxOrder' | 'maxDemand', number[]>;

/** A scenario made ready to solve. */
export interface NewsvendorProblem extends Problem {
  scenario: FullScenario;
  defaults: DefaultLimits;
}
