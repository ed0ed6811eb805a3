import {
  byCount,
  bySize,
  type Cell,
  type FigureData,
  type FigurePlan,
  type Measure,
  PAPER_MODELS,
  type PaperModel,
} from '../../../core/experiments/figures.ts';
import { PUBLISHED, PUBLISHED_COUNTS } from '../../../core/experiments/published.ts';
import { formatNumber } from '../../../core/format.ts';
import { extent } from '../../../core/numerics/dense.ts';
import { attitudeOf } from '../../../core/problem/attitudes/registry.ts';
import { linearAxis, logAxis, tightAxis } from '../../charts/axes.ts';
import type { LineSeries } from '../../charts/marks/line.tsx';
import type { ChartSpec, Marker, Series } from '../../charts/spec.ts';
import { styleOf } from '../../controls/models.ts';
import { emptyFlags, unconvergedFlags } from '../flags.ts';
import { unitsFor } from '../units.ts';
import { departuresOf } from './departures.ts';

const MARKERS: Marker[] = ['circle', 'square', 'diamond', 'triangle'];
/** The space to the right of the lines for their labels, as a share of their length. */
const LABEL_ROOM = 0.25;

const placeOf = ({ n, size }: Cell): number => size ?? n;
const endsOf = (cells: Cell[], measure: Measure): number[] =>
  cells.flatMap(({ measures }) => (measures ? [measures[measure].least, measures[measure].most] : []));
const emptyPlaces = (cells: Cell[]): number[] => cells.filter(({ empty }) => empty).map(placeOf);

function unconverged(cells: Cell[], measure: Measure): Series[] {
  return unconvergedFlags(
    cells.flatMap((cell) =>
      cell.measures && !cell.converged ? [[placeOf(cell), cell.measures[measure].mean] as const] : [],
    ),
  );
}

/** The mean over replications, in the band from the least to the greatest. */
function meanAndBand(
  plan: FigurePlan,
  cells: Cell[],
  measure: Measure,
  look: Omit<LineSeries, 'kind' | 'points'>,
  band: { label: string; unlisted?: boolean },
): Series[] {
  const line: Series = {
    kind: 'line',
    ...look,
    points: cells.map((cell) => [placeOf(cell), cell.measures?.[measure].mean ?? null]),
  };
  if (plan.replications === 1) return [line];
  const points = cells.map(
    (cell) =>
      [placeOf(cell), cell.measures?.[measure].least ?? null, cell.measures?.[measure].most ?? null] as const,
  );
  return [{ kind: 'band', ...band, colour: look.colour, points }, line];
}

const valueTitle = (plan: FigurePlan, data: FigureData): string =>
  unitsFor(attitudeOf(plan.scenario), data.rho !== null).title;

const TITLES: Record<Measure, string> = {
  seconds: 'Figure 1. Time',
  iterations: 'Figure 2. Iterations',
  value: 'Figure 3. Optimal value',
};

/** Figures 1–3. */
export function countFigure(
  plan: FigurePlan,
  data: FigureData,
  measure: Measure,
  overlay: boolean,
  notice: string,
): ChartSpec {
  // The published values are E U, and cannot share an axis with money.
  const published = overlay && (measure !== 'value' || data.rho !== null);
  const cells = PAPER_MODELS.flatMap((model) => byCount(data, model));
  const values = [
    ...endsOf(cells, measure),
    ...(published ? PAPER_MODELS.flatMap((model) => PUBLISHED[model][measure]) : []),
  ];
  const y = {
    seconds: () => logAxis('Seconds (log scale)', values),
    iterations: () => linearAxis('Iterations', [0, ...values]),
    value: () => linearAxis(valueTitle(plan, data), values),
  }[measure]();
  const counts = [...new Set([...plan.counts, ...(published ? PUBLISHED_COUNTS : [])])].sort((a, b) => a - b);

  const series = PAPER_MODELS.flatMap((model, row): Series[] => {
    const style = styleOf(model);
    const own = byCount(data, model);
    const label = `${style.label} as published${departuresOf(plan) ? ' (other settings)' : measure === 'seconds' ? ' (other hardware)' : ''}`;
    const printed: Series = {
      kind: 'line',
      ...style,
      label,
      hollow: true,
      width: 1.3,
      dash: '1.5 2',
      points: PUBLISHED_COUNTS.map((n, i) => [n, PUBLISHED[model][measure][i]]),
    };
    return [
      ...meanAndBand(plan, own, measure, style, { label: `${style.label} range` }),
      ...(published ? [printed] : []),
      ...emptyFlags(style.label, style.colour, emptyPlaces(own), y, row),
    ];
  });
  return {
    title: `${TITLES[measure]}, H1 against H2`,
    notice:
      overlay && !published ? `${notice} The published values are E U, and cannot share this axis.` : notice,
    x: { ...tightAxis('Number of products n', counts, 0.04), ticks: counts },
    y,
    series: [...series, ...unconverged(cells, measure)],
  };
}

/** Figures 4 and 5, which share their value axis. */
export function sizeFigure(plan: FigurePlan, data: FigureData, model: PaperModel): ChartSpec {
  const { label, colour, dash } = styleOf(model);
  const [least, most] = extent(
    endsOf(
      data.cells.filter(({ size }) => size !== null),
      'value',
    ),
  );
  const y = linearAxis(valueTitle(plan, data), [least, most + 0.05 * (most - least)]);
  const lines = plan.counts.map((n) => ({ n, cells: bySize(data, model, n) }));
  const [first, last] = extent(plan.sizes);

  const series = lines.flatMap(({ n, cells }, i): Series[] => {
    const end = cells.findLast(({ measures }) => measures);
    const look: Omit<LineSeries, 'kind' | 'points'> = {
      label: `n = ${n}`,
      colour,
      dash,
      width: 2,
      marker: MARKERS[i % MARKERS.length],
      hollow: i % 8 >= MARKERS.length,
      tag: end?.measures ? { at: [placeOf(end), end.measures.value.mean] } : undefined,
    };
    return meanAndBand(plan, cells, 'value', look, {
      label: i === 0 ? 'Range' : `Range, n = ${n}`,
      unlisted: i > 0,
    });
  });
  const all = lines.flatMap(({ cells }) => cells);
  const swings = lines.map(({ n, cells }) => {
    const [low, high] = extent(cells.flatMap(({ measures }) => measures?.value.mean ?? []));
    return { n, swing: high - low };
  });
  const widest = swings.reduce((a, b) => (b.swing > a.swing ? b : a));
  const gaps = lines.filter(({ cells }) => cells.some(({ empty }) => empty)).map(({ n }) => n);
  // A smaller change is the solver's inexactness, and no effect of the sample.
  const noise = plan.scenario.tolerance * Math.max(...y.domain.map(Math.abs));
  const moves =
    widest.swing > noise
      ? `Sample size moves the value by at most ${formatNumber(widest.swing, 2)}, at n = ${widest.n}`
      : 'No line shows a change with sample size';
  return {
    title: `Figure ${model === 'h1' ? 4 : 5}. Optimal value of ${label} by sample size`,
    notice: `${moves}${gaps.length > 0 ? `; the set is empty at some sizes for n = ${gaps.join(', ')}` : ''}.`,
    x: {
      ...logAxis(
        'Sample size N (log scale)',
        [first / 1.08, last * Math.max(1.08, (last / first) ** LABEL_ROOM)],
        true,
      ),
      ticks: plan.sizes,
    },
    y,
    series: [
      ...series,
      ...emptyFlags(label, colour, [...new Set(emptyPlaces(all))], y),
      ...unconverged(all, 'value'),
    ],
  };
}
