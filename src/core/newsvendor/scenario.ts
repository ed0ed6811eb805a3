import { sum } from '../numerics/dense.ts';
import type { Problem } from '../problem/problem.ts';
import { SETTINGS } from '../problem/settings.ts';
import type { LawParameter } from './laws/law.ts';
import type { LawName } from './laws/registry.ts';

/** The scenario format, version 1; docs/scenario.md describes each field. */

export interface Product {
  name: string;
  cost: number;
  price: number;
  salvage: number;
  penalty?: number;
  minOrder?: number;
  maxOrder?: number;
  minDemand?: number;
  maxDemand?: number;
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
}

/** A scenario as it is written: most fields may be left out. */
export interface Scenario {
  version: 1;
  products: Product[];
  demand: GeneratedDemand | TableDemand;
  moments?: { mean: number[]; covariance: number[][] };
  gamma1?: number;
  gamma2?: number;
  riskTolerance?: number | null;
  cvar?: number | null;
  budget?: number;
  wholeUnits?: boolean;
  corePoints?: number;
  coreSeed?: number;
  stockEffect?: number;
  gridPoints?: number | null;
  klRadius?: number;
  wassersteinRadius?: number;
  wassersteinOrder?: 1 | 2;
  chi2Radius?: number;
  tvRadius?: number;
  support?: 'rows' | 'any';
  tolerance?: number;
  maxIterations?: number;
}

/** What absent fields mean. Part of the format: stored files and links rely on these values. */
export const DEFAULTS = {
  ...SETTINGS,
  riskTolerance: 10 as number | null,
  corePoints: 0,
  stockEffect: 0,
  gridPoints: 31 as number | null,
};

export const DEFAULT_DEMAND = {
  kind: 'lognormal',
  samples: 200,
  mean: 2,
  cv: 0.5,
  correlation: 0.2,
  seed: 1,
} satisfies GeneratedDemand;

/** A scenario that has been checked, with its defaults filled in. */
export type FullScenario = Scenario & typeof DEFAULTS;

/** The edits that count: a smaller sample lacks some days, whose edits wait for it to grow again. */
export const editsOf = ({ edits = [], samples }: GeneratedDemand): DayEdit[] =>
  edits.filter(({ day = 0 }) => day <= samples);

export const rowCount = ({ demand }: Pick<Scenario, 'demand'>): number =>
  demand.kind === 'table'
    ? demand.rows.length
    : demand.samples + sum(editsOf(demand).map((edit) => (edit.day ? (edit.demand ? 0 : -1) : 1)));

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
