import { type Region, withinBudget } from '../algorithm/region.ts';
import { InputError } from '../errors.ts';
import { linspace } from '../numerics/dense.ts';
import { gridFaults } from './consistency.ts';
import type { FullScenario } from './scenario.ts';

/** X when the set depends on the order. */
export interface Grid {
  /** The orders of each product, ends included. */
  axes: number[][];
  step: number[];
  /** Their combinations within the budget, the first product varying fastest. */
  decisions: number[][];
  /** minⱼ L(x, ξʲ) for each of those. */
  floors: Float64Array;
}

export function buildGrid(scenario: FullScenario, region: Region, floor: (x: number[]) => number): Grid {
  const faults = gridFaults(scenario);
  if (faults.length > 0) throw new InputError(faults);
  const axes = region.lower.map((least, i) =>
    least < region.upper[i] ? linspace(least, region.upper[i], scenario.gridPoints) : [least],
  );
  const decisions = axes
    .reduce<number[][]>((partial, axis) => axis.flatMap((amount) => partial.map((x) => [...x, amount])), [[]])
    .filter((x) => withinBudget(region, x));
  const step = region.lower.map((least, i) => (region.upper[i] - least) / (scenario.gridPoints - 1));
  return { axes, step, decisions, floors: Float64Array.from(decisions, floor) };
}
