import { SETS } from '../ambiguity/registry.ts';
import { dense } from '../distribution.ts';
import type { Model } from '../models.ts';
import { buildProblem } from '../newsvendor/problem.ts';
import type { FullScenario } from '../newsvendor/scenario.ts';
import { average } from '../problem/attitudes/average.ts';

export interface ShapesInput {
  /** It has three past days. */
  scenario: FullScenario;
  models: readonly Model[];
}

const DIRECTIONS = 120;

/** Each set's outline, as probabilities of the three days. A convex set is known by its farthest member in each direction. */
export function* shapes({ scenario, models }: ShapesInput): Generator<undefined, number[][][]> {
  const { context, start } = buildProblem({ ...scenario, corePoints: 0, support: undefined }, false);
  const outlines: number[][][] = [];
  for (const model of models) {
    const { maximise } = SETS[model](context);
    outlines.push(
      Array.from({ length: DIRECTIONS }, (_, k) => {
        const angle = (2 * Math.PI * (k + 0.5)) / DIRECTIONS;
        const found = maximise(start, {
          losses: Float64Array.of(Math.cos(angle), 0, Math.sin(angle)),
          scaleOver: average.scaleOver,
        });
        return found ? [dense(found.distribution, 3).probabilities] : [];
      }).flat(),
    );
    yield;
  }
  return outlines;
}
