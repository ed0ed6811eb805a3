import { quantile } from 'd3-array';
import type { FullScenario } from '../newsvendor/scenario.ts';
import { sum } from '../numerics/dense.ts';
import { type Model, RADII, type Radius } from '../options.ts';
import type { Holdout, HoldoutInput, Score } from './holdout.ts';
import { keptPromise } from './promises.ts';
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

export interface CurvePlan extends CurveSetting {
  radii: number[];
  days: number;
  /** Sample by sample, SAA and then each radius, so that the whole curve comes early. The fit in hindsight follows the first. */
  inputs: HoldoutInput[];
}

export function planCurve(setting: CurveSetting): CurvePlan {
  const { scenario, model, field, shift, replications, days = trainingSize(scenario) } = setting;
  const ladder = ladderOf(field);
  const radii = scenario[field] > ladder[ladder.length - 1] ? [...ladder, scenario[field]] : ladder;
  // No input holds the present radius, so that setting it asks for no new solve.
  const sized = radii.map((radius) => ({ ...scenario, [field]: radius }));
  const inputs = Array.from({ length: replications }, (_, replication): HoldoutInput[] => {
    const resample = { size: days, replication };
    return [
      { scenario: sized[0], models: ['saa'], shift, resample },
      ...sized.map((one) => ({ scenario: one, models: [model], shift, resample })),
    ];
  }).flat();
  return {
    ...setting,
    radii,
    days,
    inputs: inputs.toSpliced(radii.length + 1, 0, {
      scenario: sized[0],
      models: ['saa'],
      shift,
      resample: 'hindsight',
    }),
  };
}

/** One radius over the samples that are in. All are profits. */
export interface CurvePoint {
  promised: number;
  unseen: number;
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
  const each = scores.map(({ realised }) => realised);
  return {
    promised: meanOf(scores.map(({ promised }) => promised)),
    unseen: meanOf(each),
    band: [quantile(each, 0.1) ?? NaN, quantile(each, 0.9) ?? NaN],
    kept: scores.filter(keptPromise).length / scores.length,
    each,
    converged: scores.every(({ converged }) => converged),
  };
}

/** Only samples that are in at every radius count, so that all radii are judged on the same ones. */
export function gatherCurve(
  { radii, replications }: CurvePlan,
  results: readonly (Holdout | undefined)[],
): Curve {
  const width = radii.length + 1;
  const fits = results.toSpliced(width, 1).map((result) => result?.fits[0]);
  const rows = Array.from({ length: replications }, (_, r) =>
    Array.from({ length: width }, (__, c) => fits[r * width + c]),
  );
  const whole = rows.filter((row) => row.every(Boolean));
  const counted = whole.length > 0 ? whole : rows.slice(0, 1);
  const [saa, ...points] = Array.from({ length: width }, (_, c) =>
    pointOf(counted.map((row) => row[c]?.score ?? null)),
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
    why: counted.flat().find((fit) => fit?.why)?.why,
    ceiling: results[width]?.fits[0].score?.realised ?? null,
    best: first(({ unseen }) => unseen === most),
    safe: first(({ kept }) => kept >= SAFE_SHARE),
  };
}

export interface FrontierPlan {
  /** For each input, what was solved. */
  places: { model: Model; radius: number | null }[];
  inputs: HoldoutInput[];
}

/** Every model along its main radius, on the scenario's own sample. */
export function planFrontier(scenario: FullScenario, models: readonly Model[], shift: Shift): FrontierPlan {
  const places = models.flatMap((model): FrontierPlan['places'] =>
    RADII[model].length === 0
      ? [{ model, radius: null }]
      : ladderOf(RADII[model][0]).map((radius) => ({ model, radius })),
  );
  return {
    places,
    inputs: places.map(({ model, radius }) => ({
      scenario: radius === null ? scenario : { ...scenario, [RADII[model][0]]: radius },
      models: [model],
      shift,
      brief: true,
    })),
  };
}
