import { type ReactNode, useMemo } from 'react';
import { Chart } from '../../charts/Chart.tsx';
import { Placeholder } from '../../charts/Placeholder.tsx';
import { useLandscape } from '../../jobs/useLandscape.ts';
import { filmOf } from '../playback/moment.ts';
import type { RunProps } from '../props.ts';
import { contourSeries, pathChart, terrainOf } from './contours.ts';
import { NO_ANSWER } from './PlannerChart.tsx';

export function PathChart({ trace, run, position }: RunProps): ReactNode {
  const terrain = useMemo(() => terrainOf(trace, run), [trace, run]);
  const { shown, ...work } = useLandscape(terrain);
  const levels = useMemo(() => shown && contourSeries(shown.subject, shown.landscape), [shown]);
  const spec = useMemo(
    () => shown && levels && pathChart(shown.subject, levels, position),
    [shown, levels, position],
  );

  if (run.end && !terrain) return <Placeholder title="The planner’s path">{NO_ANSWER}</Placeholder>;
  if (!spec || work.trouble)
    return (
      <Placeholder title="The planner’s path" work={work}>
        Drawn once the run has ended.
      </Placeholder>
    );
  return (
    <Chart
      spec={spec}
      stale={shown?.subject !== terrain}
      film={shown && levels ? filmOf(trace, (at) => pathChart(shown.subject, levels, at)) : undefined}
    />
  );
}
