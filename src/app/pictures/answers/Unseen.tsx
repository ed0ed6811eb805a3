import { type ReactNode, useMemo } from 'react';
import type { Trace } from '../../../core/experiments/assemble.ts';
import type { Score } from '../../../core/experiments/holdout.ts';
import { verdictOf } from '../../../core/experiments/outcome.ts';
import { isLaw, NO_SHIFT } from '../../../core/experiments/split.ts';
import type { Estimate } from '../../../core/experiments/unseen.ts';
import { formatEstimate, formatNumber, plural } from '../../../core/format.ts';
import type { Model } from '../../../core/models.ts';
import { weightsOf } from '../../../core/newsvendor/demand.ts';
import { useJob } from '../../jobs/useJob.ts';
import { Glossed } from '../../kit/Glossed.tsx';
import { unitsOf } from '../units.ts';

/** A table's own test waits for input to pause. */
const REST_MS = 300;

const VERDICTS = {
  kept: <span className="kept">✓ kept</span>,
  broken: <span className="warning">✗ less than promised</span>,
  close: <span className="meaning">too close to call</span>,
};

/** A profit on unseen days in the trace's units, with no more digits than it has. */
export function unseenInWords(trace: Trace, { profit, error }: Estimate): string {
  const { of } = unitsOf(trace);
  const loss = 0 - profit;
  return formatEstimate(of(loss), error < Infinity ? Math.abs(of(loss + error) - of(loss)) : error);
}

/** What an order earns on fresh draws from the law. */
export function OnFreshDraws({
  trace,
  promised,
  unseen,
}: {
  trace: Trace;
  promised: number;
  unseen: Estimate;
}): ReactNode {
  return (
    <span className="unseen">
      and {unitsOf(trace).profit ? 'earns' : 'gets'} <b>{unseenInWords(trace, unseen)}</b>{' '}
      <Glossed>{weightsOf(trace.scenario) ? 'under your table' : 'on unseen days'}</Glossed>{' '}
      {VERDICTS[verdictOf({ promised, unseen: unseen.profit }, unseen.error)]}
    </span>
  );
}

/** A table's last quarter, against the model fitted without it. Null for a law, and while it is worked out. */
export function useHeldOut(
  { scenario, instance }: Trace,
  model: Model,
): { score: Score; days: number } | null {
  const input = useMemo(
    () =>
      isLaw(scenario) || instance.dependent
        ? null
        : { scenario, models: [model], shift: NO_SHIFT, brief: true, settle: true },
    [scenario, model, instance.dependent],
  );
  const { output, stale } = useJob('holdout', input, REST_MS);
  const result = stale ? undefined : output?.result;
  return result?.fits[0].score ? { score: result.fits[0].score, days: result.unseenRows } : null;
}

/** An order fitted to a whole table has no unseen days, so the model is fitted again without the last quarter. */
export function OnHeldOutDays({ trace, model }: { trace: Trace; model: Model }): ReactNode {
  const { score, days = 0 } = useHeldOut(trace, model) ?? {};
  return (
    <p className="meaning test">
      {score && (
        <>
          <Glossed>{`Without the last ${plural(days, 'day')} it promised ${formatNumber(unitsOf(trace).of(-score.promised), 3)}, and got ${unseenInWords(trace, { profit: score.unseen, error: score.errors.unseen })} on those unseen days`}</Glossed>{' '}
          {VERDICTS[verdictOf(score, score.errors.unseen)]}
        </>
      )}
    </p>
  );
}
