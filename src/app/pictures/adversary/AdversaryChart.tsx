import { type ReactNode, useCallback, useMemo, useState } from 'react';
import { Chart } from '../../charts/Chart.tsx';
import type { Series } from '../../charts/spec.ts';
import { Check } from '../../kit/Check.tsx';
import { Select } from '../../kit/Choice.tsx';
import { dragHandle } from '../drag.ts';
import { GHOST_OPACITY, ghostAnswers } from '../ghost.ts';
import { filmOf } from '../playback/moment.ts';
import type { HeldProps } from '../props.ts';
import { productOptions } from '../useProductChoice.tsx';
import { adversaryLine } from './adversary-line.ts';
import { adversaryPlane, backdropOf, type Pair } from './adversary-plane.ts';
import { type Scene, sceneOf } from './scene.ts';

export function AdversaryChart({
  scene: held,
  drag,
  notice,
  ghost,
  position,
  trace,
  run,
  spread: asked = false,
}: HeldProps & { spread?: boolean }): ReactNode {
  const scene = useMemo(() => held ?? sceneOf(trace, run, position), [held, trace, run, position]);
  const n = trace.stage.mean.length;
  const [chosen, setChosen] = useState<Pair>([0, 1]);
  const [whole, setWhole] = useState(false);
  const [spread, setSpread] = useState(asked);
  const [a, b] = Math.max(...chosen) < n ? chosen : [0, Math.min(1, n - 1)];
  const backdrop = useMemo(
    () => (n > 1 ? backdropOf(trace, [a, b], whole || trace.stage.dependent) : null),
    [trace, n, a, b, whole],
  );
  const draw = useCallback(
    (shown: Scene) => (backdrop ? adversaryPlane(shown, backdrop, spread) : adversaryLine(shown, spread)),
    [backdrop, spread],
  );
  const spec = useMemo(() => draw(scene), [draw, scene]);

  const pinned = ghostAnswers(ghost, { ...trace, models: [run.model] }).flatMap(
    ({ label, colour, order }): Series[] => {
      const look = { label, colour, opacity: GHOST_OPACITY };
      if (n === 1) return [{ kind: 'rule', ...look, axis: 'x', at: order[0] }];
      return Math.max(a, b) < order.length
        ? [{ kind: 'dots', ...look, marker: 'star', size: 12, points: [[order[a], order[b]]] }]
        : [];
    },
  );
  return (
    <Chart
      film={filmOf(trace, (at) => draw(sceneOf(trace, run, at)))}
      spec={{ ...spec, frame: position, notice: notice ?? spec.notice, series: [...spec.series, ...pinned] }}
      handle={drag && dragHandle(drag, a, n > 1 ? b : undefined)}
    >
      {n > 2 && (
        <>
          <Select
            label="Product across"
            value={a}
            options={productOptions(trace.scenario.products)}
            onChange={(next) => setChosen([next, next === b ? a : b])}
          />
          <Select
            label="Product up"
            value={b}
            options={productOptions(trace.scenario.products)}
            onChange={(next) => setChosen([next === a ? b : a, next])}
          />
        </>
      )}
      {run.model === 'h1' && n <= 2 && (
        <Check checked={spread} onChange={setSpread}>
          γ₂
        </Check>
      )}
      {n > 1 && !trace.stage.dependent && (
        <Check checked={whole} onChange={setWhole}>
          All
        </Check>
      )}
    </Chart>
  );
}

export const SpreadChart = (props: HeldProps): ReactNode => <AdversaryChart {...props} spread />;
