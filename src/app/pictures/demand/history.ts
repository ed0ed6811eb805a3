import { uniform } from '../../../core/distribution.ts';
import { finalOf } from '../../../core/experiments/assemble.ts';
import { formatNumber } from '../../../core/format.ts';
import { newsvendorLoss } from '../../../core/newsvendor/loss.ts';
import { extent, linspace } from '../../../core/numerics/dense.ts';
import { average } from '../../../core/problem/attitudes/average.ts';
import { objectiveOf } from '../../../core/problem/objective.ts';
import { countAxis, linearAxis, tightAxis } from '../../charts/axes.ts';
import type { ChartSpec, Series } from '../../charts/spec.ts';
import { styleOf } from '../../controls/models.ts';
import { formatAnswer } from '../orders.ts';
import type { RunProps } from '../props.ts';

/** Two pictures of one product's past, for before any adversary has been introduced. */

const BINS = 22;

const meanRule = (at: number): Series => ({
  kind: 'rule',
  label: 'Mean demand',
  colour: 'var(--ink)',
  axis: 'x',
  at,
  dash: '3 2',
});

export function historyChart({ trace: { instance } }: RunProps): ChartSpec {
  const demands = instance.support.subarray(0, instance.dataRows);
  const [least, most] = extent(demands);
  const width = (most || 1) / BINS;
  const counts = new Array<number>(BINS).fill(0);
  for (const demand of demands) counts[Math.min(BINS - 1, Math.floor(demand / width))]++;
  return {
    title: 'Past demand',
    notice: `Demand ran from ${formatNumber(least, 2)} to ${formatNumber(most, 2)}.`,
    x: tightAxis('Demand in a day', [0, most]),
    y: countAxis('Days', counts),
    series: [
      {
        kind: 'bars',
        label: 'Days with about this demand',
        colour: 'var(--point)',
        width: 0.9 * width,
        points: counts.map((count, bin) => [(bin + 0.5) * width, count]),
      },
      meanRule(instance.mean[0]),
    ],
  };
}

export function hindsightChart({ trace: { instance, scenario }, run }: RunProps): ChartSpec {
  const objective = objectiveOf(newsvendorLoss(scenario.products, instance.support), average);
  const days = uniform(instance.dataRows);
  const pointAt = (order: number) => [order, -objective.value([order], days)] as const;
  const curve = linspace(0, 2 * instance.mean[0], 81).map(pointAt);
  const final = finalOf(run);
  const best = pointAt(final?.x[0] ?? NaN);
  return {
    title: 'What each order would have earned',
    notice: `An order of ${final ? formatAnswer(final, 1) : '–'} earns most over the past days: ${formatNumber(best[1], 3)} a day.`,
    x: tightAxis(
      'Order',
      curve.map(([order]) => order),
    ),
    y: linearAxis(
      'Mean profit a day',
      curve.map(([, profit]) => profit),
    ),
    series: [
      { kind: 'line', label: 'Any order', colour: styleOf(run.model).colour, points: curve },
      meanRule(instance.mean[0]),
      {
        kind: 'dots',
        label: 'Best order',
        colour: 'var(--accent)',
        marker: 'star',
        size: 13,
        points: [best],
      },
    ],
  };
}
