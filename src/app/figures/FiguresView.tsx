import { type ReactNode, useMemo } from 'react';
import { judgeClaims } from '../../core/experiments/claims.ts';
import { gatherFigures, PAPER_MODELS, planFigures } from '../../core/experiments/figures.ts';
import { formatShort, plural } from '../../core/format.ts';
import { rowCount } from '../../core/newsvendor/scenario.ts';
import { Chart } from '../charts/Chart.tsx';
import { useBatch } from '../jobs/useBatch.ts';
import { WorkStatus } from '../jobs/WorkStatus.tsx';
import { Announce } from '../shared/Announce.tsx';
import { Workbench } from '../shared/Workbench.tsx';
import { useOptions, useWorkspace } from '../state/store.ts';
import { Claims } from './Claims.tsx';
import { countFigure, sizeFigure } from './figure-charts.ts';
import { FiguresControls } from './FiguresControls.tsx';
import { PaperTable } from './PaperTable.tsx';

const MEASURES = ['seconds', 'iterations', 'value'] as const;

export default function FiguresView(): ReactNode {
  const scenario = useWorkspace((state) => state.scenario);
  const [{ counts, sizes, method, replications, published }] = useOptions('figures');
  const work = useBatch(
    'summary',
    useMemo(
      () => planFigures(scenario, { counts, sizes, method, replications }),
      [scenario, counts, sizes, method, replications],
    ),
  );
  const { plan, results } = work;
  const data = useMemo(() => gatherFigures(plan, results), [plan, results]);
  const claims = judgeClaims(data);
  const used = plan.inputs.find(({ size }) => size === null)?.scenario ?? scenario;

  return (
    <Workbench
      title="The paper’s figures"
      controls={<FiguresControls />}
      status={<WorkStatus work={work} progress={work.progress} />}
      stale={work.stale}
    >
      <Claims claims={Object.values(claims)} partial={work.progress[0] < work.progress[1]} />
      <Announce
        text={
          work.busy
            ? ''
            : Object.values(claims)
                .map(({ claim, verdict }) => `${claim}: ${verdict}.`)
                .join(' ')
        }
      />
      <p className="notes">
        The paper’s prices,{' '}
        {used.riskTolerance === null ? 'risk-neutral' : `ρ = ${formatShort(used.riskTolerance)}`},{' '}
        {plural(used.corePoints, 'core point')}
        {used.budget !== undefined && `, a budget of ${formatShort(used.budget)}`}
        {scenario.demand.kind === 'table' && ' and generated demand, not your table'}. Figures 1–3:{' '}
        {plan.method}, N = {rowCount(used)}. Figures 4 and 5: accelerated.{' '}
        {published && (
          <b>
            The paper states no order limits, sample size, covariance, tolerance or seed, so its digits cannot
            be reproduced; its seconds are from other hardware.
          </b>
        )}
      </p>
      <div className="charts">
        {MEASURES.map((measure) => (
          <Chart key={measure} spec={countFigure(plan, data, measure, published, claims[measure].evidence)} />
        ))}
        <div className="tables">
          {PAPER_MODELS.map((model) => (
            <PaperTable key={model} {...{ plan, data, model, published }} />
          ))}
        </div>
        {PAPER_MODELS.map((model) => (
          <Chart key={model} spec={sizeFigure(plan, data, model)} />
        ))}
      </div>
    </Workbench>
  );
}
