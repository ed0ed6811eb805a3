// The adversary's problem alone. Mehrotra's predictor-corrector on the homogeneous self-dual embedding, which needs no
// feasible start and copes with sets that have no interior. On an infeasible program the dual objective falls without bound.
// Iterates are divided by τ after each step, so τ is always 1 and (x, y, s) is the present estimate.
import { count, degree, length } from './cones';
import {
  aimAtOptimum,
  aimAtPath,
  byPoints,
  dualResidual,
  iterate,
  linearise,
  measureResiduals,
  newton,
  plain,
  pointLength,
  primalResidual,
  SHORTEST_STEP,
  sOf,
  stepInsideCones,
  undo,
  yOf,
} from './iterate';
import { apply, b, c, rows } from './program';
import { addScaled, allocate, dot, mix, scale, UNSET, Vector } from './vector';

/** A full step to the boundary would leave no room for the next one. */
const STEP_FRACTION = 0.98;
/** Below this error the coefficients' Schur matrix is so ill-conditioned that directions need refining to stay feasible. */
const REFINE_BELOW = 1e-4;

let move = UNSET;
let perTau = UNSET;
let centring = UNSET;
let excess = UNSET;
let kappa: f64 = 0;
let dKappa: f64 = 0;
let dTau: f64 = 0;
let error: f64 = 0;

/** Follows `start`. */
export function startInner(): void {
  move = allocate(pointLength);
  perTau = allocate(pointLength);
  centring = allocate(length);
  excess = allocate(rows);
  kappa = 1 / <f64>count;
  measure();
}

/** Takes up an iterate that the caller has written, which must lie inside the cones. */
export function resume(): void {
  kappa = dot(iterate, sOf(iterate), length) / degree();
  measure();
}

/** One step. Returns the largest of the two residuals and the duality gap after it, or NaN if none can be taken. */
export function stepInner(): f64 {
  const mu = (dot(iterate, sOf(iterate), length) + kappa) / (degree() + 1);

  // Linearise. The move per unit of τ is written around the iterate itself, to avoid cancellation.
  if (!linearise()) return NaN;
  scale(centring, -2, plain(iterate), length);
  newton(1, primalResidual, dualResidual, centring, perTau);
  addScaled(perTau, 1, iterate, pointLength);

  // Predict
  aimAtOptimum(centring);
  direction(1, -kappa);
  const sigma = Math.pow(1 - stepToBoundary(1), 3);

  // Correct
  aimAtPath(sigma * mu, move, centring);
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

function measure(): void {
  error = max(measureResiduals(), dot(iterate, sOf(iterate), length));
}

function gapOf(point: Vector): f64 {
  return dot(b, yOf(point), rows) - dot(c, point, length);
}

/** The Newton direction of the whole embedding, which takes the share η off both residuals, with κΔτ + Δκ = `target`. */
function direction(eta: f64, target: f64): void {
  newton(eta, primalResidual, dualResidual, centring, move);
  dTau = (eta * (kappa + gapOf(iterate)) + target + gapOf(move)) / (kappa - gapOf(perTau));
  dKappa = target - kappa * dTau;
  addScaled(move, dTau, perTau, pointLength);
}

function refine(eta: f64): void {
  apply(move, excess);
  addScaled(excess, -dTau, b, rows);
  addScaled(excess, -eta, primalResidual, rows);
  undo(excess, move, pointLength);
}

function stepToBoundary(limit: f64): f64 {
  let share = limit;
  if (dTau < 0) share = min(share, -1 / dTau);
  if (dKappa < 0) share = min(share, -kappa / dKappa);
  return stepInsideCones(move, share);
}
