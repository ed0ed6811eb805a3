import { useMemo } from 'react';
import type { Trace } from '../../../core/experiments/assemble.ts';
import type { Score } from '../../../core/experiments/holdout.ts';
import { isLaw, NO_SHIFT } from '../../../core/experiments/split.ts';
import type { Model } from '../../../core/models.ts';
import { useJob } from '../../jobs/useJob.ts';

/** A table's own test waits for input to pause. */
const REST_MS = 300;

/**
 * An order fitted to a whole table has no unseen days, so each model is fitted again without the last quarter, and scored on
 * that. There is no score for a law, nor while it is worked out.
 */
export function useHeldOut({ scenario, instance, models, runs }: Trace): (model: Model) => Score | undefined {
  const isDue = !isLaw(scenario) && !instance.dependent && runs.every(({ end }) => end);
  const input = useMemo(
    () => (isDue ? { scenario, models, shift: NO_SHIFT, brief: true, settle: true } : null),
    [isDue, scenario, models],
  );
  const { output, stale } = useJob('holdout', input, REST_MS);
  const fits = stale ? undefined : output?.result?.fits;
  return (model) => fits?.find((fit) => fit.model === model)?.score ?? undefined;
}
