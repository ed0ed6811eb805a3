import type { ReactNode } from 'react';
import { formatNumber, formatPercent } from '../../../core/format.ts';
import { productLoss } from '../../../core/newsvendor/loss.ts';
import { extent } from '../../../core/numerics/dense.ts';
import { tightAxis } from '../../charts/axes.ts';
import { Chart } from '../../charts/Chart.tsx';
import { Placeholder } from '../../charts/Placeholder.tsx';
import type { Point, Series } from '../../charts/spec.ts';
import { styleOf } from '../../controls/models.ts';
import type { RunProps } from '../props.ts';
import { unitsOf } from '../units.ts';
import { curvesOf, spanOf } from './adversary-line.ts';
import { sceneOf, visibleMass } from './scene.ts';

const TITLE = 'Why nothing is worse';

/** H1's certificate for one product: no day is worse than the quadratic, and the worst case uses only days that touch it. */
export function ProofChart({ trace, run, position }: RunProps): ReactNode {
  const scene = sceneOf(trace, run, position);
  const { measure, outcomes, quadratic } = curvesOf(scene);
  const { distribution, loss, order = [] } = scene.exchange ?? {};
  if (!quadratic || !distribution || loss === undefined)
    return <Placeholder title={TITLE}>Only an answer of H1’s adversary comes with a quadratic.</Placeholder>;
  const { colour } = styleOf(run.model);
  const units = unitsOf(trace);
  const [product] = trace.scenario.products;
  const earned = (demand: number): Point => [demand, units.of(productLoss(product, order[0], demand))];
  const touching = visibleMass(trace.instance, distribution, 1e-4, 10);
  const [low, high] = extent(outcomes.map(([, value]) => value));
  const y = tightAxis(`${measure} on that day`, [low, high], 0.3);
  const inView = quadratic.filter(([, value]) => value > y.domain[0] && value < y.domain[1]);
  const promise = units.of(loss);
  const series: Series[] = [
    {
      kind: 'band',
      label: 'Room to spare',
      colour,
      unlisted: true,
      points: outcomes.map(([x, value], i) => [x, quadratic[i][1], value]),
    },
    {
      kind: 'rule',
      label: 'The promise',
      colour: 'var(--muted)',
      axis: 'y',
      at: promise,
      dash: '3 2',
      tag: { at: [outcomes[112][0], promise], text: `3. Its worst average: ${formatNumber(promise)}` },
    },
    {
      kind: 'line',
      label: measure,
      colour: 'var(--ink)',
      points: outcomes,
      tag: { at: outcomes[108], text: `1. The day’s ${measure.toLowerCase()}` },
    },
    {
      kind: 'line',
      label: 'Dual quadratic',
      colour,
      points: quadratic,
      tag:
        inView.length > 0
          ? {
              at: inView[Math.floor(0.93 * inView.length)],
              text: `2. A quadratic ${units.profit ? 'under' : 'over'} every day`,
            }
          : undefined,
    },
    {
      kind: 'dots',
      label: 'Days of the worst case',
      aside: touching.map(({ p }) => formatPercent(Math.round(100 * p) / 100)).join(', '),
      colour,
      marker: 'circle',
      hollow: true,
      size: 12,
      points: touching.map(({ demand }) => earned(demand[0])),
    },
  ];
  const notice = `No allowed distribution does worse on the quadratic than ${formatNumber(promise)}, so none does on the ${measure.toLowerCase()}. The worst case reaches that, as it uses only days where the two touch.`;
  return (
    <Chart
      spec={{
        title: TITLE,
        notice,
        x: tightAxis(`Demand for ${product.name}`, [0, spanOf(scene)[1]]),
        y,
        series,
      }}
    />
  );
}
