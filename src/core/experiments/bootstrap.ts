import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { sparse } from '../distribution.ts';
import { InputError } from '../errors.ts';
import { plural, roundUp } from '../format.ts';
import { buildProblem } from '../newsvendor/problem.ts';
import type { FullScenario } from '../newsvendor/scenario.ts';
import { dot } from '../numerics/dense.ts';
import { momentsOf } from '../numerics/moments.ts';
import { randomStream } from '../numerics/random.ts';
import { whitening } from '../numerics/whitening.ts';
import { trainingScenario } from './split.ts';

export interface BootstrapInput {
  scenario: FullScenario;
  confidence: number;
}

export interface ChosenGammas {
  gamma1: number;
  gamma2: number;
  rows: number;
}

const RESAMPLES = 1000;

/** The γ₁ and γ₂ that a set built on a resample's moments needs to hold the whole sample, whose moments are 0 and I. */
function gammasNeeded(mean: Float64Array, second: Float64Array): [number, number] {
  const n = mean.length;
  const centre = [...mean];
  const frame = whitening({
    mean: centre,
    covariance: centre.map((a, i) =>
      centre.map((b, j) =>
        Math.max(i === j ? 0 : -Infinity, second[Math.max(i, j) * n + Math.min(i, j)] - a * b),
      ),
    ),
  });
  if (frame.rank < n || frame.covariance.some((row, i) => row[i] < 1e-12)) return [Infinity, Infinity];
  const offset = frame.whiten(new Float64Array(n));
  // The sample's second moment about the resample's mean is I + m mᵀ: the Gram matrix of the unit vectors and m.
  const spread = new Matrix([
    offset,
    ...centre.map((value, i) => frame.whiten(centre.with(i, value + 1))),
  ]).gram();
  return [
    dot(offset, offset),
    Math.max(...new EigenvalueDecomposition(spread, { assumeSymmetric: true }).realEigenvalues),
  ];
}

/** Bootstraps both statistics from the training rows. Each may fail half as often as allowed, so both hold together. */
export function* bootstrap({ scenario, confidence }: BootstrapInput): Generator<undefined, ChosenGammas> {
  const { z, rank, dataRows } = buildProblem({
    ...trainingScenario(scenario),
    moments: undefined,
    corePoints: 0,
  }).context;
  const tooFew = new InputError(
    `${plural(dataRows, 'past day')} vary too little to choose γ at this confidence. Use more days, fewer products or a lower confidence.`,
  );
  if (rank === 0) throw tooFew;
  const { uniform } = randomStream(0, 'bootstrap');
  const needs = [new Float64Array(RESAMPLES), new Float64Array(RESAMPLES)];
  for (let round = 0; round < RESAMPLES; round++) {
    const counts = new Float64Array(dataRows);
    for (let draw = 0; draw < dataRows; draw++) counts[Math.floor(uniform() * dataRows)]++;
    const { mean, second } = momentsOf(sparse(counts), z, rank);
    [needs[0][round], needs[1][round]] = gammasNeeded(mean, second);
    yield;
  }
  const [gamma1, gamma2] = needs.map(
    (values) => values.sort()[Math.ceil(((1 + confidence) / 2) * RESAMPLES) - 1],
  );
  if (gamma2 === Infinity) throw tooFew;
  return { gamma1: roundUp(gamma1), gamma2: roundUp(gamma2), rows: dataRows };
}
