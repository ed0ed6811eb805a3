import { type ReactNode, useMemo } from 'react';
import { InputError } from '../../../core/errors.ts';
import { planMap } from '../../../core/experiments/map.ts';
import { isLaw } from '../../../core/experiments/split.ts';
import { planSweep } from '../../../core/experiments/sweep.ts';
import { plural } from '../../../core/format.ts';
import { infoOf, MODELS } from '../../../core/models.ts';
import type { FullScenario } from '../../../core/newsvendor/scenario.ts';
import { faultsOf } from '../../../core/newsvendor/schema.ts';
import { inPageWords, settingsInWords } from '../../controls/wording.ts';
import { Workbench } from '../../controls/Workbench.tsx';
import { together, WorkStatus } from '../../controls/WorkStatus.tsx';
import { useJob } from '../../jobs/useJob.ts';
import { useSettledSummaries } from '../../jobs/useSettledSummaries.ts';
import { Select } from '../../kit/Choice.tsx';
import { reportFailure } from '../../kit/messages.ts';
import { RhoWarning } from '../../pictures/answers/RhoWarning.tsx';
import { Picture } from '../../pictures/Picture.tsx';
import { MEASURES } from '../../pictures/sweep/measures.ts';
import { MEASURE_NAMES } from '../../state/options.ts';
import { openOwnScenario, useOptions, useWorkspace } from '../../state/store.ts';
import { ExploreControls } from './ExploreControls.tsx';
import { explored } from './sweepable.ts';

const MODEL_OPTIONS = MODELS.map((model) => [model, infoOf(model).name] as const);
const MEASURE_OPTIONS = MEASURE_NAMES.map((name) => [name, MEASURES[name].name] as const);
/** The map waits for input to pause, so that the sweep can follow a slider. */
const MAP_DELAY_MS = 200;

export default function ExploreView(): ReactNode {
  const scenario = useWorkspace((state) => state.scenario);
  const models = useWorkspace((state) => state.models);
  const [options, set] = useOptions('explore');
  const { method, measure, colour } = options;
  const profit = !options.utility;
  const plans = useMemo(() => {
    const { mapped, spans } = explored(scenario, models, options);
    return {
      sweep: planSweep(
        { scenario, models, method: options.method, judged: MEASURES[options.measure].judged },
        spans.sweep.parameter,
        spans.sweep.ends,
      ),
      map: planMap(
        { scenario, models: mapped, method: options.method, judged: MEASURES[options.colour].judged },
        [spans.across, spans.up],
      ),
    };
  }, [scenario, models, options]);
  const sweep = useSettledSummaries(plans.sweep, true);
  // The promise hardly changes when an order is settled, and a map has hundreds of them.
  const map = useSettledSummaries(plans.map, colour !== 'promise', MAP_DELAY_MS);
  const [first, second] = plans.map.models;

  // A point with other prices or another ρ would speak of its own trap, and not of the scenario's.
  const { output } = useJob(
    'summary',
    useMemo(
      () => ({
        scenario: { ...scenario, support: undefined },
        model: 'h2' as const,
        method: 'accelerated' as const,
      }),
      [scenario],
    ),
    MAP_DELAY_MS,
  );
  const rhoTrap = output?.result?.rhoTrap;
  const { corePoints } = sweep.plan.scenario;
  function open(picked: FullScenario): void {
    const faults = faultsOf(picked);
    if (faults.length > 0) reportFailure(inPageWords(new InputError(faults).message, picked));
    else openOwnScenario(picked, picked.stockEffect === 0 ? { method } : {});
  }

  return (
    <Workbench
      question="How do the promise and the order change with a setting?"
      caption={() => settingsInWords(scenario, method)}
      controls={<ExploreControls />}
      status={
        <WorkStatus {...together(sweep, map)} method={method} onMethod={(next) => set({ method: next })} />
      }
    >
      {rhoTrap && <RhoWarning trap={rhoTrap} />}
      <p className="notes">
        Click any point to open it. Every point uses the same random draws
        {corePoints > 0 &&
          scenario.support !== 'any' &&
          `, and ${plural(corePoints, 'core point')} that follow the ellipse`}
        .
        {!isLaw(scenario) &&
          (MEASURES[measure].judged || MEASURES[colour].judged) &&
          ' To have unseen days, those pictures fit the models without the last quarter of your table.'}
      </p>
      <div className="charts with-menus">
        <Picture name="sweepValues" {...sweep} profit={profit} measure={measure} onPick={open}>
          <Select
            label="The sweep shows"
            value={measure}
            options={MEASURE_OPTIONS}
            onChange={(next) => set({ measure: next })}
          />
        </Picture>
        <Picture name="gammaMap" {...map} measure={colour} profit={profit} onPick={open}>
          <Select
            label="The map shows"
            value={colour}
            options={MEASURE_OPTIONS}
            onChange={(next) => set({ colour: next })}
          />
          <Select
            label="Map of"
            value={first}
            options={MODEL_OPTIONS}
            onChange={(next) => set({ map: next, less: second })}
          />
          <Select
            label="Less another model"
            value={second}
            options={[
              [undefined, 'alone'],
              ...MODEL_OPTIONS.filter(([model]) => model !== first).map(
                ([model, name]) => [model, `less ${name}`] as const,
              ),
            ]}
            onChange={(less) => set({ map: first, less })}
          />
        </Picture>
        <Picture name="sweepOrders" {...sweep} profit={profit} onPick={open} />
      </div>
    </Workbench>
  );
}
