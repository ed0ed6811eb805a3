import { type ReactNode, useMemo } from 'react';
import { planCurve } from '../../../core/experiments/curve.ts';
import { planFrontier } from '../../../core/experiments/frontier.ts';
import { formatShort } from '../../../core/format.ts';
import { FIRST_TERMS } from '../../controls/glossary.ts';
import { settingsInWords } from '../../controls/wording.ts';
import { Workbench } from '../../controls/Workbench.tsx';
import { together, WorkStatus } from '../../controls/WorkStatus.tsx';
import { useBatch } from '../../jobs/useBatch.ts';
import { useUnfolded } from '../../kit/display.ts';
import { GlossaryContext } from '../../kit/Glossed.tsx';
import { RhoWarning } from '../../pictures/answers/RhoWarning.tsx';
import { Picture } from '../../pictures/Picture.tsx';
import { edit, update, useWorkspace } from '../../state/store.ts';
import { CompareControls } from './CompareControls.tsx';
import { TuningPanel } from './TuningPanel.tsx';
import { useAllModels } from './useAllModels.tsx';
import { useComparison } from './useComparison.ts';

const FRONTIER_DELAY_MS = 150;

export default function CompareView(): ReactNode {
  const { setting, models } = useComparison();
  const { scenario, shift, field } = setting;
  const method = useWorkspace((state) => state.method);
  const [tuning, setTuning] = useUnfolded('tuning');
  const curve = useBatch(
    'holdout',
    useMemo(() => planCurve(setting), [setting]),
  );
  const frontier = useBatch(
    'holdout',
    useMemo(() => planFrontier(scenario, models, shift), [scenario, models, shift]),
    FRONTIER_DELAY_MS,
  );
  const { works, pictures } = useAllModels(!curve.busy);
  const rhoTrap = curve.results.values.find((result) => result.rhoTrap)?.rhoTrap;

  return (
    <Workbench
      question="How robust should I be?"
      aside={
        <button aria-expanded={tuning} onClick={() => setTuning(!tuning)}>
          Choose from the data
        </button>
      }
      controls={
        <GlossaryContext value={FIRST_TERMS}>
          <CompareControls />
        </GlossaryContext>
      }
      status={
        <WorkStatus
          {...together(curve, frontier, ...works)}
          method={works[0].busy ? method : undefined}
          onMethod={(next) => update({ method: next, position: null })}
        />
      }
      caption={() =>
        `${settingsInWords(scenario)} Unseen demand: mean ${formatShort(100 * shift.mean)}% and spread ${formatShort(100 * shift.spread)}% higher.`
      }
    >
      {rhoTrap && <RhoWarning trap={rhoTrap} />}
      {tuning && <TuningPanel {...setting} />}
      <div className="charts tall">
        <Picture
          name="radius"
          {...curve}
          onRadius={(radius) => edit((draft) => ({ ...draft, [field]: radius }))}
        />
        <Picture name="frontier" {...frontier} />
      </div>
      {pictures}
    </Workbench>
  );
}
