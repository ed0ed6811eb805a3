import { type ReactNode, useMemo } from 'react';
import { DEFAULT_FIGURES } from '../../../core/experiments/figure-options.ts';
import { gatherFigures, planFigures } from '../../../core/experiments/figures.ts';
import { planFrontier } from '../../../core/experiments/frontier.ts';
import { planMap } from '../../../core/experiments/map.ts';
import { planPromises } from '../../../core/experiments/promises.ts';
import { NO_SHIFT } from '../../../core/experiments/split.ts';
import { planSweep } from '../../../core/experiments/sweep.ts';
import type { FullScenario } from '../../../core/newsvendor/scenario.ts';
import { faultsOf } from '../../../core/newsvendor/schema.ts';
import { curveFor } from '../../../files/lessons/facts.ts';
import type { LessonStep } from '../../../files/lessons/lesson.ts';
import type { Setup } from '../../../files/lessons/setups.ts';
import { KEPT_SAMPLES } from '../../../files/lessons/workload.ts';
import { descriptionOf, isPictureOf, type PictureName, type PictureOf } from '../../../files/pictures.ts';
import { Placeholder } from '../../charts/Placeholder.tsx';
import { parameterAt, PARAMETERS } from '../../controls/parameters.ts';
import { settingsInWords } from '../../controls/wording.ts';
import { useBatch } from '../../jobs/useBatch.ts';
import { useJob, type Work } from '../../jobs/useJob.ts';
import { useSettledSummaries } from '../../jobs/useSettledSummaries.ts';
import { useTrace } from '../../jobs/useTrace.ts';
import { CaptionContext } from '../../kit/caption.ts';
import type { FigureProps, HoldoutProps, RunProps } from '../../pictures/props.ts';
import { PICTURES } from '../../pictures/registry.ts';
import { openSetup } from '../../state/store.ts';

interface Props<Name extends PictureName = PictureName> {
  name: Name;
  setup: Setup;
  position: number | null;
  step: LessonStep;
  withSolver: boolean;
}

/** In place of a picture whose work is not far enough, or is in trouble. */
const Pending = ({ name, work }: { name: PictureName; work: Work }): ReactNode => (
  <Placeholder title={descriptionOf(name).shows} work={work} />
);

function OfRun({ name, setup, position, step }: Props<PictureOf<'run' | 'grid'>>): ReactNode {
  const { trace, ...work } = useTrace(setup, step.utility);
  if (!trace?.runs.every(({ end }) => end) || work.trouble) return <Pending name={name} work={work} />;
  const Drawn: (props: RunProps) => ReactNode = PICTURES[name];
  return <Drawn trace={trace} run={trace.runs[0]} position={position} />;
}

function OfHoldout({ name, setup }: Props<PictureOf<'holdout'>>): ReactNode {
  const { scenario, models, method, shift = NO_SHIFT } = setup;
  const { output, ...work } = useJob(
    'holdout',
    useMemo(() => ({ scenario, models, shift, method, settle: true }), [scenario, models, method, shift]),
  );
  if (!output?.result || work.trouble) return <Pending name={name} work={work} />;
  const Drawn: (props: HoldoutProps) => ReactNode = PICTURES[name];
  return <Drawn holdout={output.result} />;
}

function OfPromises({
  name,
  setup: { scenario, models, shift = NO_SHIFT },
}: Props<PictureOf<'promises'>>): ReactNode {
  const plan = useMemo(() => planPromises(scenario, models, shift, KEPT_SAMPLES), [scenario, models, shift]);
  const work = useBatch('holdout', plan);
  const Drawn = PICTURES[name];
  return work.trouble ? <Pending name={name} work={work} /> : <Drawn {...work} />;
}

function OfCurve({ name, setup }: Props<PictureOf<'curve'>>): ReactNode {
  const plan = useMemo(() => curveFor(setup, setup.models[0]), [setup]);
  const work = useBatch('holdout', plan);
  const Drawn = PICTURES[name];
  return work.trouble ? <Pending name={name} work={work} /> : <Drawn {...work} />;
}

function OfFrontier({
  name,
  setup: { scenario, models, shift = NO_SHIFT },
}: Props<PictureOf<'frontier'>>): ReactNode {
  const plan = useMemo(() => planFrontier(scenario, models, shift), [scenario, models, shift]);
  const work = useBatch('holdout', plan);
  const Drawn = PICTURES[name];
  return work.trouble ? <Pending name={name} work={work} /> : <Drawn {...work} />;
}

/** A click on a point of a sweep or a map opens its scenario, if the lesson allows the solver. */
function openPoint({ setup, withSolver }: Props, scenario: FullScenario): void {
  if (withSolver && faultsOf(scenario).length === 0) openSetup({ ...setup, scenario });
}

function OfSweep(props: Props<PictureOf<'sweep'>>): ReactNode {
  const { name, setup, step } = props;
  const plan = useMemo(() => {
    const parameter = parameterAt(step.sweep, setup.scenario);
    return planSweep(setup, parameter, parameter.range(setup.scenario));
  }, [setup, step.sweep]);
  const work = useSettledSummaries(plan, true);
  if (work.trouble) return <Pending name={name} work={work} />;
  const Drawn = PICTURES[name];
  return <Drawn {...work} profit={!step.utility} onPick={(scenario) => openPoint(props, scenario)} />;
}

function OfMap(props: Props<PictureOf<'map'>>): ReactNode {
  const { name, setup, step } = props;
  const plan = useMemo(
    () =>
      planMap({ ...setup, models: setup.models.slice(0, 1) }, [
        { parameter: PARAMETERS.gamma1, ends: [0, 1] },
        { parameter: PARAMETERS.gamma2, ends: [0, 3] },
      ]),
    [setup],
  );
  const work = useBatch('summary', plan);
  if (work.trouble) return <Pending name={name} work={work} />;
  const Drawn = PICTURES[name];
  return <Drawn {...work} profit={!step.utility} onPick={(scenario) => openPoint(props, scenario)} />;
}

function OfPaper({ name, setup: { scenario } }: Props<PictureOf<'paper'>>): ReactNode {
  const plan = useMemo(() => planFigures(scenario, DEFAULT_FIGURES), [scenario]);
  const work = useBatch('summary', plan);
  if (work.trouble) return <Pending name={name} work={work} />;
  const Drawn: (props: FigureProps) => ReactNode = PICTURES[name];
  const data = gatherFigures(work.plan, work.results);
  return <Drawn plan={work.plan} data={data} published={false} partial={work.busy} />;
}

/** Each test narrows `name`, so the last line compiles only while every subject has its own. */
function OfSubject({ name, ...rest }: Props): ReactNode {
  if (isPictureOf(name, 'run', 'grid')) return <OfRun name={name} {...rest} />;
  if (isPictureOf(name, 'holdout')) return <OfHoldout name={name} {...rest} />;
  if (isPictureOf(name, 'promises')) return <OfPromises name={name} {...rest} />;
  if (isPictureOf(name, 'curve')) return <OfCurve name={name} {...rest} />;
  if (isPictureOf(name, 'frontier')) return <OfFrontier name={name} {...rest} />;
  if (isPictureOf(name, 'sweep')) return <OfSweep name={name} {...rest} />;
  if (isPictureOf(name, 'map')) return <OfMap name={name} {...rest} />;
  return <OfPaper name={name} {...rest} />;
}

/** Any picture of any view, computed for a lesson's own scenario. */
export function StepPicture(props: Props): ReactNode {
  return (
    <CaptionContext value={() => settingsInWords(props.setup.scenario, props.setup.method)}>
      <OfSubject {...props} />
    </CaptionContext>
  );
}
