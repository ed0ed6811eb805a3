import { type ReactNode, useMemo } from 'react';
import { type CurveSetting, ladderOf } from '../../../core/experiments/curve.ts';
import { gatherTuning, planTuning, USUAL_FOLDS, whyNoFolds } from '../../../core/experiments/tuning.ts';
import { formatShort } from '../../../core/format.ts';
import { rowCount } from '../../../core/newsvendor/scenario.ts';
import { Chart } from '../../charts/Chart.tsx';
import { PARAMETERS } from '../../controls/parameters.ts';
import { WorkStatus } from '../../controls/WorkStatus.tsx';
import { useBatch } from '../../jobs/useBatch.ts';
import { foldsChart } from '../../pictures/radius/folds-chart.ts';
import { edit } from '../../state/store.ts';
import { ChooseGamma } from './ChooseGamma.tsx';

/** Three rules for choosing a radius from the past days alone. */
export function TuningPanel({ scenario, model, field }: CurveSetting): ReactNode {
  const why = whyNoFolds(scenario);
  const work = useBatch(
    'fold',
    useMemo(
      () =>
        planTuning({
          scenario,
          model,
          field,
          values: why ? [] : ladderOf(field),
          folds: Math.min(USUAL_FOLDS, rowCount(scenario)),
        }),
      [scenario, model, field, why],
    ),
  );
  const tuning = gatherTuning(work.plan, work.results);
  const ready = !work.busy && !work.trouble;
  const rule = (name: string, meaning: string, radius: number | null): ReactNode => (
    <div className="row">
      <span className="grow">
        <b>{name}</b> <span className="meaning">{meaning}</span>
      </span>
      {ready && radius !== null ? (
        <button onClick={() => edit((draft) => ({ ...draft, [field]: radius }))}>
          Use {PARAMETERS[field].label} = {formatShort(radius)}
        </button>
      ) : (
        <span>{ready ? 'None of these' : '…'}</span>
      )}
    </div>
  );
  return (
    <div className="charts">
      {!why && <Chart spec={foldsChart(work.plan, tuning)} stale={work.stale} />}
      <section className="card rules" aria-label="Choose from the data">
        <h2>Three rules</h2>
        {why ? (
          <p>{why}</p>
        ) : (
          <>
            {rule('Earns most', 'on the blocks held out', tuning.best)}
            {rule('Reliable', 'the least radius whose promise should hold 9 times in 10', tuning.reliable)}
          </>
        )}
        <p>
          <b>Covers the truth</b> <span className="meaning">H1’s limits hold the true mean and spread</span>
        </p>
        <ChooseGamma />
        {ready && !why && tuning.notes.length > 0 && <p className="question">{tuning.notes.join(' ')}</p>}
        <WorkStatus work={work} progress={work.progress} />
      </section>
    </div>
  );
}
