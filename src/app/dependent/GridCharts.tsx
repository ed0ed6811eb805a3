import { type ReactNode, useMemo, useState } from 'react';
import type { Grid } from '../../core/newsvendor/grid.ts';
import { Chart } from '../charts/Chart.tsx';
import { Placeholder } from '../charts/Placeholder.tsx';
import { Select } from '../controls/Choice.tsx';
import { useLandscape } from '../jobs/useLandscape.ts';
import { useProductChoice } from '../pictures/useProductChoice.tsx';
import { type Drag, dragHandle } from '../pictures/drag.ts';
import type { RunProps } from '../pictures/props.ts';
import { momentOf } from '../playback/moment.ts';
import { boundMap } from './bound-map.ts';
import { knowledgeAfter } from './knowledge.ts';
import { gridLineOf, patchworkChart } from './patchwork.ts';

interface Props extends RunProps {
  drag?: Drag;
  /** The user's own order, if one is held. */
  order?: number[];
}

export function PatchworkChart({ trace, run, position, drag, order }: Props): ReactNode {
  const [product, productChoice] = useProductChoice(trace.scenario.products);
  const line = useMemo(() => gridLineOf(trace, run, product), [trace, run, product]);
  const { shown, ...work } = useLandscape(line);
  if (!shown || work.trouble)
    return (
      <Placeholder title="The lower bound" work={work}>
        Drawn once the run has ended.
      </Placeholder>
    );
  const stale = shown.subject !== line;
  return (
    <Chart
      spec={patchworkChart(shown.subject, shown.landscape, position, stale ? undefined : order)}
      stale={stale}
      handle={drag && dragHandle(drag, product)}
    >
      {productChoice}
    </Chart>
  );
}

/** The menu offers this many of the latest distributions; the playback reaches the earlier ones. */
const MOST_OFFERED = 60;

export function BoundMapChart({
  grid,
  drag,
  order,
  trace,
  run,
  position,
}: Props & { grid: Grid }): ReactNode {
  const knowledge = useMemo(
    () => knowledgeAfter(grid, momentOf(run, position).answered),
    [grid, run, position],
  );
  const [choice, setChoice] = useState({ index: 0, of: null as unknown });
  const index = choice.of === knowledge ? choice.index : knowledge.patches.length - 1;
  const options = knowledge.patches
    .map(({ k, tighter }, i) => [i, `k = ${k}${tighter ? ', tighter' : ''}`] as const)
    .slice(-MOST_OFFERED);
  return (
    <Chart
      spec={boundMap({ trace, run, position }, grid, knowledge, knowledge.patches[index], order)}
      handle={drag && dragHandle(drag, 0, 1)}
    >
      {options.length > 0 && (
        <Select
          label="Pooled distribution"
          value={index}
          options={options}
          onChange={(next) => setChoice({ index: next, of: knowledge })}
        />
      )}
    </Chart>
  );
}
