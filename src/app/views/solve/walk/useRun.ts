import { useMemo, useState } from 'react';
import { assembleTrace, type Trace } from '../../../../core/experiments/assemble.ts';
import type { Model } from '../../../../core/models.ts';
import type { FullScenario } from '../../../../core/newsvendor/scenario.ts';
import { useJob, type Work } from '../../../jobs/useJob.ts';
import type { Told } from '../../../pictures/playback/sentences.ts';
import { CURRENCY } from './stall.ts';

/** A whole run of Table 2 that opens with these orders, or else is the algorithm's own. The last one stays until the next has ended. */
export function useRun(
  scenario: FullScenario,
  model: Model,
  orders?: readonly number[],
): Work & { trace: Trace | null } {
  const input = useMemo(
    () => ({
      scenario,
      models: [model],
      method: 'linearized' as const,
      ownMoves: orders?.map((order) => [order]),
    }),
    [scenario, model, orders],
  );
  const { output, ...work } = useJob('trace', input);
  const latest = useMemo((): Told | null => {
    const trace = output && assembleTrace(output.input, output.items);
    return trace && { ...trace, currency: CURRENCY };
  }, [output]);
  const [ended, setEnded] = useState<Trace | null>(null);
  if (latest?.runs[0].end && latest !== ended) setEnded(latest);
  return { ...work, trace: ended };
}
