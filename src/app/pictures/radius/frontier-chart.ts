import type { FrontierKey, FrontierPlan } from '../../../core/experiments/frontier.ts';
import type { Holdout } from '../../../core/experiments/holdout.ts';
import { isComplete, type Results } from '../../../core/experiments/plan.ts';
import { formatShort } from '../../../core/format.ts';
import { hasAdversary } from '../../../core/models.ts';
import { tightAxis } from '../../charts/axes.ts';
import type { ChartSpec, Point, Series } from '../../charts/spec.ts';
import { styleOf } from '../../controls/models.ts';
import { unconvergedFlags } from '../flags.ts';

/** Radii of different models cannot be compared, but what they buy can. */
export function frontierChart(plan: FrontierPlan, results: Results<FrontierKey, Holdout>): ChartSpec {
  const { models, runs } = plan;
  const fits = results.entries.flatMap(({ key: { model }, result }) => {
    const { score } = result.fits[0];
    return score ? [{ model, score, at: [score.worst, score.mean] as Point }] : [];
  });
  const series = models.flatMap((model): Series[] => {
    const { label, colour, marker, dash } = styleOf(model);
    const points = fits.filter((fit) => fit.model === model).map(({ at }) => at);
    const tag = points.length > 0 ? { at: points[points.length - 1] } : undefined;
    return !hasAdversary(model)
      ? [{ kind: 'dots', label, colour, marker, size: 13, points, tag }]
      : [{ kind: 'line', label, colour, dash, width: 2, points, tag }];
  });
  const missing = models.filter((model) =>
    runs.every(({ key }) => key.model !== model || results.get(key)?.fits[0].score === null),
  );
  const safest = fits.reduce((top, fit) => (fit.score.worst > top.score.worst ? fit : top), fits[0]);
  const done = isComplete(plan, results);
  return {
    title: 'What caution buys',
    notice: !safest
      ? 'No order has been judged yet.'
      : `Each line follows a growing radius.${done ? ` The worst days can be lifted to about ${formatShort(safest.score.worst, 2)}.` : ''}${missing.map((model) => ` ${styleOf(model).label} gave no order.`).join('')}`,
    x: tightAxis(
      'Profit on the worst 5% of days',
      fits.map(({ at }) => at[0]),
      0.08,
    ),
    y: tightAxis(
      'Mean profit',
      fits.map(({ at }) => at[1]),
      0.1,
    ),
    series: [
      ...series,
      ...unconvergedFlags(fits.filter(({ score }) => !score.converged).map(({ at }) => at)),
    ],
  };
}
