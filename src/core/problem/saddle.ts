import { pullInside, type Region } from '../algorithm/region.ts';
import type { Saddle } from '../algorithm/types.ts';
import type { PointSet } from '../ambiguity/set.ts';
import { type Distribution, rowOf } from '../distribution.ts';
import { dot, extent } from '../numerics/dense.ts';
import type { OneProgramSolution } from '../numerics/one-program.ts';
import type { Planning } from '../numerics/planning.ts';
import type { Hinges } from './loss.ts';
import { lowestMeanLoss, tangentInLosses } from './mixtures.ts';
import type { Problem } from './problem.ts';

/** Without a utility, the disutility is linear. This ρ makes it so to the last digit. */
const VAST = 1e30;

export interface ThresholdSaddle extends Saddle<Distribution> {
  /** The τ that goes with x. */
  threshold: number;
}

/** The program's units: money and each order are measured from the first decision, and scaled. */
interface Frame {
  /** The greatest of the losses at the first decision, and their range. */
  origin: number;
  unit: number;
  /** For each product, the amount whose leftover costs one unit. */
  steps: number[];
  orderAt(decision: number[]): number[];
}

function frameOf({ loss, start, scale }: Problem, { bends }: Hinges): Frame {
  const [least, most] = extent(loss.at(start));
  const unit = most - least || scale;
  const steps = bends.map((bend) => unit / bend);
  return {
    origin: most,
    unit,
    steps,
    orderAt: (decision) => start.map((amount, i) => amount + decision[i] * steps[i]),
  };
}

/**
 * Each attitude is the least, over a threshold τ, of τ + E φ(L − τ), for a disutility φ of its own. So the planner
 * chooses τ along with the order, and the adversary only maximises an average.
 */
function planningOf(
  { loss, start, attitude, lossRange }: Problem,
  { rates, kinks }: Hinges,
  { origin, unit, steps, orderAt }: Frame,
  { lower, upper, budget }: Region,
  prices: number[],
): Planning {
  const n = start.length;
  const inUnits = (perAmount: number[]): number[] => perAmount.map((rate, i) => (rate * steps[i]) / unit);
  const between = (axis: number, least: number, most: number): Planning['limits'] =>
    [-1, 1].map((sign) => ({
      row: Array.from({ length: n + 1 }, (_, i) => (i === axis ? sign : 0)),
      bound: sign < 0 ? -least : most,
    }));
  // The best τ lies among the losses. A unit more at each end keeps its limits from binding.
  const lowest = (lossRange[0] - origin) / unit - 1;
  const highest = (lossRange[1] - origin) / unit + 1;
  const spending = budget
    ? [{ row: [...inUnits(budget.cost), 0], bound: (budget.limit - dot(budget.cost, start)) / unit }]
    : [];
  const rho = attitude.rho === null ? VAST : attitude.rho / unit;
  return {
    costs: [...inUnits(prices), 1],
    margins: inUnits(rates),
    kink: (j, i) => (kinks[j * n + i] - start[i]) / steps[i],
    excessAt: (decision) => loss.at(orderAt(decision)).map((one) => (one - origin) / unit - decision[n]),
    // Their prices are read in this order.
    limits: [
      ...start.flatMap((amount, i) =>
        between(i, (lower[i] - amount) / steps[i], (upper[i] - amount) / steps[i]),
      ),
      ...between(n, lowest, highest),
      ...spending,
    ],
    tail: attitude.tail ?? 1,
    rho,
    // The exponential is raised by just enough to be positive at every loss, which keeps its digits if ρ is large.
    depth: attitude.rho === null ? 0 : -rho * Math.expm1((lowest - highest) / rho),
  };
}

/** The best reply sorts each product's demands. This spares it those of the rows without probability. */
function withOwnRows(distribution: Distribution, { support, start }: Problem): Distribution {
  const rows = new Float64Array(distribution.points.length * start.length);
  distribution.points.forEach((_, e) =>
    rows.set(rowOf(distribution, e, support, start.length), e * start.length),
  );
  return { ...distribution, rows };
}

/** The method only approaches a limit. At the optimum a limit has either no price or no slack, which shows where it is heading. */
function onBindingLimits({ decision, limitPrices }: OneProgramSolution, frame: Frame, box: Region): number[] {
  const order = frame.orderAt(decision).map((amount, i) => {
    const binds = (end: number, side: number): boolean =>
      limitPrices[2 * i + side] > Math.abs(amount - end) / frame.steps[i];
    return [box.lower[i], box.upper[i]].find(binds) ?? amount;
  });
  return pullInside(box, order);
}

/**
 * Solves the planner's and the adversary's problems as one program, if the loss and the set allow it. Nothing that the
 * program says is trusted: the bound is that of the best reply to its distribution, which the set has checked.
 */
export function saddleFinder(
  problem: Problem,
  { solveWithPlanner }: PointSet,
): ((box: Region, prices?: number[]) => ThresholdSaddle | null) | undefined {
  const { loss, attitude, region } = problem;
  const { hinges } = loss;
  // With one product, a few cuts close the gap as quickly, and the pictures can show each of them.
  if (!solveWithPlanner || !hinges?.bends.every((bend) => bend > 0) || hinges.bends.length < 2)
    return undefined;

  return (box, prices = box.lower.map(() => 0)) => {
    const frame = frameOf(problem, hinges);
    const solution = solveWithPlanner(planningOf(problem, hinges, frame, box, prices));
    if (!solution) return null;
    const { decision, distribution, emphasis, limitPrices } = solution;

    // By weak duality, any price on the overspend gives a bound.
    const { budget } = region;
    const budgetPrice = budget ? limitPrices[limitPrices.length - 1] : 0;
    const own = withOwnRows(distribution, problem);
    const tangent = attitude.emphasisNear
      ? { distribution: own, offset: 0, emphasis: attitude.emphasisNear(emphasis, distribution.weights) }
      : tangentInLosses(loss, attitude, frame.orderAt(decision), own);
    const withBudget = prices.map((price, i) => price + budgetPrice * (budget?.cost[i] ?? 0));
    const cut = lowestMeanLoss(loss, problem.size, [{ ...tangent, share: 1 }], withBudget, region);

    const near = onBindingLimits(solution, frame, box);
    if (![cut.least, ...near].every(Number.isFinite)) return null;
    return {
      x: pullInside(box, problem.snap?.(near, box) ?? near),
      distribution,
      cut: { ...cut, least: cut.least - budgetPrice * (budget?.limit ?? 0) },
      threshold: frame.origin + frame.unit * decision[near.length],
    };
  };
}
