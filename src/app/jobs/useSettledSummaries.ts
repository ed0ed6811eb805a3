import { useMemo } from 'react';
import { type Plan, resultsOf } from '../../core/experiments/plan.ts';
import type { SummaryInput } from '../../core/experiments/summary.ts';
import { asOneWork } from './counted-work.ts';
import { type BatchWork, useBatch } from './useBatch.ts';

/** Settling waits for input to pause, so that the first answers can follow a slider. */
const REST_MS = 150;

/** Solves a plan, and then, if that is `wanted`, replaces each answer by its settled one. */
export function useSettledSummaries<Planned extends Plan<object, SummaryInput>>(
  plan: Planned,
  wanted: boolean,
  delay = 0,
): BatchWork<'summary', Planned> {
  const first = useBatch('summary', plan, delay);
  const settling = useMemo(() => {
    // Every method settles on the same order, so the quickest is used. With a stock effect there is nothing to settle.
    const runs = plan.runs
      .filter(({ input }) => wanted && input.scenario.stockEffect === 0)
      .map(({ key, input }) => ({ key, input: { ...input, method: 'accelerated' as const, settle: true } }));
    return { of: plan, runs };
  }, [plan, wanted]);
  const second = useBatch('summary', settling, REST_MS, !first.busy);

  const results = useMemo(() => {
    if (second.plan.of !== first.plan) return first.results;
    return resultsOf(
      first.results.entries.map(({ key, result }) => {
        const settled = second.results.get(key);
        return { key, result: result.status === 'optimal' && settled?.doubt ? settled : result };
      }),
    );
  }, [first.plan, first.results, second.plan, second.results]);
  return { ...first, ...asOneWork(first, second), results };
}
