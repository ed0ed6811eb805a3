import { type ReactNode, useMemo, useState } from 'react';
import type { Grid } from '../../../core/problem/grid.ts';
import { Chart } from '../../charts/Chart.tsx';
import { Placeholder } from '../../charts/Placeholder.tsx';
import { useLandscape } from '../../jobs/useLandscape.ts';
import { Check } from '../../kit/Check.tsx';
import { Select } from '../../kit/Choice.tsx';
import { onlyOrder } from '../drag.ts';
import { filmOf, momentOf } from '../playback/moment.ts';
import type { HeldProps } from '../props.ts';
import { useProductChoice } from '../useProductChoice.tsx';
import { boundMap } from './bound-map.ts';
import { BoxChart } from './BoxChart.tsx';
import { answerInFocus, knowledgeAfter } from './knowledge.ts';
import { gridLineOf, patchworkChart } from './patchwork.ts';

function GridLineChart({ trace, run, position, drag }: HeldProps): ReactNode {
  const order = drag?.own ? drag.order : undefined;
  const [product, productChoice] = useProductChoice(trace.scenario.products);
  const [everyAnswer, setEveryAnswer] = useState(false);
  const line = useMemo(() => gridLineOf(trace, run, product), [trace, run, product]);
  const { shown, ...work } = useLandscape(line);
  if (!shown || work.trouble)
    return (
      <Placeholder title="Where an answer counts" work={work}>
        Drawn once the run has ended.
      </Placeholder>
    );
  const stale = shown.subject !== line;
  return (
    <Chart
      spec={patchworkChart(shown.subject, shown.landscape, position, {
        order: stale ? undefined : order,
        everyAnswer,
      })}
      stale={stale}
      film={filmOf(trace, (at) => patchworkChart(shown.subject, shown.landscape, at, { everyAnswer }))}
      handles={onlyOrder(drag, product)}
    >
      {productChoice}
      <Check checked={everyAnswer} onChange={setEveryAnswer}>
        All answers
      </Check>
    </Chart>
  );
}

/** The menu offers this many of the latest distributions; the playback reaches the earlier ones. */
const MOST_OFFERED = 60;

function BoundMap({ grid, drag, trace, run, position }: HeldProps & { grid: Grid }): ReactNode {
  const order = drag?.own ? drag.order : undefined;
  const knowledge = useMemo(
    () => knowledgeAfter(grid, momentOf(run, position).answered),
    [grid, run, position],
  );
  const [choice, setChoice] = useState({ index: 0, of: null as unknown });
  const inFocus = answerInFocus(knowledge.patches, momentOf(run, position));
  const index =
    choice.of === knowledge ? choice.index : knowledge.patches.findIndex((patch) => patch === inFocus);
  const options = knowledge.patches
    .map(({ k, tighter }, i) => [i, `${tighter ? 'Milder' : 'Answer'} ${k}`] as const)
    .filter(([i]) => i === index || i >= knowledge.patches.length - MOST_OFFERED);
  return (
    <Chart
      spec={boundMap({ trace, run, position }, grid, knowledge, knowledge.patches[index], order)}
      handles={onlyOrder(drag, 0, 1)}
    >
      {options.length > 0 && (
        <Select
          label="The answer shown"
          value={index}
          options={options}
          onChange={(next) => setChoice({ index: next, of: knowledge })}
        />
      )}
    </Chart>
  );
}

export const PatchworkChart = (props: HeldProps): ReactNode =>
  props.trace.instance.grid ? <GridLineChart {...props} /> : <BoxChart {...props} />;

/** A map suits two products; any other number gets a slice. */
export function BoundMapChart(props: HeldProps): ReactNode {
  const { grid, region } = props.trace.instance;
  if (region.lower.length !== 2) return <PatchworkChart {...props} />;
  return grid ? <BoundMap {...props} grid={grid} /> : <BoxChart {...props} plane />;
}
