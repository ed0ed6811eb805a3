import { type ComponentType, type ReactNode, useMemo } from 'react';
import { DEFAULT_FIGURES, gatherFigures, planFigures } from '../../../core/experiments/figures.ts';
import { planFrontier } from '../../../core/experiments/frontier.ts';
import { planMap } from '../../../core/experiments/map.ts';
import { planPromises } from '../../../core/experiments/promises.ts';
import { NO_SHIFT } from '../../../core/experiments/split.ts';
import { planSweep } from '../../../core/experiments/sweep.ts';
import type { FullScenario } from '../../../core/newsvendor/scenario.ts';
import { faultsOf } from '../../../core/newsvendor/schema.ts';
import { curveFor } from '../../../files/lessons/facts.ts';
import type { LessonStep } from '../../../files/lessons/lesson.ts';
import { PICTURE_LIST, type PictureName, type Subject, subjectOf } from '../../../files/lessons/pictures.ts';
import type { Setup } from '../../../files/lessons/setups.ts';
import { KEPT_SAMPLES } from '../../../files/lessons/workload.ts';
import { Placeholder } from '../../charts/Placeholder.tsx';
import { parameterAt, PARAMETERS } from '../../controls/parameters.ts';
import { settingsInWords } from '../../controls/wording.ts';
import { useBatch } from '../../jobs/useBatch.ts';
import { useJob, type Work } from '../../jobs/useJob.ts';
import { useSettledSummaries } from '../../jobs/useSettledSummaries.ts';
import { useTrace } from '../../jobs/useTrace.ts';
import { CaptionContext } from '../../kit/caption.ts';
import { PICTURES } from '../../pictures/registry.ts';
import { openSetup } from '../../state/store.ts';

interface Props {
  name: PictureName;
  setup: Setup;
  position: number | null;
  step: LessonStep;
  withSolver: boolean;
}

/** A picture as the registry has it, whatever its subject. Each function below gives it what that subject needs. */
function Shown({
  name,
  work,
  ready,
  ...props
}: { name: PictureName; work: Work; ready: boolean } & Record<string, unknown>): ReactNode {
  const Drawn = PICTURES[name] as ComponentType<object>;
  return ready && !work.trouble ? (
    <Drawn {...props} />
  ) : (
    <Placeholder title={PICTURE_LIST[name][1]} work={work} />
  );
}

function OfRun({ name, setup, position, step }: Props): ReactNode {
  const { trace, ...work } = useTrace(setup, step.utility);
  return (
    <Shown
      {...{ name, work, trace, position }}
      ready={trace !== null && trace.runs.every(({ end }) => end)}
      run={trace?.runs[0]}
    />
  );
}

function OfHoldout({ name, setup: { scenario, models, method, shift = NO_SHIFT } }: Props): ReactNode {
  const { output, ...work } = useJob(
    'holdout',
    useMemo(() => ({ scenario, models, shift, method, settle: true }), [scenario, models, method, shift]),
  );
  return <Shown {...{ name, work }} ready={Boolean(output?.result)} holdout={output?.result} />;
}

function OfPromises({ name, setup: { scenario, models, shift = NO_SHIFT } }: Props): ReactNode {
  const work = useBatch(
    'holdout',
    useMemo(() => planPromises(scenario, models, shift, KEPT_SAMPLES), [scenario, models, shift]),
  );
  return <Shown {...{ name, work, ...work }} ready />;
}

function OfRadii({ name, setup }: Props): ReactNode {
  const work = useBatch(
    'holdout',
    useMemo(
      () =>
        name === 'radius'
          ? curveFor(setup, setup.models[0])
          : planFrontier(setup.scenario, setup.models, setup.shift ?? NO_SHIFT),
      [name, setup],
    ),
  );
  return <Shown {...{ name, work, ...work }} ready />;
}

function OfSweep({ name, setup, step, withSolver }: Props): ReactNode {
  const plan = useMemo(() => {
    const parameter = parameterAt(step.sweep, setup.scenario);
    return name === 'gammaMap'
      ? planMap({ ...setup, models: setup.models.slice(0, 1) }, [
          { parameter: PARAMETERS.gamma1, ends: [0, 1] },
          { parameter: PARAMETERS.gamma2, ends: [0, 3] },
        ])
      : planSweep(setup, parameter, parameter.range(setup.scenario));
  }, [name, setup, step.sweep]);
  const work = useSettledSummaries(plan, name !== 'gammaMap');
  return (
    <Shown
      {...{ name, work, ...work }}
      ready
      profit={!step.utility}
      onPick={(scenario: FullScenario) =>
        withSolver && faultsOf(scenario).length === 0 && openSetup({ ...setup, scenario })
      }
    />
  );
}

function OfPaper({ name, setup: { scenario } }: Props): ReactNode {
  const work = useBatch(
    'summary',
    useMemo(() => planFigures(scenario, DEFAULT_FIGURES), [scenario]),
  );
  return (
    <Shown
      {...{ name, work }}
      ready
      plan={work.plan}
      data={gatherFigures(work.plan, work.results)}
      published={false}
      partial={work.busy}
    />
  );
}

const BY_SUBJECT: Record<Subject, (props: Props) => ReactNode> = {
  run: OfRun,
  grid: OfRun,
  holdout: OfHoldout,
  promises: OfPromises,
  curve: OfRadii,
  frontier: OfRadii,
  sweep: OfSweep,
  map: OfSweep,
  paper: OfPaper,
};

/** Any picture of any view, computed for a lesson's own scenario. */
export function StepPicture(props: Props): ReactNode {
  const Source = BY_SUBJECT[subjectOf(props.name)];
  return (
    <CaptionContext value={() => settingsInWords(props.setup.scenario, props.setup.method)}>
      <Source {...props} />
    </CaptionContext>
  );
}
