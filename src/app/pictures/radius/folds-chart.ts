import type { Tuning, TuningPlan } from '../../../core/experiments/tuning.ts';
import { plural } from '../../../core/format.ts';
import { rowCount } from '../../../core/newsvendor/scenario.ts';
import { linearAxis } from '../../charts/axes.ts';
import type { ChartSpec, LinePoint } from '../../charts/spec.ts';
import { styleOf } from '../../controls/models.ts';
import { emptyFlags } from '../flags.ts';
import { radiusAxis, tagged } from './curve-chart.ts';

/** What each radius promised in cross-validation, and what it earned on the days held out. */
export function foldsChart(
  { model, field, values, scenario }: TuningPlan,
  { candidates, folds }: Tuning,
): ChartSpec {
  const { label, colour, marker } = styleOf(model);
  const along = (key: 'promised' | 'unseen'): LinePoint[] => candidates.map((one) => [one.value, one[key]]);
  const band = candidates.map(({ value, unseen, standardError }) =>
    unseen === null
      ? ([value, null, null] as const)
      : ([value, unseen - 2 * (standardError ?? 0), unseen + 2 * (standardError ?? 0)] as const),
  );
  const y = linearAxis('Profit', [
    ...band.flatMap(([, ...ends]) => ends),
    ...candidates.map(({ promised }) => promised),
  ]);
  return {
    title: 'Cross-validation',
    notice: `The ${plural(rowCount(scenario), 'past day')} are split into ${folds} blocks. Each block in turn judges an order made without it.`,
    x: radiusAxis(field, values),
    y,
    series: [
      { kind: 'band', label: 'Two standard errors, against the best', colour, points: band },
      {
        kind: 'line',
        label: 'Promised',
        colour,
        dash: '2 1.5',
        width: 1.8,
        ...tagged(along('promised'), 0.6),
      },
      { kind: 'line', label: 'Earned on the block', colour, marker, ...tagged(along('unseen'), 0.8) },
      ...emptyFlags(
        label,
        colour,
        candidates.filter(({ status }) => status === 'empty-ambiguity-set').map(({ value }) => value),
        y,
      ),
    ],
  };
}
