import { type ReactNode, useMemo } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { FigureOptions } from '../../../core/experiments/figure-options.ts';
import { type FigurePlan, gatherFigures, planFigures } from '../../../core/experiments/figures.ts';
import { type FullScenario, rowCount } from '../../../core/newsvendor/scenario.ts';
import { settingsInWords } from '../../controls/wording.ts';
import { useDetails, Workbench } from '../../controls/Workbench.tsx';
import { WorkStatus } from '../../controls/WorkStatus.tsx';
import { useBatch } from '../../jobs/useBatch.ts';
import { tell } from '../../kit/messages.ts';
import { RhoWarning } from '../../pictures/answers/RhoWarning.tsx';
import { departuresOf } from '../../pictures/paper/departures.ts';
import { Picture } from '../../pictures/Picture.tsx';
import { resetView, useOptions, useWorkspace, workspace } from '../../state/store.ts';
import { FiguresControls } from './FiguresControls.tsx';

const usePlan = (scenario: FullScenario, options: FigureOptions): FigurePlan =>
  useMemo(() => planFigures(scenario, options), [scenario, options]);

function restore(published: boolean): void {
  const own = workspace().entry !== undefined;
  resetView({ published });
  if (own) tell({ text: 'Solve has the paper’s settings too. Yours are in My work, and Back undoes this.' });
}

export default function FiguresView(): ReactNode {
  const scenario = useWorkspace((state) => state.scenario);
  const [options, set] = useOptions('figures');
  const [detailed] = useDetails();
  const { published, ...planned } = options;
  const work = useBatch('summary', usePlan(scenario, useShallow((own: FigureOptions) => own)(planned)));
  const { plan, results } = work;
  const data = useMemo(() => gatherFigures(plan, results), [plan, results]);
  const figure = { plan, data, published };
  const used = plan.scenario;
  const rhoTrap = results.values.find((result) => result.rhoTrap)?.rhoTrap;

  return (
    <Workbench
      question="Do the paper’s claims hold, at its prices or at yours?"
      foldable
      aside={
        departuresOf(plan) && (
          <button className="setting" onClick={() => restore(published)}>
            Restore the paper’s settings
          </button>
        )
      }
      controls={<FiguresControls />}
      status={
        <WorkStatus
          work={work}
          progress={work.progress}
          method={options.method}
          onMethod={(next) => set({ method: next })}
        />
      }
      stale={work.stale}
      caption={() => settingsInWords(used, plan.method)}
    >
      <Picture name="claims" {...figure} partial={work.progress[0] < work.progress[1]} />
      {rhoTrap && <RhoWarning trap={rhoTrap} />}
      <p className="notes">
        {scenario.demand.kind === 'table' &&
          (plan.ownProducts
            ? 'Demand is drawn with your table’s means and spreads. '
            : 'Demand is drawn, and not your table. ')}
        Figures 1–3: {plan.method}, N = {rowCount(used)}. Figures 4 and 5: accelerated.{' '}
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
        <Picture name="figure4" {...figure} />
        <Picture name="figure5" {...figure} />
        {detailed && (
          <div className="tables">
            <Picture name="table3" {...figure} />
            <Picture name="table4" {...figure} />
          </div>
        )}
      </div>
    </Workbench>
  );
}
