// Mehrotra's predictor-corrector on the homogeneous self-dual embedding, which needs no feasible start and copes
// with sets that have no interior. On an infeasible program the dual objective falls without bound.
// Iterates are divided by τ after each step, so τ is always 1 and (x, y, s) is the present estimate.
//
// This folder is AssemblyScript, which the build compiles to WebAssembly; ../interior-point.ts is its caller.
import {
  factorByCoefficients,
  setUpByCoefficients,
  solveByCoefficients,
  undoByCoefficients,
} from './by-coefficients';
import { factorByPoints, setUpByPoints, solveByPoints } from './by-points';
import { count, degree, invert, length, longestStep, setIdentity, setUpCones, subtractTriple } from './cones';
import { apply, applyTransposed, b, c, rows, setUpProgram } from './program';
import { addScaled, allocate, dot, freeAll, largestMagnitude, mix, scale, UNSET, Vector } from './vector';

/** A full step to the boundary would leave no room for the next one. */
const STEP_FRACTION = 0.98;
/** Shorter steps mean that rounding has taken over. */
const SHORTEST_STEP = 1e-6;
/** Below this error the coefficients' Schur matrix is so ill-conditioned that directions need refining to stay feasible. */
const REFINE_BELOW = 1e-4;
/** At the start, the room left under each moment limit. */
const STARTING_ROOM = 0.3;
/** Stands for a mass of 0 where masses are inverted. */
const NEXT_TO_NOTHING = 1e-60;

// A "point" is one vector (x, s, y); these give its last two parts.
function sOf(point: Vector): Vector {
  return point.from(length);
}

function yOf(point: Vector): Vector {
  return point.from(2 * length);
}

/** Of x and s, the one that the Newton system's scaling takes as it is, and the one that it inverts. */
function plain(point: Vector): Vector {
  return byPoints ? sOf(point) : point;
}

function inverted(point: Vector): Vector {
  return byPoints ? point : sOf(point);
}

let byPoints = false;
let pointLength = 0;
let table = UNSET;
let iterate = UNSET;
let move = UNSET;
let perTau = UNSET;
let inverse = UNSET;
let correction = UNSET;
let primalResidual = UNSET;
let dualResidual = UNSET;
let centring = UNSET;
let excess = UNSET;
let zeros = UNSET;
let kappa: f64 = 0;
let dKappa: f64 = 0;
let dTau: f64 = 0;
let error: f64 = 0;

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
  move = allocate(pointLength);
  perTau = allocate(pointLength);
  correction = allocate(pointLength);
  inverse = allocate(length);
  primalResidual = allocate(rows);
  dualResidual = allocate(length);
  centring = allocate(length);
  excess = allocate(rows);
  zeros = allocate(length);

  kappa = 1 / <f64>count;
  setIdentity(iterate, kappa, STARTING_ROOM);
  setIdentity(sOf(iterate), 1, kappa / STARTING_ROOM);
  measure();
  return iterate.at(0);
}

/** Takes up an iterate that the caller has written, which must lie inside the cones. */
export function resume(): void {
  kappa = dot(iterate, sOf(iterate), length) / degree();
  measure();
}

/** One step. Returns the largest of the two residuals and the duality gap after it, or NaN if none can be taken. */
export function step(): f64 {
  const u = plain(iterate);
  const mu = (dot(iterate, sOf(iterate), length) + kappa) / (degree() + 1);

  // Linearise. The move per unit of τ is written around the iterate itself, to avoid cancellation.
  if (!linearise()) return NaN;
  scale(centring, -2, u, length);
  newton(1, perTau);
  addScaled(perTau, 1, iterate, pointLength);

  // Predict
  scale(centring, -1, u, length);
  direction(1, -kappa);
  const sigma = Math.pow(1 - stepToBoundary(1), 3);

  // Correct
  mix(centring, sigma * mu, inverse, -1, u, length);
  subtractTriple(plain(move), inverted(move), inverse, centring);
  direction(1 - sigma, sigma * mu - kappa - dTau * dKappa);
  if (error < REFINE_BELOW && !byPoints) refine(1 - sigma);

  // Move
  const share = STEP_FRACTION * stepToBoundary(1 / STEP_FRACTION);
  if (!(share > SHORTEST_STEP) || !isFinite(dTau)) return NaN;
  const tau = 1 + share * dTau;
  mix(iterate, 1 / tau, iterate, share / tau, move, pointLength);
  kappa = (kappa + share * dKappa) / tau;
  measure();
  return error;
}

export function dualObjective(): f64 {
  return dot(b, yOf(iterate), rows);
}

/** Moves x back onto Ax = b, changing each entry in proportion to how freely it can move. Zeros stay. */
export function project(): bool {
  if (byPoints) for (let j = 0; j < count; j++) iterate[j] = max(iterate[j], NEXT_TO_NOTHING);
  if (!linearise()) return false;
  apply(iterate, excess);
  addScaled(excess, -1, b, rows);
  if (byPoints) solveByPoints(sOf(iterate), inverse, -1, excess, zeros, zeros, correction);
  else undoByCoefficients(iterate, inverse, excess, correction);
  addScaled(iterate, 1, correction, length);
  return true;
}

function linearise(): bool {
  if (!invert(inverted(iterate), inverse)) return false;
  if (byPoints) factorByPoints(sOf(iterate), inverse);
  else factorByCoefficients(iterate, inverse);
  return true;
}

function measure(): void {
  apply(iterate, primalResidual);
  mix(primalResidual, 1, b, -1, primalResidual, rows);
  applyTransposed(yOf(iterate), dualResidual);
  mix(dualResidual, 1, c, -1, dualResidual, length);
  addScaled(dualResidual, 1, sOf(iterate), length);
  const residual = max(largestMagnitude(primalResidual, rows), largestMagnitude(dualResidual, length));
  error = max(residual, dot(iterate, sOf(iterate), length));
}

/** The move that takes the share η off both residuals, and does what `centring` asks. */
function newton(eta: f64, out: Vector): void {
  if (byPoints) solveByPoints(sOf(iterate), inverse, eta, primalResidual, dualResidual, centring, out);
  else solveByCoefficients(iterate, inverse, eta, primalResidual, dualResidual, centring, out);
}

function gapOf(point: Vector): f64 {
  return dot(b, yOf(point), rows) - dot(c, point, length);
}

/** The Newton direction of the whole embedding, with κΔτ + Δκ = `target`. */
function direction(eta: f64, target: f64): void {
  newton(eta, move);
  dTau = (eta * (kappa + gapOf(iterate)) + target + gapOf(move)) / (kappa - gapOf(perTau));
  dKappa = target - kappa * dTau;
  addScaled(move, dTau, perTau, pointLength);
}

function refine(eta: f64): void {
  apply(move, excess);
  addScaled(excess, -dTau, b, rows);
  addScaled(excess, -eta, primalResidual, rows);
  undoByCoefficients(iterate, inverse, excess, correction);
  addScaled(move, 1, correction, pointLength);
}

function stepToBoundary(limit: f64): f64 {
  let share = limit;
  if (dTau < 0) share = min(share, -1 / dTau);
  if (dKappa < 0) share = min(share, -kappa / dKappa);
  return longestStep(sOf(iterate), sOf(move), longestStep(iterate, move, share));
}
