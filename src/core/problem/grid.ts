import { type Region, withinBudget } from '../algorithm/region.ts';
import { linspace } from '../numerics/dense.ts';

/** X when the set depends on the decision. */
export interface Grid {
  /** The values of each entry: evenly spaced with both ends, or in whole steps from the least. */
  axes: number[][];
  step: number[];
  /** Their combinations within the budget, the first entry varying fastest. */
  decisions: number[][];
  /** For each of those, minⱼ L(x, ξʲ), or a bound under it. */
  floors: Float64Array;
}

export function buildGrid(
  region: Region,
  points: number,
  floorsOf: (decisions: number[][]) => Float64Array,
): Grid {
  const step = region.lower
    .map((least, i) => (region.upper[i] - least) / (points - 1))
    .map(region.whole ? Math.ceil : Number);
  const axes = region.lower.map((least, i) => {
    if (least >= region.upper[i]) return [least];
    if (!region.whole) return linspace(least, region.upper[i], points);
    return Array.from(
      { length: Math.floor((region.upper[i] - least) / step[i]) + 1 },
      (_, k) => least + k * step[i],
    );
  });
  const decisions = axes
    .reduce<number[][]>((partial, axis) => axis.flatMap((amount) => partial.map((x) => [...x, amount])), [[]])
    .filter((x) => withinBudget(region, x));
  return { axes, step, decisions, floors: floorsOf(decisions) };
}
