import { SETTINGS } from '../problem/settings.ts';

/** The scenario format, version 1; docs/scenario.md describes each field. */

export interface Product {
  name: string;
  cost: number;
  price: number;
  salvage: number;
  minOrder?: number;
  maxOrder?: number;
}

export interface LognormalDemand {
  kind: 'lognormal';
  samples: number;
  mean: number | number[];
  cv: number | number[];
  correlation: number;
  seed: number;
}

export interface TableDemand {
  kind: 'table';
  rows: number[][];
}

/** A scenario as it is written: most fields may be left out. */
export interface Scenario {
  version: 1;
  products: Product[];
  demand: LognormalDemand | TableDemand;
  moments?: { mean: number[]; covariance: number[][] };
  gamma1?: number;
  gamma2?: number;
  riskTolerance?: number | null;
  budget?: number;
  corePoints?: number;
  stockEffect?: number;
  gridPoints?: number;
  klRadius?: number;
  wassersteinRadius?: number;
  tolerance?: number;
  maxIterations?: number;
}

/** What absent fields mean. Part of the format: stored files and links rely on these values. */
export const DEFAULTS = {
  ...SETTINGS,
  riskTolerance: 10 as number | null,
  corePoints: 0,
  stockEffect: 0,
  gridPoints: 31,
};

export const DEFAULT_DEMAND: LognormalDemand = {
  kind: 'lognormal',
  samples: 200,
  mean: 2,
  cv: 0.5,
  correlation: 0.2,
  seed: 1,
};

/** A scenario that has been checked, with its defaults filled in. */
export type FullScenario = Scenario & typeof DEFAULTS;

export const rowCount = ({ demand }: Scenario): number =>
  demand.kind === 'table' ? demand.rows.length : demand.samples;

export const forProduct = (value: number | number[], i: number): number =>
  Array.isArray(value) ? value[i] : value;
