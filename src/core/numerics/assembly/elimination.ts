// Takes the slacks and prices of planning.ts out of the Newton system, point by point, in O(products) each.
//
// Every pair is linearised as Δprice = pull − stiffness·Δslack, where stiffness = price/slack and the pull aims at the
// central path. A hinge's two prices add up to wⱼ, which fixes its Δu, given Δx and Δwⱼ. Summed over the hinges,
//
//     ψ′Δtⱼ − gⱼ·Δd = spareⱼ − complianceⱼ Δwⱼ           from the headroom; gⱼ is the smoothed slope of Lⱼ − τ
//     Δpⱼ = massPullⱼ − curvatureⱼ Δtⱼ + ψ′Δwⱼ           from pⱼ = πⱼ + wⱼψ′
//
// Without Δwⱼ, that is the inner problem's own equation for point j, with another rate, and a cost that rises with d:
//
//     Δpⱼ + rateⱼ Δtⱼ = rateⱼ (riseⱼ + passedⱼ gⱼ·Δd),       Δwⱼ = freeⱼ + keptⱼ gⱼ·Δd + passedⱼ Δpⱼ.
//
// The gradient in d then gives  hessian·Δd + Σⱼ passedⱼ Δpⱼ gⱼ = force.
// The vectors `rates`, `passed` and `rise` are stored in the conic program's units, which are scaled by the capacities.
import { count } from './cones';
import { combine, multiply, PADDING } from './kernels';
import {
  gradient,
  HEADROOM,
  headroomResidual,
  HEIGHT,
  LEFTOVER,
  LIMIT,
  limitCount,
  limitResidual,
  limitRow,
  margins,
  massResidual,
  pairs,
  price,
  products,
  psiBend,
  psiSlope,
  SHORTFALL,
  slack,
  unknowns,
} from './planning';
import { monomials as capacity, width } from './program';
import { addScaled, allocate, clear, dot, scale, UNSET, Vector } from './vector';

/**
 * ψ″ enters with the factor wⱼψ′, for which pⱼ − πⱼ is used, as in a primal-dual method. That copes far better with a
 * small ρ. Far from the optimum it can be negative, so it counts as at least this share of wⱼψ′.
 */
const LEAST_CURVATURE = 0.1;

export let rates = UNSET;
let passed = UNSET;
let kept = UNSET;
let free = UNSET;
let stiffness = UNSET;
/** For each hinge, 1 over the sum of its two stiffnesses. */
let give = UNSET;
let compliance = UNSET;
/** The gⱼ, as a row of `width` entries for each unknown. */
let slopes = UNSET;
let perPoint = UNSET;
let perUnknown = UNSET;

export function setUpElimination(): void {
  rates = allocate(count);
  passed = allocate(count);
  kept = allocate(count);
  free = allocate(count);
  stiffness = allocate(pairs);
  give = allocate(products * count);
  compliance = allocate(count);
  slopes = allocate((unknowns + PADDING) * width);
  perPoint = allocate(width);
  perUnknown = allocate(unknowns + PADDING);
}

/** out += factor·Σⱼ aⱼbⱼgⱼ */
function addWeightedSlopes(out: Vector, factor: f64, a: Vector, b: Vector): void {
  for (let j = 0; j < count; j++) perPoint[j] = a[j] * b[j];
  multiply(slopes.at(0), 8 * width, unknowns, count, perPoint.at(0), perUnknown.at(0));
  addScaled(out, factor, perUnknown, unknowns);
}

/** out += factor·Σⱼ passedⱼ Δpⱼ gⱼ, which is how a move of the masses changes the gradient in d. */
export function addGradientOf(masses: Vector, factor: f64, out: Vector): void {
  addWeightedSlopes(out, factor, passed, masses);
}

/** Adds to each point's cost what a move of d passes on to it. `move` is padded with zeros. */
export function addRiseOf(move: Vector, rise: Vector): void {
  combine(slopes.at(0), 8 * width, unknowns, move.at(0), perPoint.at(0));
  for (let j = 0; j < count; j++) rise[j] += passed[j] * perPoint[j];
}

/** Each point's rise of cost for each unit of one unknown. */
export function risePerUnit(unknown: i32, rise: Vector): void {
  for (let j = 0; j < count; j++) rise[j] = passed[j] * slopes[unknown * width + j];
}

