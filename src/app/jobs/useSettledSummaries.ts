import { useMemo } from 'react';
import type { SummaryInput } from '../../core/experiments/summary.ts';
import { asOneWork, type BatchWork, useBatch } from './useBatch.ts';

/** Settling waits for input to pause, so that the first answers can follow a slider. */
const REST_MS = 150;

/** Solves a plan, and then, if that is `wanted`, replaces each answer by its settled one. */
export function useSettledSummaries<Plan extends { inputs: readonly SummaryInput[] }>(
  plan: Plan,
  wanted: boolean,
  delay = 0,
): BatchWork<'summary', Plan> {
  const first = useBatch('summary', plan, delay);
  const settling = useMemo(() => {
    // Every method settles on the same order, so the quickest is used. With a stock effect there is nothing to settle.
    const places = [...plan.inputs.keys()].filter((i) => wanted && plan.inputs[i].scenario.stockEffect === 0);
    const inputs = places.map((i): SummaryInput => ({
      ...plan.inputs[i],
      method: 'accelerated',
      settle: true,
    }));
    return { of: plan, places, inputs };
  }, [plan, wanted]);
  const second = useBatch('summary', settling, REST_MS, !first.busy);

  const results = useMemo(() => {
    if (second.plan.of !== first.plan) return first.results;
    const merged = [...first.results];
    second.plan.places.forEach((place, i) => {
      if (merged[place]?.status === 'optimal' && second.results[i]?.doubt) merged[place] = second.results[i];
    });
    return merged;
  }, [first.plan, first.results, second.plan, second.results]);
  return { ...first, ...asOneWork(first, second), results };
}
