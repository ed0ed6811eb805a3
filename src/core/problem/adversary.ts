import type { SetSizes } from '../ambiguity/context.ts';
import { SETS } from '../ambiguity/registry.ts';
import type { CertifiedWorstCase, PointSet } from '../ambiguity/set.ts';
import type { Distribution } from '../distribution.ts';
import type { Model } from '../options.ts';
import type { Problem } from './problem.ts';

export interface Adversary extends Omit<PointSet, 'maximise'> {
  worstCase(x: number[]): CertifiedWorstCase | null;
}

/** A model's set, playing against the problem's loss and risk attitude. `sizes` shrink or stretch it. */
export function adversaryOf(
  { context, loss, attitude }: Problem,
  model: Model,
  sizes?: Partial<SetSizes>,
): Adversary {
  const { maximise, ...set } = SETS[model]({ ...context, ...sizes });
  let earlier: Distribution | undefined;
  return {
    ...set,
    worstCase(x) {
      const play = (losses: Float64Array): CertifiedWorstCase | null =>
        maximise(x, { losses, scaleOver: attitude.scaleOver });
      const answer = attitude.search ? attitude.search(loss.at(x), play, earlier) : play(loss.at(x));
      earlier = answer?.distribution;
      return answer;
    },
  };
}
