import { type ReactNode, useMemo, useState } from 'react';
import { isLaw } from '../../../core/experiments/split.ts';
import { formatPercent, formatShort } from '../../../core/format.ts';
import { marginalOf } from '../../../core/newsvendor/demand.ts';
import { orderFor, serviceUnder, type Target } from '../../../core/newsvendor/service.ts';
import { meanProfit, textbookFor } from '../../../core/newsvendor/textbook.ts';
import { linspace } from '../../../core/numerics/dense.ts';
import { linearAxis, tightAxis } from '../../charts/axes.ts';
import { Chart } from '../../charts/Chart.tsx';
import type { Marker, Point, Series } from '../../charts/spec.ts';
import { styleOf } from '../../controls/models.ts';
import { Select } from '../../kit/Choice.tsx';
import { NumberField } from '../../kit/NumberField.tsx';
import { sceneOf } from '../adversary/scene.ts';
import type { HeldProps } from '../props.ts';
import { useProductChoice } from '../useProductChoice.tsx';

const TARGETS = [
  ['fillRate', 'Fill rate'],
  ['inStock', 'In stock'],
] as const;

/** Mean profit against the fill rate as one product's order grows, and what a target costs. */
export function FillRateChart({
  trace,
  run,
  position,
  scene = sceneOf(trace, run, position),
}: HeldProps): ReactNode {
  const { scenario } = trace;
  const [i, productChoice] = useProductChoice(scenario.products);
  const [measure, setMeasure] = useState<Target>('fillRate');
  const [percent, setPercent] = useState(95);
  const product = scenario.products[i];
  const { demand, wholeUnits } = scenario;
  const whole = useMemo(() => marginalOf({ demand }, i), [demand, i]);
  const law = whole.drawn ?? whole;
  const place = (order: number): Point => [
    100 * serviceUnder(law, order).fillRate,
    meanProfit(product, law, order),
  ];
  const wanted = useMemo(() => orderFor(law, measure, percent / 100), [law, measure, percent]);
  const target = wholeUnits ? Math.ceil(wanted) : wanted;
  const { known } = textbookFor(product, law);
  const { exchange } = scene;

  const spot = (
    label: string,
    order: number | null | undefined,
    colour: string,
    marker: Marker,
    amount?: string,
  ): Series[] =>
    typeof order === 'number' && order < Infinity
      ? [
          {
            kind: 'dots',
            label,
            colour,
            marker,
            size: marker === 'star' ? 17 : 11,
            points: [place(order)],
            tag: { at: place(order), text: `${label}: order ${amount ?? formatShort(order)}` },
          },
        ]
      : [];
  const marked = [known.order, target, exchange?.order[i]].filter(
    (order): order is number => typeof order === 'number' && order < Infinity,
  );
  const from = Math.min(0.5 * law.mean, ...marked);
  const to = Math.max(law.quantile(0.995), ...marked);
  const points = [...linspace(from, to, 80), ...marked].sort((a, b) => a - b).map(place);
  const aim = `${measure === 'fillRate' ? 'A fill rate of' : 'Being in stock on'} ${formatPercent(percent / 100)}${measure === 'inStock' ? ' of days' : ''}`;
  const cost =
    known.profit === null || known.order === null
      ? ''
      : target <= known.order
        ? '; the most profitable order meets it anyway'
        : `, and costs ${formatShort(known.profit - place(target)[1], 3)} of the best mean profit, ${formatShort(known.profit)}`;
  return (
    <Chart
      spec={{
        title: 'What service costs',
        notice: `${target < Infinity ? `${aim} takes an order of ${formatShort(target)}${cost}` : `${aim} is beyond any order`}.${isLaw(scenario) ? '' : ' The past days stand for the law.'}`,
        x: tightAxis('Fill rate, %', [100, ...points.map(([x]) => x)], 0.03),
        y: linearAxis(
          'Mean profit',
          points.map(([, y]) => y),
        ),
        series: [
          { kind: 'line', label: 'Any order', colour: 'var(--point)', points, unlisted: true },
          ...spot('Most profit', known.order, 'var(--ink)', 'star'),
          ...spot(
            exchange?.own ? 'Your order' : styleOf(run.model).label,
            exchange?.order[i],
            styleOf(run.model).colour,
            'circle',
            exchange?.amounts[i],
          ),
          ...spot('The target', target, 'var(--accent)', 'square'),
        ],
      }}
      fields={
        <div className="selection">
          <div className="row">
            <b>Target</b>
            <Select label="Measure to aim at" value={measure} options={TARGETS} onChange={setMeasure} />
            <NumberField
              label="Target, in per cent"
              value={percent}
              onChange={(value) => (value >= 0 && value <= 100 ? setPercent(value) : 'must be from 0 to 100')}
            />{' '}
            %
          </div>
        </div>
      }
    >
      {productChoice}
    </Chart>
  );
}
