import { type Distribution, rowOf } from '../distribution.ts';
import { extent } from '../numerics/dense.ts';
import type { ProblemInstance } from './trace.ts';

/** Days nearer than this share of the largest demand are one level. */
const NEAR = 1 / 14;
/** Among many days, a level with less probability is a speck. */
const SPECK = 0.02;
const FEW = 4;

export interface Level {
  /** That of its likeliest day. */
  demand: number;
  /** Each day's probability, the largest first. */
  shares: number[];
}

/** Where a distribution lies along the first product's demand. */
export function levelsOf({ support, mean }: ProblemInstance, distribution: Distribution): Level[] {
  const { weights } = distribution;
  const apart = NEAR * extent(support.filter((_, i) => i % mean.length === 0))[1];
  const levels: Level[] = [];
  for (const e of [...weights.keys()].sort((a, b) => weights[b] - weights[a])) {
    const demand = rowOf(distribution, e, support, mean.length)[0];
    const near = levels.find((level) => Math.abs(level.demand - demand) <= apart);
    if (near) near.shares.push(weights[e]);
    else levels.push({ demand, shares: [weights[e]] });
  }
  return levels.filter(({ shares }) => weights.length <= FEW || shares.reduce((a, b) => a + b) >= SPECK);
}
