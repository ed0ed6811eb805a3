// The planner's and the adversary's problems as one program, by Mehrotra's predictor-corrector from an infeasible start.
// Once elimination.ts has taken the hinges out, a step needs the inner problem's Newton system and one more unknown
// for each entry of d. The set is known not to be empty, so there is no embedding.
import { ball, count, degree, length } from './cones';
import {
  addGradientOf,
  addRiseOf,
  expand,
  lineariseHinges,
  rates,
  reduce,
  risePerUnit,
  setUpElimination,
} from './elimination';
import {
  aimAtOptimum,
  aimAtPath,
  byPoints,
  dualResidual,
  iterate,
  linearise,
  measureResiduals,
  newton,
  pointLength,
  primalResidual,
  respond,
  SHORTEST_STEP,
  sOf,
  stepInsideCones,
  yOf,
} from './iterate';
import { factor, PADDING, substitute } from './kernels';
import {
  decision,
  measurePlanning,
  pairs,
  pathShare,
  price,
  setUpPlanning,
  slack,
  unknowns,
} from './planning';
import { apply, applyTransposed, rows } from './program';
import { addScaled, allocate, clear, copy, dot, mix, scale, stepToZero, UNSET, Vector } from './vector';

/** Bolder steps leave the central path, and then jam on the exponential. */
const STEP_FRACTION = 0.95;
/**
 * With a small ρ, each step adds to the planner's residuals, as ψ is far from linear. If the gap closed regardless, the
 * steps would become too short to remove them. So the gap that a step aims at is at least this share of them.
 */
const LEAST_GAP = 1e-4;
/** Below this error the Newton system is so ill-conditioned that directions need refining. */
const REFINE_BELOW = 1e-6;

/** The row length of the two square matrices. `schur` is the Hessian plus what the masses' response adds. */
let side = 0;
let hessian = UNSET;
let schur = UNSET;

// What a direction is asked for
let centring = UNSET;
let pull = UNSET;
let rise = UNSET;
let force = UNSET;

// The direction
let move = UNSET;
let dDecision = UNSET;
let dSlack = UNSET;
let dPrice = UNSET;

// What `refine` finds that it has missed, and adds
let primalMiss = UNSET;
let dualMiss = UNSET;
let moveFix = UNSET;
let decisionFix = UNSET;

let scratch = UNSET;
/** The gap on the central path, in units of μ. */
let pathDegree: f64 = 0;
let planningResidual: f64 = 0;
let error: f64 = 0;

/** Follows `beginPlanning`, once its table is written. */
export function startOneProgram(tail: f64, rho: f64, depth: f64): void {
  setUpPlanning(tail, rho, depth);
  setUpElimination();
  side = unknowns + PADDING;
  hessian = allocate(side * side);
  schur = allocate(side * side);
  centring = allocate(length);
  pull = allocate(pairs);
  rise = allocate(count);
  force = allocate(unknowns);
  move = allocate(pointLength);
  dDecision = allocate(side);
  dSlack = allocate(pairs);
  dPrice = allocate(pairs);
  primalMiss = allocate(rows);
  dualMiss = allocate(length);
  moveFix = allocate(pointLength);
  decisionFix = allocate(side);
  scratch = allocate(max(count, 2 * side));

  pathDegree = degree() - count;
  for (let pair = 0; pair < pairs; pair++) pathDegree += pathShare(pair);
  measure();
}

/** One step. Returns the largest of the residuals and the duality gap after it, or NaN if none can be taken. */
export function stepOneProgram(): f64 {
  if (!factorAll()) return NaN;

  // Predict
  aimAtOptimum(centring);
  scale(pull, -1, price, pairs);
  direction(false);
  const left = 1 - stepToBoundary(1);
  const mu = max(left * left * gap(), min(gap(), LEAST_GAP * planningResidual)) / pathDegree;

  // Correct
  aimAtPath(mu, move, centring);
  for (let pair = 0; pair < pairs; pair++)
    pull[pair] += (mu * pathShare(pair) - dSlack[pair] * dPrice[pair]) / slack[pair];
  direction(error < REFINE_BELOW);

  // Move
  const share = STEP_FRACTION * stepToBoundary(1 / STEP_FRACTION);
  if (!(share > SHORTEST_STEP)) return NaN;
  addScaled(iterate, share, move, pointLength);
  addScaled(decision, share, dDecision, unknowns);
  addScaled(slack, share, dSlack, pairs);
  addScaled(price, share, dPrice, pairs);
  measure();
  return error;
}

/** The points' own pairs are in planning.ts, so of the conic program only the ball and the matrix count. */
function gap(): f64 {
  return dot(slack, price, pairs) + dot(iterate.from(ball), sOf(iterate).from(ball), length - ball);
}

function measure(): void {
  planningResidual = measurePlanning();
  error = max(max(measureResiduals(), planningResidual), gap());
}

function factorAll(): bool {
  lineariseHinges(hessian, side);
  if (!linearise(rates)) return false;
  copy(schur, hessian, side * side);
  for (let a = 0; a < unknowns; a++) {
    risePerUnit(a, rise);
    respond(rise, scratch);
    addGradientOf(scratch, 1, schur.from(a * side));
  }
  factor(schur.at(0), 8 * side, unknowns, scratch.at(0));
  return true;
}

/** The conic program's move if the points' costs go up by `rise`. */
function answerRise(primal: Vector, dual: Vector, out: Vector): void {
  for (let j = 0; j < count; j++) centring[j] = byPoints ? rise[j] : rise[j] * rates[j];
  newton(1, primal, dual, centring, out);
}

/** Moves the masses as if d stood still, then d, and then the masses again. `step` comes in as the force on d. */
function solve(primal: Vector, dual: Vector, out: Vector, step: Vector): void {
  answerRise(primal, dual, out);
  addGradientOf(out, -1, step);
  substitute(schur.at(0), 8 * side, unknowns, step.at(0));
  addRiseOf(step, rise);
  answerRise(primal, dual, out);
}

function direction(isRefined: bool): void {
  reduce(pull, rise, force);
  copy(dDecision, force, unknowns);
  solve(primalResidual, dualResidual, move, dDecision);
  if (isRefined) refine();
  expand(pull, dDecision, move, sOf(move), dSlack, dPrice);
}

/** Solves again for what rounding has left of each equation. */
function refine(): void {
  apply(move, primalMiss);
  mix(primalMiss, 1, primalResidual, -1, primalMiss, rows);
  applyTransposed(yOf(move), dualMiss);
  mix(dualMiss, 1, dualResidual, -1, dualMiss, length);
  addScaled(dualMiss, 1, sOf(move), length);
  for (let a = 0; a < unknowns; a++)
    decisionFix[a] = force[a] - dot(hessian.from(a * side), dDecision, unknowns);
  addGradientOf(move, -1, decisionFix);

  clear(centring, length);
  clear(rise, count);
  solve(primalMiss, dualMiss, moveFix, decisionFix);
  addScaled(move, 1, moveFix, pointLength);
  addScaled(dDecision, 1, decisionFix, unknowns);
}

function stepToBoundary(limit: f64): f64 {
  return stepInsideCones(move, stepToZero(price, dPrice, stepToZero(slack, dSlack, limit, pairs), pairs));
}
