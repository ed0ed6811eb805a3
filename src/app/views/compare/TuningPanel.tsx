import { type ReactNode, useMemo } from 'react';
import { type CurveSetting, ladderOf } from '../../../core/experiments/curve.ts';
import {
  gatherTuning,
  planTuning,
  type Tuning,
  type TuningPlan,
  USUAL_FOLDS,
  whyNoFolds,
} from '../../../core/experiments/tuning.ts';
import { formatShort, plural } from '../../../core/format.ts';
import { rowCount } from '../../../core/newsvendor/scenario.ts';
import { linearAxis } from '../../charts/axes.ts';
import { Chart } from '../../charts/Chart.tsx';
import type { ChartSpec, LinePoint } from '../../charts/spec.ts';
import { PARAMETERS } from '../../controls/parameters.ts';
import { WorkStatus } from '../../controls/WorkStatus.tsx';
import { useBatch } from '../../jobs/useBatch.ts';
import { emptyFlags } from '../../pictures/flags.ts';
import { styleOf } from '../../pictures/models.ts';
import { radiusAxis, tagged } from '../../pictures/radius/curve-chart.ts';
import { edit } from '../../state/store.ts';
import { ChooseGamma } from './ChooseGamma.tsx';

function foldsChart(
  { model, field, values, scenario }: TuningPlan,
  { candidates, folds }: Tuning,
): ChartSpec {
  const { label, colour, marker } = styleOf(model);
  const along = (key: 'promised' | 'unseen'): LinePoint[] => candidates.map((one) => [one.value, one[key]]);
  const band = candidates.map(({ value, unseen, standardError }) =>
    unseen === null
      ? ([value, null, null] as const)
      : ([value, unseen - 2 * (standardError ?? 0), unseen + 2 * (standardError ?? 0)] as const),
  );
  const y = linearAxis('Profit', [
    ...band.flatMap(([, ...ends]) => ends),
    ...candidates.map(({ promised }) => promised),
  ]);
  return {
    title: 'Cross-validation',
    notice: `The ${plural(rowCount(scenario), 'past day')} are split into ${folds} blocks. Each block in turn judges an order made without it.`,
    x: radiusAxis(field, values),
    y,
    series: [
      { kind: 'band', label: 'Two standard errors, against the best', colour, points: band },
      {
        kind: 'line',
        label: 'Promised',
        colour,
        dash: '2 1.5',
        width: 1.8,
        ...tagged(along('promised'), 0.6),
      },
      { kind: 'line', label: 'Earned on the block', colour, marker, ...tagged(along('unseen'), 0.8) },
      ...emptyFlags(
        label,
        colour,
        candidates.filter(({ status }) => status === 'empty-ambiguity-set').map(({ value }) => value),
        y,
      ),
    ],
  };
}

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
