import { type ReactNode, useMemo } from 'react';
import { gatherFigures, planFigures } from '../../../core/experiments/figures.ts';
import { formatShort, plural } from '../../../core/format.ts';
import { rowCount } from '../../../core/newsvendor/scenario.ts';
import { attitudeOf } from '../../../core/problem/attitudes/registry.ts';
import { settingsInWords } from '../../controls/wording.ts';
import { Workbench } from '../../controls/Workbench.tsx';
import { WorkStatus } from '../../controls/WorkStatus.tsx';
import { useBatch } from '../../jobs/useBatch.ts';
import { Picture } from '../../pictures/Picture.tsx';
import { useOptions, useWorkspace } from '../../state/store.ts';
import { FiguresControls } from './FiguresControls.tsx';

export default function FiguresView(): ReactNode {
  const scenario = useWorkspace((state) => state.scenario);
  const [{ counts, sizes, method, replications, published }, set] = useOptions('figures');
  const work = useBatch(
    'summary',
    useMemo(
      () => planFigures(scenario, { counts, sizes, method, replications }),
      [scenario, counts, sizes, method, replications],
    ),
  );
  const { plan, results } = work;
  const data = useMemo(() => gatherFigures(plan, results), [plan, results]);
  const figure = { plan, data, published };
  const used = plan.scenario;
  const { rho, measure } = attitudeOf(used);

  return (
    <Workbench
      title="The paper’s figures"
      controls={<FiguresControls />}
      status={
        <WorkStatus
          work={work}
          progress={work.progress}
          method={method}
          onMethod={(next) => set({ method: next })}
        />
      }
      stale={work.stale}
      caption={() => `At the paper's prices, such as ${settingsInWords(used, plan.method)}`}
    >
      <Picture name="claims" {...figure} partial={work.progress[0] < work.progress[1]} />
      <p className="notes">
        The paper’s prices, {rho === null ? `judged by the ${measure}` : `ρ = ${formatShort(rho)}`},
        {used.wholeUnits && ' whole units,'} {plural(used.corePoints, 'core point')}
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
        <Picture name="figure1" {...figure} />
        <Picture name="figure2" {...figure} />
        <Picture name="figure3" {...figure} />
        <div className="tables">
          <Picture name="table3" {...figure} />
          <Picture name="table4" {...figure} />
        </div>
        <Picture name="figure4" {...figure} />
        <Picture name="figure5" {...figure} />
      </div>
    </Workbench>
  );
}
