import { type ReactNode, useMemo, useState } from 'react';
import type { Trace } from '../../core/experiments/assemble.ts';
import { Chart } from '../charts/Chart.tsx';
import type { ChartSpec, Handle } from '../charts/spec.ts';
import { Check } from '../controls/Check.tsx';
import { Select } from '../controls/Choice.tsx';
import { adversaryLine } from './adversary-line.ts';
import { adversaryPlane, backdropOf, type Pair } from './adversary-plane.ts';
import type { Scene } from './scene.ts';

export const productOptions = ({ scenario }: Trace): [number, string][] =>
  scenario.products.map(({ name }, i) => [i, name]);

interface Props {
  scene: Scene;
  /** Makes the first exchange's order draggable, in steps of the given size for each product. */
  drag?: { steps: number[]; order: number[]; onMove(order: number[]): void };
  notice?: string;
  children?: ReactNode;
}

export function AdversaryChart({ scene, drag, notice, children }: Props): ReactNode {
  const { trace } = scene;
  const n = trace.stage.mean.length;
  const [chosen, setChosen] = useState<Pair>([0, 1]);
  const [whole, setWhole] = useState(false);
  const [a, b] = Math.max(...chosen) < n ? chosen : [0, Math.min(1, n - 1)];
  const backdrop = useMemo(() => (n > 1 ? backdropOf(trace, [a, b], whole) : null), [trace, n, a, b, whole]);
  const spec: ChartSpec = useMemo(
    () => (backdrop ? adversaryPlane(scene, backdrop) : adversaryLine(scene)),
    [scene, backdrop],
  );

  const handle: Handle | undefined = drag && {
    label: 'Order: drag it, or use the arrow keys',
    at: [drag.order[a], n > 1 ? drag.order[b] : 0],
    step: [drag.steps[a], n > 1 ? drag.steps[b] : 0],
    onMove: ([across, up]) =>
      drag.onMove(drag.order.map((entry, i) => (i === a ? across : i === b ? up : entry))),
  };
  return (
    <Chart spec={notice ? { ...spec, notice } : spec} handle={handle}>
      {n > 2 && (
        <>
          <Select
            label="Product across"
            value={a}
            options={productOptions(trace)}
            onChange={(next) => setChosen([next, next === b ? a : b])}
          />
          <Select
            label="Product up"
            value={b}
            options={productOptions(trace)}
            onChange={(next) => setChosen([next === a ? b : a, next])}
          />
        </>
      )}
      {n > 1 && (
        <Check checked={whole} onChange={setWhole}>
          All
        </Check>
      )}
      {children}
    </Chart>
  );
}
