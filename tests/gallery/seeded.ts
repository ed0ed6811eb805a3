import { paperScenario } from '../../src/core/newsvendor/paper.ts';

/** Added to the seed of every example. The snapshots are of 0, and `computeExamples` can ask for other days. */
const SEED_OFFSET = import.meta.env.SEED_OFFSET ?? 0;

/** A drawn demand or a game, with the gallery's seed. */
export const reseeded = (drawn) => ({ ...drawn, seed: drawn.seed + SEED_OFFSET });

/** The paper's scenario, with the gallery's seed. */
export function seededScenario(products) {
  const scenario = paperScenario(products);
  return { ...scenario, demand: reseeded(scenario.demand) };
}
