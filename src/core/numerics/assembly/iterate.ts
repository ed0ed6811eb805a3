// The present estimate (x, s, y) of the conic program, its residuals, and the Newton system around it, in either form.
import {
  factorByCoefficients,
  respondByCoefficients,
  setUpByCoefficients,
  solveByCoefficients,
  undoByCoefficients,
} from './by-coefficients';
import { factorByPoints, respondByPoints, setUpByPoints, solveByPoints } from './by-points';
import { count, invert, length, longestStep, setIdentity, setUpCones, subtractTriple } from './cones';
import { apply, applyTransposed, b, c, rows, setUpProgram } from './program';
import { addScaled, allocate, dot, freeAll, largestMagnitude, mix, scale, UNSET, Vector } from './vector';

/** Shorter steps mean that rounding has taken over. */
export const SHORTEST_STEP = 1e-6;
/** At the start, the room left under each moment limit. */
const STARTING_ROOM = 0.3;
/** Stands for a mass of 0 where masses are inverted. */
const NEXT_TO_NOTHING = 1e-60;

export let byPoints = false;
/** A "point" is one vector (x, s, y), of this length. */
export let pointLength = 0;
export let iterate = UNSET;
export let primalResidual = UNSET;
export let dualResidual = UNSET;
let zeros = UNSET;
let table = UNSET;
let inverse = UNSET;
let correction = UNSET;
let excess = UNSET;

export function sOf(point: Vector): Vector {
  return point.from(length);
}

export function yOf(point: Vector): Vector {
  return point.from(2 * length);
}

/** Of x and s, the one that the Newton system's scaling takes as it is, and the one that it inverts. */
export function plain(point: Vector): Vector {
  return byPoints ? sOf(point) : point;
}

function inverted(point: Vector): Vector {
  return byPoints ? point : sOf(point);
}

/** Discards the last problem, and returns where to write the table of points that `setUpProgram` reads. */
export function begin(dimension: i32, points: i32): usize {
  freeAll();
  setUpCones(dimension, points);
  table = allocate(points * (dimension + 2));
  return table.at(0);
}

/** Returns the address of the iterate. */
export function start(radius: f64, onPointsSide: bool): usize {
  setUpProgram(table, radius);
  byPoints = onPointsSide;
  if (byPoints) setUpByPoints(table);
  else setUpByCoefficients();
  pointLength = 2 * length + rows;
  iterate = allocate(pointLength);
  correction = allocate(pointLength);
  inverse = allocate(length);
  primalResidual = allocate(rows);
  dualResidual = allocate(length);
  excess = allocate(rows);
  zeros = allocate(length);

  const mass = 1 / <f64>count;
  setIdentity(iterate, mass, STARTING_ROOM);
  setIdentity(sOf(iterate), 1, mass / STARTING_ROOM);
  return iterate.at(0);
}

export function dualObjective(): f64 {
  return dot(b, yOf(iterate), rows);
}

/** Works out both residuals, and returns their largest entry. */
export function measureResiduals(): f64 {
  apply(iterate, primalResidual);
  mix(primalResidual, 1, b, -1, primalResidual, rows);
  applyTransposed(yOf(iterate), dualResidual);
  mix(dualResidual, 1, c, -1, dualResidual, length);
  addScaled(dualResidual, 1, sOf(iterate), length);
  return max(largestMagnitude(primalResidual, rows), largestMagnitude(dualResidual, length));
}

/**
 * Factors the Newton system; false if the iterate is not inside the cones. For point j the system reads
 * Δxⱼ + (xⱼ/sⱼ)Δsⱼ = …, unless `rates` are given to stand for the xⱼ/sⱼ.
 */
export function linearise(rates: Vector = UNSET): bool {
  if (!invert(inverted(iterate), inverse)) return false;
  if (rates !== UNSET) {
    for (let j = 0; j < count; j++) inverse[j] = (byPoints ? 1 / rates[j] : rates[j]) / plain(iterate)[j];
  }
  if (byPoints) factorByPoints(sOf(iterate), inverse);
  else factorByCoefficients(iterate, inverse);
  return true;
}

/** The move that takes the share η off the residuals `primal` and `dual`, and does what `centring` asks. */
export function newton(eta: f64, primal: Vector, dual: Vector, centring: Vector, out: Vector): void {
  if (byPoints) solveByPoints(sOf(iterate), inverse, eta, primal, dual, centring, out);
  else solveByCoefficients(iterate, inverse, eta, primal, dual, centring, out);
}

/** The predictor's centring, which aims at complementarity. */
export function aimAtOptimum(centring: Vector): void {
  scale(centring, -1, plain(iterate), length);
}

/** The corrector's centring, which aims at the central path at `mu`, and allows for the predicted move. */
export function aimAtPath(mu: f64, predicted: Vector, centring: Vector): void {
  mix(centring, mu, inverse, -1, plain(iterate), length);
  subtractTriple(plain(predicted), inverted(predicted), inverse, centring);
}

/** How the points' masses move if their costs rise by `rise`, and nothing else is asked. */
export function respond(rise: Vector, out: Vector): void {
  if (byPoints) respondByPoints(rise, out);
  else respondByCoefficients(rise, out);
}

/** About the longest step up to `limit` along a move that stays inside the cones. */
export function stepInsideCones(move: Vector, limit: f64): f64 {
  return longestStep(sOf(iterate), sOf(move), longestStep(iterate, move, limit));
}

/** Adds to `point` the move that takes `surplus` off Ax. */
export function undo(surplus: Vector, point: Vector, entries: i32): void {
  if (byPoints) solveByPoints(sOf(iterate), inverse, -1, surplus, zeros, zeros, correction);
  else undoByCoefficients(iterate, inverse, surplus, correction);
  addScaled(point, 1, correction, entries);
}

/** Moves x back onto Ax = b, changing each entry in proportion to how freely it can move. Zeros stay. */
export function project(): bool {
  if (byPoints) for (let j = 0; j < count; j++) iterate[j] = max(iterate[j], NEXT_TO_NOTHING);
  if (!linearise()) return false;
  apply(iterate, excess);
  addScaled(excess, -1, b, rows);
  undo(excess, iterate, length);
  return true;
}
