import { quantile, range } from 'd3-array';
import type { Model } from '../models.ts';
import type { FullScenario } from '../newsvendor/scenario.ts';
import { sum } from '../numerics/dense.ts';
import type { Radius } from '../settings/scenario-settings.ts';
import type { Holdout, HoldoutInput, Score } from './holdout.ts';
import { type Outcome, shareKept } from './outcome.ts';
import type { Plan, PlannedRun, Results } from './plan.ts';
import { type Shift, trainingSize } from './split.ts';

/** What a radius does to profit on unseen days, over many samples. */

const FROM_ZERO = [0, 0.003, 0.01, 0.03, 0.06, 0.1, 0.2, 0.3, 0.5, 0.7, 1];
const SPREADS = [0.1, 0.25, 0.5, 0.75, 1, 1.1, 1.25, 1.5, 2, 3];

/** The radii worth trying. */
export const ladderOf = (field: Radius): number[] => (field === 'gamma2' ? SPREADS : FROM_ZERO);

export interface CurveSetting {
  scenario: FullScenario;
  model: Model;
  field: Radius;
  shift: Shift;
  replications: number;
  /** How many past days a sample has, if not the scenario's. */
  days?: number;
}

export interface CurveKey {
  model: Model;
  /** Null for SAA. */
  radius: number | null;
  /** From 0. The fit in hindsight is made on the unseen days themselves. */
  sample: number | 'hindsight';
}

export interface CurvePlan extends CurveSetting, Plan<CurveKey, HoldoutInput> {
  radii: number[];
  days: number;
}

const BASELINE = { model: 'saa', radius: null } as const;

export function planCurve(setting: CurveSetting): CurvePlan {
  const { scenario, model, field, shift, replications, days = trainingSize(scenario) } = setting;
  const ladder = ladderOf(field);
  const radii = scenario[field] > ladder[ladder.length - 1] ? [...ladder, scenario[field]] : ladder;
  function runOf(key: CurveKey): PlannedRun<CurveKey, HoldoutInput> {
    // Not even SAA's input holds the present radius, so that setting it asks for no new solve.
    const sized = { ...scenario, [field]: key.radius ?? radii[0] };
    const resample = key.sample === 'hindsight' ? key.sample : { size: days, replication: key.sample };
    return { key, input: { scenario: sized, models: [key.model], shift, resample } };
  }
  // Sample by sample, so that the whole curve comes early.
  const [first = [], ...others] = range(replications).map((sample): CurveKey[] => [
    { ...BASELINE, sample },
    ...radii.map((radius) => ({ model, radius, sample })),
  ]);
  const keys: CurveKey[] = [...first, { ...BASELINE, sample: 'hindsight' }, ...others.flat()];
  return { ...setting, radii, days, runs: keys.map(runOf) };
}

/** One radius over the samples that are in. All are profits. */
export interface CurvePoint extends Outcome {
  /** The middle 80% of the samples. */
  band: [number, number];
  kept: number;
  /** Each sample's `unseen`. */
  each: number[];
  converged: boolean;
}

export interface Curve {
  samples: number;
  saa: CurvePoint | null;
  /** Null where any sample gave no order, since the mean of the lucky ones would mislead; `why` gives one reason. */
  points: (CurvePoint | null)[];
  why?: string;
  ceiling: number | null;
  /** Places in `points`: the one that earns most, and the first whose promise is kept on `SAFE_SHARE` of the samples. */
  best: number | null;
  safe: number | null;
}

export const SAFE_SHARE = 0.9;

export const meanOf = (values: number[]): number => sum(values) / values.length;

/** The mean of a sample, and its standard error. */
export function meanWithError(values: number[]): { mean: number; error: number } {
  const mean = meanOf(values);
  const count = values.length;
  const squares = sum(values.map((value) => (value - mean) ** 2));
  return { mean, error: count > 1 ? Math.sqrt(squares / (count * (count - 1))) : Infinity };
}

/** The same for the differences between two lists that met the same days. */
export const pairedDifference = (first: number[], second: number[]): { mean: number; error: number } =>
  meanWithError(first.map((value, i) => value - second[i]));

function pointOf(given: (Score | null)[]): CurvePoint | null {
  const scores = given.filter((score) => score !== null);
  if (scores.length === 0 || scores.length < given.length) return null;
  const each = scores.map(({ unseen }) => unseen);
  return {
    promised: meanOf(scores.map(({ promised }) => promised)),
    unseen: meanOf(each),
    band: [quantile(each, 0.1) ?? NaN, quantile(each, 0.9) ?? NaN],
    kept: shareKept(scores),
    each,
    converged: scores.every(({ converged }) => converged),
  };
}

/** Only samples that are in at every radius count, so that all radii are judged on the same ones. */
export function gatherCurve(
  { model, radii, replications }: CurvePlan,
  results: Results<CurveKey, Holdout>,
): Curve {
  const fitOf = (key: CurveKey) => results.get(key)?.fits[0];
  const settings = [BASELINE, ...radii.map((radius) => ({ model, radius }))];
  const fitsOn = (sample: number) => settings.map((setting) => fitOf({ ...setting, sample }));
  const whole = range(replications).filter((sample) => fitsOn(sample).every(Boolean));
  const counted = whole.length > 0 ? whole : [0];
  const [saa, ...points] = settings.map((setting) =>
    pointOf(counted.map((sample) => fitOf({ ...setting, sample })?.score ?? null)),
  );
  const most = Math.max(...points.map((point) => point?.unseen ?? -Infinity));
  const first = (holds: (point: CurvePoint) => boolean): number | null => {
    const place = points.findIndex((point) => point && holds(point));
    return place < 0 ? null : place;
  };
  return {
    samples: whole.length,
    saa,
    points,
    why: counted.flatMap(fitsOn).find((fit) => fit?.why)?.why,
    ceiling: fitOf({ ...BASELINE, sample: 'hindsight' })?.score?.unseen ?? null,
    best: first(({ unseen }) => unseen === most),
    safe: first(({ kept }) => kept >= SAFE_SHARE),
  };
}
