import {
  type Curve,
  type CurveKey,
  type CurvePlan,
  type CurvePoint,
  gatherCurve,
  pairedDifference,
  SAFE_SHARE,
} from '../../../core/experiments/curve.ts';
import type { Holdout } from '../../../core/experiments/holdout.ts';
import type { Results } from '../../../core/experiments/plan.ts';
import { isLaw } from '../../../core/experiments/split.ts';
import { formatNumber, formatPercent, formatShort, plural } from '../../../core/format.ts';
import { extent } from '../../../core/numerics/dense.ts';
import type { Radius } from '../../../core/settings/scenario-settings.ts';
import { finite, percentAxis, tightAxis } from '../../charts/axes.ts';
import type { Axis, ChartSpec, LinePoint, Point, Series, Strip } from '../../charts/spec.ts';
import { styleOf } from '../../controls/models.ts';
import { PARAMETERS } from '../../controls/parameters.ts';
import { emptyFlags, unconvergedFlags } from '../flags.ts';

const KEPT_STRIP: Strip = { ...percentAxis('Kept (%)', 100, 0), share: 0.2 };

export function radiusAxis(field: Radius, radii: number[]): Axis {
  const most = extent(radii)[1];
  if (field === 'gamma2') return tightAxis(PARAMETERS[field].label, [0, 1.03 * most]);
  const ticks = most > 1 ? [0, Number((most / 10).toPrecision(1)), most] : [0, 0.03, 0.1, 0.3, 0.5, 1];
  return { title: PARAMETERS[field].label, domain: [-0.002 * most, 1.08 * most], ticks, root: true };
}

/** Tags a line some way along. */
export function tagged(points: LinePoint[], share: number): { points: LinePoint[]; tag?: { at: Point } } {
  const drawn = points.filter((point): point is Point => point[1] !== null);
  return {
    points,
    tag: drawn.length > 0 ? { at: drawn[Math.round(share * (drawn.length - 1))] } : undefined,
  };
}

function verdict(
  { radii, replications }: CurvePlan,
  { samples, saa, points, best, safe, why }: Curve,
): string {
  const top = points[best ?? -1];
  if (samples === 0) return 'The first sample is being solved.';
  if (!top || best === null) return `No radius gave an order on every sample. ${why ?? ''}`;
  const { mean, error } = pairedDifference(top.each, saa?.each ?? top.each);
  const gain =
    Math.abs(mean) <= Math.max(2 * error, 1e-4 * Math.abs(top.unseen))
      ? 'about as much as'
      : `${formatNumber(Math.abs(mean), 2)} ${mean > 0 ? 'more' : 'less'} than`;
  const word =
    safe === null
      ? `none keeps ${formatPercent(SAFE_SHARE)} of its promises`
      : `${formatShort(radii[safe])} is the least to keep ${formatPercent(SAFE_SHARE)} of its promises`;
  return `${samples < replications ? 'So far, over' : 'Over'} ${plural(samples, 'sample')}, ${formatShort(radii[best])} earns most, ${gain} SAA; ${word}.`;
}

/** The standard picture of the field: what a radius promises, and what it earns. */
export function curveChart(plan: CurvePlan, results: Results<CurveKey, Holdout>): ChartSpec {
  const { radii, model, field, scenario } = plan;
  const curve = gatherCurve(plan, results);
  const { points, saa, ceiling, best, samples } = curve;
  const { label, colour, marker } = styleOf(model);
  const along = (read: (point: CurvePoint) => number): LinePoint[] =>
    radii.map((radius, i) => [radius, points[i] && read(points[i])]);
  const [low, high] = extent(
    finite([
      ceiling,
      saa?.unseen,
      ...points.flatMap((point) => (point ? [point.promised, ...point.band] : [])),
    ]),
  );
  const y = tightAxis('Profit', [low, high], 0.1);
  const x = radiusAxis(field, radii);
  const kept = along((point) => 100 * point.kept).filter((point): point is Point => point[1] !== null);
  const spot = (name: string, at: Point, look: Partial<Series>): Series =>
    ({ kind: 'dots', label: name, colour, marker, points: [at], tag: { at }, ...look }) as Series;

  const series: Series[] = [
    {
      kind: 'rule',
      label: 'Present radius',
      colour: 'var(--muted)',
      panel: 'both',
      axis: 'x',
      at: scenario[field],
      dash: '1 2',
    },
    {
      kind: 'band',
      label: '80% of samples',
      colour,
      points: radii.map((radius, i) => [radius, points[i]?.band[0] ?? null, points[i]?.band[1] ?? null]),
    },
    { kind: 'bars', label: 'Promises kept', colour: 'var(--point)', panel: 'strip', points: kept },
    // A bar without height would look like a radius that has not been tried.
    {
      kind: 'text',
      label: 'No promise kept',
      colour: 'var(--muted)',
      panel: 'strip',
      points: kept.filter(([, share]) => share === 0).map(([radius]) => [radius, 0, '0']),
    },
    {
      kind: 'line',
      label: 'Promised',
      colour,
      dash: '2 1.5',
      width: 1.8,
      ...tagged(
        along((point) => point.promised),
        0.6,
      ),
    },
    {
      kind: 'line',
      label: `${label} earns`,
      colour,
      marker,
      ...tagged(
        along((point) => point.unseen),
        0.85,
      ),
    },
    ...emptyFlags(label, colour, samples > 0 ? radii.filter((_, i) => !points[i]) : [], y),
    ...unconvergedFlags(
      radii.flatMap((radius, i) =>
        points[i]?.converged === false ? [[radius, points[i].unseen] as const] : [],
      ),
    ),
  ];
  if (ceiling !== null)
    series.push({
      kind: 'rule',
      label: isLaw(scenario) ? 'Best possible' : 'Best in hindsight',
      colour: 'var(--ink)',
      axis: 'y',
      at: ceiling,
      dash: '4 3',
      tag: { at: [0.6 * x.domain[1], ceiling] },
    });
  if (best !== null && samples > 0)
    series.push(
      spot('Earns most', [radii[best], points[best]?.unseen ?? NaN], {
        marker: 'star',
        size: 17,
        tag: undefined,
        unlisted: true,
      }),
    );
  if (saa) series.push(spot('SAA', [0, saa.unseen], { colour: styleOf('saa').colour, marker: 'diamond' }));
  return { title: 'Profit on unseen days', notice: verdict(plan, curve), x, y, strip: KEPT_STRIP, series };
}
