// The planner's part of the one program, which is derived in docs/solver.md. Its unknowns are d = (x, τ), and it reads
//
//     min  costs·d + b·y    subject to    ψ(tⱼ) ≥ Lⱼ − τ,    tⱼ ≥ 0,    limits·d ≤ bounds,
//
// where tⱼ is the quadratic y at point j, Lⱼ = baseⱼ + margins·x + Σᵢ uⱼᵢ, and uⱼᵢ ≥ max(0, xᵢ − kinkⱼᵢ).
// Each inequality has a slack and a price, which is its multiplier. All of them lie in two vectors, in these blocks:
//
//     LEFTOVER   uⱼᵢ                     one for each product and point, product by product
//     SHORTFALL  uⱼᵢ − xᵢ + kinkⱼᵢ       likewise. These two prices add up to wⱼ, from the start on.
//     HEADROOM   ψ(tⱼ) − Lⱼ + τ          its price wⱼ is the emphasis that the planner gives to point j
//     HEIGHT     tⱼ                      its price is πⱼ, and the point's probability is pⱼ = πⱼ + wⱼψ′(tⱼ)
//     LIMIT      bounds − limits·d
import { count } from './cones';
import { iterate, sOf } from './iterate';
import { monomials as capacity } from './program';
import { addScaled, allocate, copy, dot, largestMagnitude, total, UNSET, Vector } from './vector';

/** The slack that a point's inequalities start with, where the losses have a range of 1. */
const STARTING_SLACK = 0.3;

export let products = 0;
/** The length of d. */
export let unknowns = 0;
export let limitCount = 0;
export let decision = UNSET;
export let margins = UNSET;
let costs = UNSET;
let bases = UNSET;
let kinks = UNSET;
let limits = UNSET;

/** ψ(t) = tail·ρ·log(1 + (t − depth)/ρ) is the inverse of the disutility. With a vast ρ it is linear. */
let tail: f64 = 1;
let rho: f64 = 1;
let depth: f64 = 0;

/** Where each block begins, and the length of all five. */
export const LEFTOVER = 0;
export let SHORTFALL = 0;
export let HEADROOM = 0;
export let HEIGHT = 0;
export let LIMIT = 0;
export let pairs = 0;
export let slack = UNSET;
export let price = UNSET;

/** By how much the slacks and prices miss their definitions above, and the slope of the Lagrangian in d. */
export let headroomResidual = UNSET;
export let massResidual = UNSET;
export let limitResidual = UNSET;
export let gradient = UNSET;

/**
 * Follows `start`. Returns the address of d, which starts at 0. Behind d the caller writes the costs, the margins,
 * the bases, the kinks product by product, and a row (limit, bound) for each limit.
 */
export function beginPlanning(productCount: i32, limitRows: i32): usize {
  products = productCount;
  unknowns = products + 1;
  limitCount = limitRows;
  decision = allocate(2 * unknowns + products + count + products * count + limitCount * (unknowns + 1));
  costs = decision.from(unknowns);
  margins = costs.from(unknowns);
  bases = margins.from(products);
  kinks = bases.from(count);
  limits = kinks.from(products * count);
  return decision.at(0);
}

/** The address of the prices from HEADROOM on. */
export function pricesAt(): usize {
  return price.at(HEADROOM);
}

export function limitRow(r: i32): Vector {
  return limits.from(r * (unknowns + 1));
}

function psi(t: f64): f64 {
  return tail * rho * Math.log1p((t - depth) / rho);
}

/** ψ′ at point j */
export function psiSlope(j: i32): f64 {
  return tail * rho * psiBend(j);
}

/** −ψ″/ψ′ at point j */
export function psiBend(j: i32): f64 {
  return 1 / (rho - depth + slack[HEIGHT + j]);
}

/**
 * On the central path, slack × price is μ times this. A point's hinges share one μ, or else they would make up
 * nearly all of the gap, and the steps would be shorter.
 */
export function pathShare(pair: i32): f64 {
  return pair < HEADROOM ? 1 / <f64>products : 1;
}

/** Starts on the central path with the same emphasis on every point. */
export function setUpPlanning(tailShare: f64, riskTolerance: f64, floorDepth: f64): void {
  tail = tailShare;
  rho = riskTolerance;
  depth = floorDepth;
  SHORTFALL = products * count;
  HEADROOM = 2 * SHORTFALL;
  HEIGHT = HEADROOM + count;
  LIMIT = HEIGHT + count;
  pairs = LIMIT + limitCount;
  slack = allocate(pairs);
  price = allocate(pairs);
  headroomResidual = allocate(count);
  massResidual = allocate(count);
  limitResidual = allocate(limitCount);
  gradient = allocate(unknowns);

  // A hinge's two slacks differ by its kink, and its prices add up to the emphasis. That leaves a quadratic equation.
  const blur = STARTING_SLACK * pathShare(LEFTOVER);
  for (let cell = 0; cell < SHORTFALL; cell++) {
    const half = kinks[cell] / 2;
    const middle = blur + sqrt(half * half + blur * blur);
    slack[LEFTOVER + cell] = middle - half;
    slack[SHORTFALL + cell] = middle + half;
  }
  for (let j = 0; j < count; j++) {
    slack[HEADROOM + j] = STARTING_SLACK;
    slack[HEIGHT + j] = STARTING_SLACK + depth;
  }
  for (let r = 0; r < limitCount; r++) slack[LIMIT + r] = max(STARTING_SLACK, limitRow(r)[unknowns]);
  const mu = STARTING_SLACK / count;
  for (let pair = 0; pair < pairs; pair++) price[pair] = (mu * pathShare(pair)) / slack[pair];

  // The conic program holds pⱼ and tⱼ too, scaled by the point's capacity.
  for (let j = 0; j < count; j++) {
    iterate[j] = (price[HEIGHT + j] + price[HEADROOM + j] * psiSlope(j)) / capacity[j];
    sOf(iterate)[j] = capacity[j] * slack[HEIGHT + j];
  }
}

/** Works out the residuals, and returns the largest. A point's headroom counts in proportion to its emphasis. */
export function measurePlanning(): f64 {
  const emphasis = price.from(HEADROOM);
  const shared = dot(margins, decision, products) - decision[products];
  for (let j = 0; j < count; j++) {
    headroomResidual[j] = psi(slack[HEIGHT + j]) - bases[j] - shared - slack[HEADROOM + j];
    massResidual[j] = price[HEIGHT + j] + emphasis[j] * psiSlope(j) - capacity[j] * iterate[j];
  }

  const totalEmphasis = total(emphasis, count);
  copy(gradient, costs, unknowns);
  for (let i = 0; i < products; i++) {
    addScaled(headroomResidual, -1, slack.from(LEFTOVER + i * count), count);
    gradient[i] += margins[i] * totalEmphasis + total(price.from(SHORTFALL + i * count), count);
  }
  gradient[products] -= totalEmphasis;
  for (let r = 0; r < limitCount; r++) {
    const row = limitRow(r);
    limitResidual[r] = row[unknowns] - dot(row, decision, unknowns) - slack[LIMIT + r];
    addScaled(gradient, price[LIMIT + r], row, unknowns);
  }

  let largest: f64 = 0;
  for (let j = 0; j < count; j++) largest += emphasis[j] * abs(headroomResidual[j]);
  largest = max(largest, largestMagnitude(massResidual, count));
  largest = max(largest, largestMagnitude(limitResidual, limitCount));
  return max(largest, largestMagnitude(gradient, unknowns));
}
