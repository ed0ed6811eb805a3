import { type ReactNode, use, useMemo, useState } from 'react';
import { hasAdversary, infoOf } from '../../../core/models.ts';
import { editsOf } from '../../../core/newsvendor/scenario.ts';
import { linspace } from '../../../core/numerics/dense.ts';
import { Chart } from '../../charts/Chart.tsx';
import type { ChartSpec, Handle, Series } from '../../charts/spec.ts';
import { styleOf } from '../../controls/models.ts';
import { Announce } from '../../kit/Announce.tsx';
import { Check } from '../../kit/Check.tsx';
import { Select } from '../../kit/Choice.tsx';
import { DetailContext } from '../../kit/display.ts';
import { onDemand } from '../../kit/on-demand.tsx';
import { orderHandle } from '../drag.ts';
import { GHOST_OPACITY, ghostAnswers } from '../ghost.ts';
import { filmOf, momentOf } from '../playback/moment.ts';
import type { HeldProps } from '../props.ts';
import { productOptions } from '../useProductChoice.tsx';
import { adversaryPlane, backdropOf } from './adversary-plane.ts';
import { addDay, dayHandle } from './day-handle.ts';
import type { Pair } from './ellipse.ts';
import { rimHandle } from './rim.ts';
import { aboutTie, limitOf, type Scene, sceneOf } from './scene.ts';
import { useDay } from './useDay.ts';

const SelectionFields = onDemand(async () => (await import('./SelectionFields.tsx')).SelectionFields);

/** Orders to compare with: a pinned run's, SAA's, which days move differently, and the one from `before` a day was moved. */
function otherOrders(
  { trace, run, position, ghost, scene }: HeldProps,
  products: number[],
  before?: number[],
): Series[] {
  const saa = scene && hasAdversary(run.model) && trace.runs.find(({ model }) => !hasAdversary(model));
  const trusting = saa && momentOf(saa, position).answer?.x;
  return [
    ...ghostAnswers(ghost, { ...trace, models: [run.model] }).map((one) => ({
      ...one,
      opacity: GHOST_OPACITY,
    })),
    ...(trusting
      ? [{ label: 'SAA’s order', colour: styleOf('saa').colour, order: trusting, opacity: 1 }]
      : []),
    ...(before ? [{ label: 'The order before', colour: 'var(--ink)', order: before, opacity: 0.3 }] : []),
  ].flatMap(({ label, colour, order, opacity }): Series[] => {
    const [x, y] = products.map((i) => order[i]);
    if (products.some((i) => i >= order.length)) return [];
    return products.length === 1
      ? [{ kind: 'rule', label, colour, opacity: Math.min(opacity, 0.5), panel: 'both', axis: 'x', at: x }]
      : [
          {
            kind: 'dots',
            label,
            colour,
            opacity,
            marker: 'star',
            hollow: opacity === 1,
            // It is larger than the order's own star, so that it shows around that where the two coincide.
            size: 20,
            points: [[x, y]],
          },
        ];
  });
}

export type AdversaryProps = HeldProps & { spread?: boolean };

interface Props extends AdversaryProps {
  /** What draws one product. Without it, the picture is the plane of two. */
  drawLine?(scene: Scene, spread: boolean): ChartSpec;
}

/** With a `scene` it belongs to a view, and its order, rims and days can be handled. */
export function AdversaryCard(props: Props): ReactNode {
  const { scene: held, drag, notice, position, trace, run, drawLine, spread: asked = false } = props;
  const { instance, scenario } = trace;
  const scene = useMemo(() => held ?? sceneOf(trace, run, position), [held, trace, run, position]);
  const n = instance.mean.length;
  const [chosen, setChosen] = useState<Pair>([0, 1]);
  const [whole, setWhole] = useState(false);
  const [spread, setSpread] = useState(asked);
  const detailed = use(DetailContext);
  const [a, b] = Math.max(...chosen) < n ? chosen : [0, Math.min(1, n - 1)];
  const products = n > 1 ? [a, b] : [a];
  const day = useDay(scene);

  const handled = [
    ...(scenario.demand.kind === 'table'
      ? []
      : editsOf(scenario.demand).flatMap(({ demand }) => (demand ? [demand] : []))),
    ...(day.chosen ? [day.values] : []),
    ...(drag?.own ? [drag.order] : []),
  ];
  const [farX, farY] = [a, b].map((i) => Math.max(0, ...handled.map((values) => values[i] ?? 0)));
  const draw = useMemo(() => {
    if (drawLine) return (shown: Scene) => drawLine(shown, spread);
    const backdrop = backdropOf(trace, [a, b], whole || trace.instance.dependent, [farX, farY]);
    return (shown: Scene) => adversaryPlane(shown, backdrop, spread);
  }, [drawLine, trace, a, b, whole, farX, farY, spread]);
  const spec = useMemo(() => draw(scene), [draw, scene]);

  const [base, top] = spec.y.domain;
  const heights = linspace(base + 0.1 * (top - base), top, 61);
  const limited = limitOf(scene) !== null;
  const handles: Handle[] = [];
  if (drag)
    handles.push(
      n > 1
        ? orderHandle(drag, a, b)
        : {
            ...orderHandle(drag, a, undefined, heights[48]),
            panel: 'both',
            holds: { xs: heights.map(() => drag.order[0]), ys: heights },
          },
    );
  if (held && limited) handles.push(rimHandle(scene, 'gamma1', [a, b], spec.y));
  if (held && spread && infoOf(run.model).ellipsoid === 'mean')
    handles.push(rimHandle(scene, 'gamma2', [a, b], spec.y));
  if (held) handles.push(dayHandle(day, instance, products));
  const hint = `Drag a yellow ring: order${limited ? `, ${n > 1 ? 'ellipse' : 'band'}` : ''} or any day.`;
  const inviting = held && !detailed && position === null && scene.exchange?.distribution && !aboutTie(scene);
  // Other orders lie over the plane's past days, and under the order itself and its answer.
  const underOrder = n > 1 ? spec.series.filter(({ kind }) => kind === 'cloud').length : 0;

  return (
    <Chart
      film={filmOf(trace, (at) => draw(sceneOf(trace, run, at)))}
      spec={{
        ...spec,
        frame: position,
        notice: notice ?? spec.notice,
        series: spec.series.toSpliced(underOrder, 0, ...otherOrders(props, products, day.orderBefore)),
      }}
      hint={inviting && !notice ? hint : undefined}
      handles={handles}
      onAdd={held && ((at) => addDay(day, instance, products, at))}
      fields={(day.chosen || drag?.own) && <SelectionFields {...{ trace, products, drag, day }} />}
      options={
        <>
          {infoOf(run.model).ellipsoid === 'mean' && (
            <Check checked={spread} onChange={setSpread}>
              Show γ₂’s limit
            </Check>
          )}
          {n > 1 && !instance.dependent && (
            <Check checked={whole} onChange={setWhole}>
              Show every day
            </Check>
          )}
          {held && <button onClick={() => addDay(day, instance, [], [])}>Add a past day</button>}
        </>
      }
    >
      {notice && <Announce text={notice} />}
      {n > 2 && (
        <>
          <Select
            label="Product across"
            value={a}
            options={productOptions(scenario.products)}
            onChange={(next) => setChosen([next, next === b ? a : b])}
          />
          <Select
            label="Product up"
            value={b}
            options={productOptions(scenario.products)}
            onChange={(next) => setChosen([next === a ? b : a, next])}
          />
        </>
      )}
    </Chart>
  );
}
