import { type ReactNode, useMemo, useState } from 'react';
import { planPromises } from '../../../core/experiments/promises.ts';
import { plural } from '../../../core/format.ts';
import { weightsOf } from '../../../core/newsvendor/demand.ts';
import { attitudeOf } from '../../../core/problem/attitudes/registry.ts';
import { useBatch } from '../../jobs/useBatch.ts';
import { useJob, type Work } from '../../jobs/useJob.ts';
import { useLingering } from '../../kit/useLingering.ts';
import { Picture } from '../../pictures/Picture.tsx';
import { useWorkspace } from '../../state/store.ts';
import { useComparison } from './useComparison.ts';

/** This work waits for input to pause, so that the curve can follow a slider. */
const DELAY_MS = 250;
const SLOW_MS = 1000;

/** Every model at the present radii: its pictures, and the work behind them. The replications start when it is their `turn`. */
export function useAllModels(turn: boolean): {
  works: (Work & { progress: [number, number] })[];
  pictures: ReactNode;
} {
  const {
    setting: { scenario, shift, replications },
    models,
  } = useComparison();
  const method = useWorkspace((state) => state.method);
  const fit = useJob(
    'holdout',
    useMemo(() => ({ scenario, models, shift, method, settle: true }), [scenario, models, shift, method]),
    DELAY_MS,
  );
  const kept = useBatch(
    'holdout',
    useMemo(
      () => planPromises(scenario, models, shift, replications),
      [scenario, models, shift, replications],
    ),
    DELAY_MS,
    turn,
  );
  // A quick fit replaces the old picture whole, and only a slow one is shown model by model.
  const slow = useLingering(fit.busy, SLOW_MS);
  const [output, setOutput] = useState(fit.output);
  if (fit.output !== output && (slow || fit.output?.result)) setOutput(fit.output);
  const holdout = output?.result ?? output?.items.at(-1);
  const shown = output?.input.scenario ?? scenario;
  const dimmed = useLingering(fit.stale || output !== fit.output);

  const pictures = holdout && (
    <div className={dimmed ? 'tables stale' : 'tables'}>
      <Picture name="scores" holdout={holdout} />
      <p className="notes">
        Each model is fitted on {plural(holdout.trainingRows, 'day')} and judged on{' '}
        {weightsOf(shown)
          ? 'your whole table, from which those were drawn'
          : shown.demand.kind === 'table'
            ? `the last ${plural(holdout.unseenRows, 'day')} of your table`
            : plural(holdout.unseenRows, 'fresh draw')}
        . Promised and realised profits are both the {attitudeOf(shown).measure}.
        {shown.corePoints > 0 &&
          shown.support !== 'any' &&
          ` H1 and H2 also use ${plural(shown.corePoints, 'core point')}.`}
      </p>
      <div className="charts">
        <Picture name="promised" holdout={holdout} />
        <Picture name="kept" {...kept} />
        <Picture name="tails" holdout={holdout} />
        <Picture name="profits" holdout={holdout} />
        <Picture name="everyOrder" holdout={holdout} />
      </div>
    </div>
  );
  return { works: [{ ...fit, progress: [fit.busy ? 0 : 1, 1] }, kept], pictures };
}
