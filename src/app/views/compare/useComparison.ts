import { useMemo } from 'react';
import { trainingSize } from '../../../core/experiments/split.ts';
import type { CurveSetting } from '../../../core/experiments/curve.ts';
import { infoOf, type Model, MODELS } from '../../../core/models.ts';
import { useOptions, useWorkspace } from '../../state/store.ts';

/** More models join these only when they are asked for, here or in Solve. */
const USUAL: Model[] = ['h1', 'h2', 'saa', 'kl', 'wasserstein'];

/** What Compare's pictures are of. */
export function useComparison(): { setting: CurveSetting; models: Model[] } {
  const scenario = useWorkspace((state) => state.scenario);
  const asked = useWorkspace((state) => state.models);
  const [{ model, radius, days, meanShift, spreadShift, replications }] = useOptions('compare');
  const shift = useMemo(
    () => ({ mean: meanShift / 100, spread: spreadShift / 100 }),
    [meanShift, spreadShift],
  );
  const setting = useMemo(() => {
    const { demand } = scenario;
    const most = demand.kind === 'table' && !demand.weights ? trainingSize(scenario) : Infinity;
    const field = infoOf(model).radii.find((name) => name === radius) ?? infoOf(model).radii[0];
    return {
      scenario,
      model,
      field,
      shift,
      replications,
      days: demand.kind === 'table' && days ? Math.max(1, Math.min(most, days)) : undefined,
    };
  }, [scenario, model, radius, shift, replications, days]);
  const wanted = String(MODELS.filter((one) => USUAL.includes(one) || asked.includes(one) || one === model));
  return { setting, models: useMemo(() => wanted.split(',') as Model[], [wanted]) };
}
