import { type ReactNode, useMemo } from 'react';
import { InputError } from '../../core/errors.ts';
import { PAPER_MODELS } from '../../core/experiments/figures.ts';
import { planMap, planSweep } from '../../core/experiments/sweep.ts';
import { plural } from '../../core/format.ts';
import type { FullScenario } from '../../core/newsvendor/scenario.ts';
import { faultsOf } from '../../core/newsvendor/schema.ts';
import type { Point } from '../charts/spec.ts';
import { Choice } from '../controls/Choice.tsx';
import { useBatch } from '../jobs/useBatch.ts';
import { together, WorkStatus } from '../jobs/WorkStatus.tsx';
import { useProductChoice } from '../pictures/useProductChoice.tsx';
import { Announce } from '../shared/Announce.tsx';
import { Workbench } from '../shared/Workbench.tsx';
import { reportFailure } from '../state/messages.ts';
import { openScenario, useOptions, useWorkspace } from '../state/store.ts';
import { chosenSweep, ExploreControls } from './ExploreControls.tsx';
import { mapChart } from './map-chart.ts';
import { PickChart } from './PickChart.tsx';
import { sweepOrders, sweepValues } from './sweep-charts.ts';

const MAPS = [
  ['h1', 'H1'],
  ['h2', 'H2'],
  ['difference', 'H1 − H2'],
] as const;
/** The map waits for the hand to rest, so that the sweep can follow it. */
const MAP_DELAY_MS = 200;

export default function ExploreView(): ReactNode {
  const scenario = useWorkspace((state) => state.scenario);
  const models = useWorkspace((state) => state.models);
  const [{ sweep: field, ends, method, profit, map: mapped, limits }, set] = useOptions('explore');

  const sweep = useBatch(
    'summary',
    useMemo(() => {
      const chosen = chosenSweep({ scenario, models }, field, ends);
      return planSweep({ scenario, models, method }, chosen.parameter, chosen.ends);
    }, [scenario, models, method, field, ends]),
  );
  const map = useBatch(
    'summary',
    useMemo(
      () => planMap({ scenario, models: mapped === 'difference' ? PAPER_MODELS : [mapped], method }, limits),
      [scenario, mapped, method, limits],
    ),
    MAP_DELAY_MS,
  );

  const { products, corePoints } = sweep.plan.scenario;
  const [product, productChoice] = useProductChoice(products);
  const values = sweepValues(sweep.plan, sweep.results, profit);
  function open(picked: FullScenario): void {
    const faults = faultsOf(picked);
    if (faults.length > 0) reportFailure(new InputError(faults));
    else openScenario(picked, { method });
  }
  const alongSweep = {
    stale: sweep.stale,
    xs: sweep.plan.values,
    onPick: ([value]: Point) => open(sweep.plan.parameter.set(sweep.plan.scenario, value)),
  };

  return (
    <Workbench
      title="Explore"
      controls={<ExploreControls />}
      status={<WorkStatus {...together(sweep, map)} />}
    >
      <Announce text={sweep.busy ? '' : `${values.title}. ${values.notice}`} />
      <p className="notes">
        Click any point to open it in Solve. Every point uses the same random draws
        {corePoints > 0 && `, and ${plural(corePoints, 'core point')} that follow the ellipse`}.
      </p>
      <div className="charts">
        <PickChart spec={values} {...alongSweep} />
        <PickChart spec={sweepOrders(sweep.plan, sweep.results, product)} {...alongSweep}>
          {productChoice}
        </PickChart>
        <PickChart
          spec={mapChart(map.plan, map.results, profit)}
          stale={map.stale}
          xs={map.plan.gamma1}
          ys={map.plan.gamma2}
          onPick={([gamma1, gamma2]) => open({ ...map.plan.scenario, gamma1, gamma2 })}
        >
          <Choice label="Map of" value={mapped} options={MAPS} onChange={(next) => set({ map: next })} />
        </PickChart>
      </div>
    </Workbench>
  );
}