/** Works out all that depends on the iterate alone. The rows of `hessian` are `side` long. */
export function lineariseHinges(hessian: Vector, side: i32): void {
  for (let pair = 0; pair < pairs; pair++) stiffness[pair] = price[pair] / slack[pair];
  clear(hessian, side * side);
  for (let j = 0; j < count; j++) compliance[j] = 1 / stiffness[HEADROOM + j];
  for (let i = 0, cell = 0; i < products; i++) {
    let bend: f64 = 0;
    for (let j = 0; j < count; j++, cell++) {
      give[cell] = 1 / (stiffness[LEFTOVER + cell] + stiffness[SHORTFALL + cell]);
      const unsold = stiffness[SHORTFALL + cell] * give[cell];
      slopes[i * width + j] = margins[i] + unsold;
      compliance[j] += give[cell];
      bend += stiffness[LEFTOVER + cell] * unsold;
    }
    hessian[i * side + i] = bend;
  }

  for (let j = 0; j < count; j++) {
    const slope = psiSlope(j);
    const carried = price[HEADROOM + j] * slope;
    const curvature =
      stiffness[HEIGHT + j] + max(carried - massResidual[j], LEAST_CURVATURE * carried) * psiBend(j);
    const determinant = curvature * compliance[j] + slope * slope;
    slopes[products * width + j] = -1;
    rates[j] = determinant / (compliance[j] * capacity[j] * capacity[j]);
    passed[j] = (slope * capacity[j]) / determinant;
    kept[j] = curvature / determinant;
  }

  for (let a = 0; a < unknowns; a++) {
    addWeightedSlopes(hessian.from(a * side), 1, kept, slopes.from(a * width));
    for (let r = 0; r < limitCount; r++) {
      const row = limitRow(r);
      if (row[a] !== 0) addScaled(hessian.from(a * side), stiffness[LIMIT + r] * row[a], row, unknowns);
    }
  }
}

/** Turns the pulls and the residuals into `rise` and `force`. */
export function reduce(pull: Vector, rise: Vector, force: Vector): void {
  const spare = perPoint;
  for (let j = 0; j < count; j++)
    spare[j] = pull[HEADROOM + j] / stiffness[HEADROOM + j] - headroomResidual[j];
  scale(force, -1, gradient, unknowns);
  for (let i = 0, cell = 0; i < products; i++) {
    let imbalance: f64 = 0;
    for (let j = 0; j < count; j++, cell++) {
      const over = pull[LEFTOVER + cell] * give[cell];
      const under = pull[SHORTFALL + cell] * give[cell];
      spare[j] += over + under;
      imbalance += over * stiffness[SHORTFALL + cell] - under * stiffness[LEFTOVER + cell];
    }
    force[i] += imbalance;
  }

  for (let j = 0; j < count; j++) {
    const massPull = (pull[HEIGHT + j] + massResidual[j]) / capacity[j];
    free[j] = kept[j] * spare[j] - passed[j] * massPull;
    rise[j] = passed[j] * spare[j] + massPull / rates[j];
  }
  for (let a = 0; a < unknowns; a++) force[a] -= dot(slopes.from(a * width), free, count);
  for (let r = 0; r < limitCount; r++)
    addScaled(force, stiffness[LIMIT + r] * limitResidual[r] - pull[LIMIT + r], limitRow(r), unknowns);
}

/** The moves of the slacks and prices that go with those of d, of the masses and of the heights. */
export function expand(
  pull: Vector,
  dDecision: Vector,
  dMasses: Vector,
  dHeights: Vector,
  dSlack: Vector,
  dPrice: Vector,
): void {
  const dEmphasis = perPoint;
  combine(slopes.at(0), 8 * width, unknowns, dDecision.at(0), dEmphasis.at(0));
  for (let j = 0; j < count; j++) {
    dEmphasis[j] = free[j] + kept[j] * dEmphasis[j] + passed[j] * dMasses[j];
    dSlack[HEADROOM + j] = (pull[HEADROOM + j] - dEmphasis[j]) / stiffness[HEADROOM + j];
    dSlack[HEIGHT + j] = dHeights[j] / capacity[j];
  }
  for (let i = 0, cell = 0; i < products; i++) {
    const dOrder = dDecision[i];
    for (let j = 0; j < count; j++, cell++) {
      const both = pull[LEFTOVER + cell] + pull[SHORTFALL + cell] - dEmphasis[j];
      dSlack[LEFTOVER + cell] = (both + stiffness[SHORTFALL + cell] * dOrder) * give[cell];
      dSlack[SHORTFALL + cell] = (both - stiffness[LEFTOVER + cell] * dOrder) * give[cell];
    }
  }
  for (let r = 0; r < limitCount; r++)
    dSlack[LIMIT + r] = limitResidual[r] - dot(limitRow(r), dDecision, unknowns);
  for (let pair = 0; pair < pairs; pair++) dPrice[pair] = pull[pair] - stiffness[pair] * dSlack[pair];
}
