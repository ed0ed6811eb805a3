import { type ReactNode, useMemo } from 'react';
import { Chart } from '../../charts/Chart.tsx';
import { Placeholder } from '../../charts/Placeholder.tsx';
import { useLandscape } from '../../jobs/useLandscape.ts';
import { filmOf } from '../playback/moment.ts';
import type { RunProps } from '../props.ts';
import { useProductChoice } from '../useProductChoice.tsx';
import { plannerChart } from './planner.ts';
import { cutsAlong, sliceOf } from './slice.ts';

export const NO_ANSWER = 'This model has no answer to draw the cost around.';

export function PlannerChart({ trace, run, position }: RunProps): ReactNode {
  const [product, productChoice] = useProductChoice(trace.scenario.products);
  const single = trace.instance.mean.length === 1;
  const through = single ? undefined : position;
  const slice = useMemo(() => sliceOf(trace, run, product, through), [trace, run, product, through]);
  const { shown, ...work } = useLandscape(slice, typeof through === 'number');
  const cuts = useMemo(() => shown && cutsAlong(shown.subject, shown.landscape), [shown]);
  const spec = useMemo(
    () => shown && cuts && plannerChart(shown.subject, shown.landscape, cuts, position),
    [shown, cuts, position],
  );

  if (run.end && !slice) return <Placeholder title="The planner">{NO_ANSWER}</Placeholder>;
  if (!spec || work.trouble)
    return (
      <Placeholder title="The planner" work={work}>
        Drawn once the run has ended.
      </Placeholder>
    );
  return (
    <Chart
      spec={spec}
      stale={shown?.subject.trace !== trace}
      film={
        single && shown && cuts
          ? filmOf(trace, (at) => plannerChart(shown.subject, shown.landscape, cuts, at))
          : undefined
      }
    >
      {productChoice}
    </Chart>
  );
}
