import type { MapPlan } from '../../../core/experiments/sweep.ts';
import { formatNumber, formatShort } from '../../../core/format.ts';
import { extent } from '../../../core/numerics/dense.ts';
import { cellAxis, cellEdges, finite } from '../../charts/axes.ts';
import type { ChartSpec, Series } from '../../charts/spec.ts';
import { unconvergedFlags } from '../flags.ts';
import { styleOf } from '../models.ts';
import { isUnconverged, type Results, valueScale } from './value-scale.ts';

/** One model's value over γ₁ and γ₂ or, if the plan has two models, their difference. */
export function mapChart(plan: MapPlan, results: Results, profit: boolean): ChartSpec {
  const { gamma1, gamma2, models, scenario } = plan;
  const units = valueScale(scenario, results, profit);
  const cells = plan.sources.map((sources, i) => {
    const finest =
      sources
        .map((start) => models.map((_, m) => results[start + m]))
        .find((found) => found.every(Boolean)) ?? [];
    const [first, second = 0] = finest.map((result) => units.of(result?.loss ?? NaN));
    const [column, row] = [i % gamma1.length, Math.floor(i / gamma1.length)];
    return {
      at: [gamma1[column], gamma2[row]] as const,
      box: [...cellEdges(gamma1, column), ...cellEdges(gamma2, row)] as const,
      value: Number.isFinite(first - second) ? first - second : null,
      empty: finest.some((result) => result?.status === 'empty-ambiguity-set'),
      unconverged: finest.some(isUnconverged),
    };
  });
  const values = cells.map(({ value }) => value);
  const known = finite(values);
  const range = known.length > 0 ? extent(known) : ([0, 1] as const);
  const name = models.map((model) => styleOf(model).label).join(' − ');
  const empties = cells.filter(({ empty }) => empty);
  const where = (value: number): string =>
    `${formatNumber(value, 3)} at (${cells[values.indexOf(value)].at.map((gamma) => formatShort(gamma)).join(', ')})`;

  const series: Series[] = [
    {
      kind: 'heat',
      label: `${units.title}, ${name}`,
      colour: 'var(--ink)',
      xs: gamma1,
      ys: gamma2,
      values,
      range,
    },
  ];
  if (empties.length > 0)
    series.push({
      kind: 'areas',
      label: 'Empty set',
      colour: 'var(--point)',
      hatched: true,
      boxes: empties.map(({ box }) => box),
    });
  series.push(...unconvergedFlags(cells.filter((cell) => cell.unconverged).map(({ at }) => at)), {
    kind: 'dots',
    label: 'Present setting',
    colour: 'var(--ink)',
    marker: 'star',
    hollow: true,
    size: 13,
    points: [[scenario.gamma1, scenario.gamma2]],
  });
  const hatched =
    empties.length > 0
      ? `; the set is empty on ${Math.ceil((100 * empties.length) / cells.length)}% of the map`
      : '';
  return {
    title: `${name} over γ₁ and γ₂`,
    notice:
      known.length > 0
        ? `${plan.inputs.every((_, i) => results[i]) ? 'It' : 'So far, it'} runs from ${where(range[0])} to ${where(range[1])}${hatched}.`
        : `No cell has a value${hatched}.`,
    x: cellAxis('γ₁: how far the mean may be off', gamma1),
    y: cellAxis('γ₂: how much wider the spread may be', gamma2),
    series,
  };
}
