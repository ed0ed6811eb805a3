import { dense } from '../../../core/distribution.ts';
import type { Trace } from '../../../core/experiments/assemble.ts';
import { formatShort } from '../../../core/format.ts';
import { hasAdversary, infoOf, type Model } from '../../../core/models.ts';
import { tightAxis } from '../../charts/axes.ts';
import type { ChartSpec, Point, Series } from '../../charts/spec.ts';
import { styleOf } from '../../controls/models.ts';
import { momentOf } from '../playback/moment.ts';
import type { TraceProps } from '../props.ts';
import { pastShares } from './scene.ts';

export const TRIANGLE_TITLE = 'What each adversary may choose';

/** A model that can invent days leaves the triangle. */
export const modelsInTriangle = (models: readonly Model[], support: Trace['scenario']['support']): Model[] =>
  models.filter((model) => support !== 'any' || !infoOf(model).anyDemand);

/** With three days a distribution is a point of a triangle. `shapes` has the outline of each `traced` model's set. */
export function triangleChart(
  { trace, position }: TraceProps,
  traced: readonly Model[],
  shapes: readonly ArrayLike<number>[][],
): ChartSpec {
  const { scenario, instance, runs } = trace;
  const n = instance.mean.length;
  const models = modelsInTriangle(trace.models, scenario.support);
  // The axes are the days of least and of most demand for the first product.
  const [low, middle, high] = [0, 1, 2].sort((a, b) => instance.support[a * n] - instance.support[b * n]);
  const place = (p: ArrayLike<number>): Point => [p[low], p[high]];
  const day = (j: number): string => formatShort(instance.support[j * n], 3);
  const outlines = traced.map((model, m) => ({
    model,
    points: (shapes[m] ?? []).map(place),
  }));
  const series = outlines.flatMap(({ model, points }, m): Series[] => {
    if (!hasAdversary(model) || points.length === 0) return [];
    const { label, colour, dash, marker } = styleOf(model);
    const run = runs.find((one) => one.model === model);
    const worst = run && momentOf(run, position).present?.distribution;
    const onDays = worst && worst.points.every((j) => j < 3);
    return [
      {
        kind: 'line',
        label,
        colour,
        dash,
        width: 2,
        filled: true,
        guide: true,
        points: [...points, points[0]],
        tag: { at: points[Math.floor((points.length * (m + 1.5)) / (outlines.length + 2))] },
      },
      {
        kind: 'dots',
        label: `${label} worst case`,
        colour,
        marker,
        size: 11,
        unlisted: true,
        points: onDays ? [place(dense(worst, 3).probabilities)] : [],
      },
    ];
  });
  const past = place(pastShares(trace));
  const missing = [
    ...outlines
      .filter(({ points }) => points.length === 0)
      .map(({ model }) => ` ${styleOf(model).label} has no member on these days.`),
    ...trace.models
      .filter((model) => !models.includes(model))
      .map((model) => ` ${styleOf(model).label} may invent days, so it is not drawn.`),
    instance.size > 3 ? ' Core points are left out.' : '',
  ];
  return {
    title: TRIANGLE_TITLE,
    notice: `Each point is a distribution; the rest of its probability is on demand ${day(middle)}. A marker is its shape’s worst case.${missing.join('')}`,
    x: tightAxis(`Probability of demand ${day(low)}`, [0, 1], 0.03),
    y: tightAxis(`Probability of demand ${day(high)}`, [0, 1], 0.03),
    series: [
      {
        kind: 'line',
        label: 'All distributions',
        colour: 'var(--point)',
        width: 1.2,
        guide: true,
        unlisted: true,
        points: [
          [0, 0],
          [1, 0],
          [0, 1],
          [0, 0],
        ],
      },
      ...series,
      {
        kind: 'dots',
        label: 'The past',
        colour: 'var(--ink)',
        marker: 'diamond',
        points: [past],
        tag: { at: past },
      },
    ],
  };
}
