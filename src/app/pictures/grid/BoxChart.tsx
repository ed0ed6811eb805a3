import { type ReactNode, useMemo, useState } from 'react';
import { Chart } from '../../charts/Chart.tsx';
import { Placeholder } from '../../charts/Placeholder.tsx';
import { useLandscape } from '../../jobs/useLandscape.ts';
import { onlyOrder } from '../drag.ts';
import { filmOf, momentOf } from '../playback/moment.ts';
import type { HeldProps } from '../props.ts';
import { useProductChoice } from '../useProductChoice.tsx';
import { boxLine, boxMap, type Survey, surveyOf } from './box-charts.ts';

/** The boxes of the search over all orders: on a map of two products if `plane`, else along one. */
export function BoxChart({ trace, run, position, drag, plane }: HeldProps & { plane?: boolean }): ReactNode {
  const [product, productChoice] = useProductChoice(trace.scenario.products);
  const { region } = trace.instance;
  const anchor =
    plane || region.lower.length === 1 ? region.lower : (momentOf(run, null).best?.x ?? region.lower);
  // The true cost does not change as the run goes on, so it is asked for once, and not with every new step.
  const key = useMemo(
    () => ({ instance: trace.instance, anchor, product, plane }),
    [trace.instance, anchor, product, plane],
  );
  const [held, setHeld] = useState<{ key: unknown; survey: Survey }>();
  if (held?.key !== key) setHeld({ key, survey: surveyOf(trace, run, plane ? [0, 1] : [product], anchor) });
  const { shown, ...work } = useLandscape(held?.survey ?? null);
  if (!shown || work.trouble) return <Placeholder title="The search over all orders" work={work} />;

  const current = shown.subject.trace.instance === trace.instance;
  const survey = current ? { ...shown.subject, trace, run } : shown.subject;
  const draw = survey.products.length > 1 ? boxMap : boxLine;
  return (
    <Chart
      spec={draw(survey, shown.landscape, position, current && drag?.own ? drag.order : undefined)}
      stale={!current}
      film={filmOf(trace, (at) => draw(survey, shown.landscape, at))}
      handles={plane ? onlyOrder(drag, 0, 1) : onlyOrder(drag, product)}
    >
      {!plane && productChoice}
    </Chart>
  );
}
