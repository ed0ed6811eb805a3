// Mehrotra's predictor-corrector on the homogeneous self-dual embedding, which needs no feasible start and copes
// with sets that have no interior. On an infeasible program the dual objective falls without bound.
// Iterates are divided by τ after each step, so τ is always 1 and (x, y, s) is the present estimate.
//
// This folder is AssemblyScript, which the build compiles to WebAssembly; ../interior-point.ts is its caller.
import { count, degree, invert, length, longestStep, setIdentity, setUpCones, subtractTriple } from './cones';
import { apply, applyTransposed, b, c, factorSchur, rows, setUpProgram, solveSchur } from './program';
import {
  addScaled,
  allocate,
  clear,
  copy,
  dot,
  freeAll,
  largestMagnitude,
  mix,
  scale,
  UNSET,
  Vector,
} from './vector';

/** A full step to the boundary would leave no room for the next one. */
const STEP_FRACTION = 0.98;
/** Shorter steps mean that rounding has taken over. */
const SHORTEST_STEP = 1e-6;
/** Below this error the Schur matrix is so ill-conditioned that directions need refining to stay feasible. */
const REFINE_BELOW = 1e-4;
/** At the start, the room left under each moment limit. */
const STARTING_ROOM = 0.3;

// A "point" is one vector (x, s, y); these give its last two parts.
function sOf(point: Vector): Vector {
  return point.from(length);
}

function yOf(point: Vector): Vector {
  return point.from(2 * length);
}

let pointLength = 0;
let table = UNSET;
let iterate = UNSET;
let move = UNSET;
let perTau = UNSET;
let sInverse = UNSET;
let primalResidual = UNSET;
let dualResidual = UNSET;
let centring = UNSET;
let longWork = UNSET;
let shortWork = UNSET;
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
export function start(radius: f64): usize {
  setUpProgram(table, radius);
  pointLength = 2 * length + rows;
  iterate = allocate(pointLength);
  move = allocate(pointLength);
  perTau = allocate(pointLength);
  sInverse = allocate(length);
  primalResidual = allocate(rows);
  dualResidual = allocate(length);
  centring = allocate(length);
  longWork = allocate(length);
  shortWork = allocate(rows);

  kappa = 1 / <f64>count;
  setIdentity(iterate, kappa, STARTING_ROOM);
  setIdentity(sOf(iterate), 1, kappa / STARTING_ROOM);
  measure();
  return iterate.at(0);
}

/** One step. Returns the largest of the two residuals and the duality gap after it, or NaN if none can be taken. */
export function step(): f64 {
  const x = iterate;
  const mu = (dot(x, sOf(iterate), length) + kappa) / (degree() + 1);

  // Linearise. The move per unit of τ is written around the iterate itself, to avoid cancellation.
  if (!linearise()) return NaN;
  scale(centring, -2, x, length);
  newton(1, perTau);
  addScaled(perTau, 1, iterate, pointLength);

  // Predict
  scale(centring, -1, x, length);
  direction(1, -kappa);
  const sigma = Math.pow(1 - stepToBoundary(1), 3);

  // Correct
  mix(centring, sigma * mu, sInverse, -1, x, length);
  subtractTriple(move, sOf(move), sInverse, centring);
  direction(1 - sigma, sigma * mu - kappa - dTau * dKappa);
  if (error < REFINE_BELOW) refine(1 - sigma);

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
  if (!linearise()) return false;
  apply(iterate, shortWork);
  addScaled(shortWork, -1, b, rows);
  removeExcess(iterate);
  return true;
}

function linearise(): bool {
  if (!invert(sOf(iterate), sInverse)) return false;
  factorSchur(iterate, sInverse);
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

/** Solves AΔx = η r_p, AᵀΔy − Δs = η r_d, Δx + HΔs = `centring`, where H v = {x, v, s⁻¹}. */
function newton(eta: f64, out: Vector): void {
  const dx = out,
    ds = sOf(out),
    dy = yOf(out);
  scale(ds, -eta, dualResidual, length);
  copy(dx, centring, length);
  subtractTriple(iterate, ds, sInverse, dx);
  apply(dx, dy);
  addScaled(dy, -eta, primalResidual, rows);
  solveSchur(dy);
  applyTransposed(dy, longWork);
  addScaled(ds, 1, longWork, length);
  subtractTriple(iterate, longWork, sInverse, dx);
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
  apply(move, shortWork);
  addScaled(shortWork, -dTau, b, rows);
  addScaled(shortWork, -eta, primalResidual, rows);
  removeExcess(move);
  addScaled(yOf(move), 1, shortWork, rows);
  addScaled(sOf(move), 1, longWork, length);
}

/** Takes the excess in `shortWork` off A·`target`; leaves the matching Δy in `shortWork` and Δs in `longWork`. */
function removeExcess(target: Vector): void {
  solveSchur(shortWork);
  applyTransposed(shortWork, longWork);
  clear(centring, length);
  subtractTriple(iterate, longWork, sInverse, centring);
  addScaled(target, 1, centring, length);
}

function stepToBoundary(limit: f64): f64 {
  let share = limit;
  if (dTau < 0) share = min(share, -1 / dTau);
  if (dKappa < 0) share = min(share, -kappa / dKappa);
  return longestStep(sOf(iterate), sOf(move), longestStep(iterate, move, share));
}
