import { finestAt, type MapKey, type MapPlan } from '../../../core/experiments/map.ts';
import { isComplete, type Results } from '../../../core/experiments/plan.ts';
import type { Summary } from '../../../core/experiments/summary.ts';
import { formatNumber, formatShort } from '../../../core/format.ts';
import { extent } from '../../../core/numerics/dense.ts';
import { cellAxis, cellEdges, finite } from '../../charts/axes.ts';
import type { Axis, ChartSpec, Series } from '../../charts/spec.ts';
import { styleOf } from '../../controls/models.ts';
import { inSentence, type Parameter } from '../../controls/parameters.ts';
import { unconvergedFlags } from '../flags.ts';
import { mapLayers } from './map-layers.ts';
import { inWords, isUnconverged, readingOf, type Shown } from './measures.ts';

const looksEqual = (a: number, b: number): boolean => formatNumber(a, 3) === formatNumber(b, 3);

const spans = ({ domain: [least, most] }: Axis, value: number): boolean => value >= least && value <= most;

/** One model's result over two parameters or, if the plan has two models, their difference. */
export function mapChart(
  plan: MapPlan<Parameter>,
  results: Results<MapKey, Summary>,
  shown: Shown,
): ChartSpec {
  const { across, up, models, scenario } = plan;
  const sides = [across, up];
  const reading = readingOf(
    shown,
    scenario,
    results.values,
    sides.map(({ parameter }) => parameter.field),
  );
  const cells = plan.cells.map(({ column, row, allowed }) => {
    const finest = allowed ? finestAt(plan, results, { column, row }) : [];
    const [first, second = 0] = finest.map((result) => reading.of(result) ?? NaN);
    return {
      at: [across.places[column], up.places[row]] as const,
      settings: [across.values[column], up.values[row]],
      box: [...cellEdges(across.places, column), ...cellEdges(up.places, row)] as const,
      value: Number.isFinite(first - second) ? first - second : null,
      finest,
      barred: !allowed,
      empty: finest.some((result) => result.status === 'empty-ambiguity-set'),
      unconverged: finest.some(isUnconverged),
    };
  });
  const values = cells.map(({ value }) => value);
  const known = finite(values);
  const name = models.map((model) => styleOf(model).label).join(' − ');
  const empties = cells.filter(({ empty }) => empty);
  /** Cells that agree to the digits shown are named together, since only rounding may set one of them apart. */
  function where(value: number): string {
    const tied = cells.filter((cell) => cell.value !== null && looksEqual(cell.value, value));
    const { finest, settings } = cells[values.indexOf(value)];
    const shared = sides
      .flatMap(({ parameter }, i) =>
        tied.every((cell) => cell.settings[i] === settings[i])
          ? [`${inSentence(parameter)} = ${formatShort(settings[i])}`]
          : [],
      )
      .join(' and ');
    const place =
      tied.length === 1 ? `at ${shared}` : `in ${tied.length} cells${shared && ` with ${shared}`}`;
    return `(${inWords(reading, value, finest)}) ${place}`;
  }
  function course(): string {
    if (known.length === 0) return 'No cell has a value.';
    const [least, most] = extent(known);
    const subject = isComplete(plan, results) ? 'It' : 'So far, it';
    if (looksEqual(least, most)) return `${subject} is much the same in every cell that has a value.`;
    return `${subject} is highest ${where(most)}, and lowest ${where(least)}.`;
  }

  const series: Series[] = mapLayers({
    kind: 'heat',
    label: `${reading.title}, ${name}`,
    colour: 'var(--ink)',
    xs: across.places,
    ys: up.places,
    values,
  });
  if (empties.length > 0)
    series.push({
      kind: 'areas',
      label: 'Empty set',
      colour: 'var(--point)',
      hatched: true,
      boxes: empties.map(({ box }) => box),
    });
  const barred = cells.filter((cell) => cell.barred).map(({ box }) => box);
  if (barred.length > 0)
    series.push({
      kind: 'areas',
      label: 'Settings not allowed',
      colour: 'var(--edge)',
      hatched: false,
      boxes: barred,
    });
  const [presentX, presentY] = sides.map(({ parameter, log }) =>
    (log ? Math.log10 : Number)(parameter.get(scenario) ?? NaN),
  );
  const [x, y] = sides.map(({ parameter: { label, meaning, integer }, log, places }) => {
    const axis = cellAxis(log ? `${label}, as a power of ten` : `${label}: ${meaning}`, places);
    return integer && !log ? { ...axis, ticks: axis.ticks.filter(Number.isInteger) } : axis;
  });
  series.push(...unconvergedFlags(cells.filter((cell) => cell.unconverged).map(({ at }) => at)), {
    kind: 'dots',
    label: 'Present setting',
    colour: 'var(--ink)',
    marker: 'star',
    hollow: true,
    size: 13,
    points: spans(x, presentX) && spans(y, presentY) ? [[presentX, presentY]] : [],
  });
  const hatched =
    empties.length > 0
      ? ` The set is empty on ${Math.ceil((100 * empties.length) / cells.length)}% of the map.`
      : '';
  return {
    title: `${name} over ${inSentence(across.parameter)} and ${inSentence(up.parameter)}`,
    notice: course() + hatched,
    x,
    y,
    series,
  };
}
