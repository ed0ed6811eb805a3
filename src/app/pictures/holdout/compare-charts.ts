import type { Holdout, Score } from '../../../core/experiments/holdout.ts';
import { verdictOf } from '../../../core/experiments/outcome.ts';
import type { Results } from '../../../core/experiments/plan.ts';
import {
  keptShares,
  type PromiseKey,
  type PromisePlan,
  samplesOfSize,
} from '../../../core/experiments/promises.ts';
import { capitalised, formatEstimate, formatNumber, plural } from '../../../core/format.ts';
import { categoryAxis, linearAxis, logAxis, tightAxis } from '../../charts/axes.ts';
import type { ChartSpec, Series } from '../../charts/spec.ts';
import { type ModelStyle, styleOf } from '../../controls/models.ts';
import { emptyFlags } from '../flags.ts';

type Scored = ModelStyle & Score & { place: number };

const scored = ({ fits }: Holdout): Scored[] =>
  fits.flatMap(({ model, score }, i) => (score ? [{ ...styleOf(model), ...score, place: i + 1 }] : []));
const list = (models: { label: string }[]): string =>
  new Intl.ListFormat('en-GB').format(models.map(({ label }) => label));

/** The best, or all who are too close to it to call: within the solver's tolerance, or two of its standard errors. */
function leaders(holdout: Holdout, key: 'unseen' | 'mean' | 'worst'): string {
  const models = scored(holdout);
  const best = models.reduce((top, model) => (model[key] > top[key] ? model : top));
  const doubt = Math.max(holdout.noise, 2 * best.errors[key]);
  const tied = models.filter((model) => best[key] - model[key] <= doubt);
  return tied.length > 1
    ? `${list(tied)}, too close to call (about ${formatNumber(best[key], 2)})`
    : `${best.label} (${formatEstimate(best[key], best.errors[key])})`;
}

/** Why the models cannot be ranked, if they cannot. */
function noVerdict({ fits }: Holdout): string | undefined {
  const waiting = fits.filter((fit) => fit.waiting).map(({ model }) => styleOf(model));
  if (waiting.length > 0)
    return `No verdict until ${list(waiting)} ${waiting.length > 1 ? 'are' : 'is'} solved.`;
  return fits.some(({ score }) => score) ? undefined : 'No model gave an order.';
}

type Measure = readonly [key: 'promised' | 'unseen' | 'mean' | 'worst', label: string];

/** For each model an outlined bar beside a filled one. */
function pairedBars(
  holdout: Holdout,
  [outlined, filled]: [Measure, Measure],
  yTitle: string,
): Pick<ChartSpec, 'x' | 'y' | 'series'> {
  const models = scored(holdout);
  const bars = ([key, name]: Measure, hollow: boolean): Series[] => [
    { kind: 'bars', label: name, colour: 'var(--muted)', hollow, points: [], key: true },
    ...models.map(({ label, colour, place, ...score }): Series => ({
      kind: 'bars',
      label: `${label}: ${name}`,
      colour,
      hollow,
      unlisted: true,
      width: 0.33,
      offset: hollow ? -0.19 : 0.19,
      points: [[place, score[key]]],
    })),
  ];
  const missing = holdout.fits.flatMap(({ score, waiting }, i) =>
    score ? [] : [[i + 1, 0, waiting ? 'not yet' : 'no order'] as const],
  );
  return {
    x: categoryAxis(
      'Model',
      holdout.fits.map(({ model }) => styleOf(model).label),
    ),
    y: linearAxis(yTitle, [0, ...models.flatMap((model) => [model[outlined[0]], model[filled[0]]])]),
    series: [
      ...bars(outlined, true),
      ...bars(filled, false),
      { kind: 'text', label: 'No order', colour: 'var(--muted)', points: missing },
    ],
  };
}

export function promiseChart(holdout: Holdout): ChartSpec {
  const models = scored(holdout);
  const [broken, close] = ['broken', 'close'].map((wanted) =>
    models.filter((score) => verdictOf(score, score.errors.unseen) === wanted),
  );
  const verdict = capitalised(
    [
      broken.length > 0 && `${list(broken)} earned less than promised`,
      close.length > 0 && `for ${list(close)} the promise is too close to call`,
    ]
      .filter(Boolean)
      .join('; ') || 'every model earned what it promised',
  );
  return {
    title: 'Promised against realised',
    notice: noVerdict(holdout) ?? `${verdict}; the most was realised by ${leaders(holdout, 'unseen')}.`,
    ...pairedBars(
      holdout,
      [
        ['promised', 'Promised by the model'],
        ['unseen', 'Realised on unseen demand'],
      ],
      `Profit (${holdout.measure})`,
    ),
  };
}

export function tailChart(holdout: Holdout): ChartSpec {
  return {
    title: 'The average day and the worst days',
    notice:
      noVerdict(holdout) ??
      `Best on average: ${leaders(holdout, 'mean')}. Best on the worst days: ${leaders(holdout, 'worst')}.`,
    ...pairedBars(
      holdout,
      [
        ['mean', 'Mean profit'],
        ['worst', 'Mean of the worst 5%'],
      ],
      'Profit on unseen demand',
    ),
  };
}

export function distributionChart(holdout: Holdout): ChartSpec {
  const models = scored(holdout);
  const range = ({ percentiles }: Scored): number => percentiles[95] - percentiles[5];
  const [narrowest, ...others] = models.toSorted((a, b) => range(a) - range(b));
  const widest = others.at(-1);
  return {
    title: 'Profit distributions',
    notice: widest
      ? `The middle 90% of days span ${formatNumber(range(narrowest), 3)} under ${narrowest.label} and ${formatNumber(range(widest), 3)} under ${widest.label}.`
      : 'Further right is better.',
    x: linearAxis(
      'Profit on an unseen day',
      models.flatMap(({ percentiles }) => percentiles),
    ),
    y: linearAxis('Days at or below it, %', [0, 100]),
    series: models.map(({ label, colour, dash, percentiles }) => ({
      kind: 'line',
      label,
      colour,
      dash,
      points: percentiles.map((profit, i) => [profit, i]),
    })),
  };
}

export function keptChart(plan: PromisePlan, results: Results<PromiseKey, Holdout>): ChartSpec {
  const y = tightAxis('Promise kept, % of samples', [0, 100], 0.05);
  const lines = plan.models.map((model) => ({ ...styleOf(model), shares: keptShares(plan, results, model) }));
  const done = plan.sizes.map((size) => samplesOfSize(results, size).length);
  const first = lines.flatMap(({ label, shares: { [plan.telling]: share } }) =>
    share === null ? [] : [`${label} ${Math.round(100 * share)}%`],
  );
  return {
    title: 'How often the promise is kept',
    notice:
      first.length > 0
        ? `Trained on ${plural(plan.sizes[plan.telling], 'day')}, over ${plural(done[plan.telling], 'sample')}: ${first.join(', ')}.`
        : 'No sample has been judged yet.',
    x: {
      ...logAxis(
        'Past days (log scale)',
        [plan.sizes[0] / 1.1, plan.sizes[plan.sizes.length - 1] * 1.1],
        true,
      ),
      ticks: plan.sizes,
    },
    y,
    series: lines.flatMap(({ shares, ...style }): Series[] => [
      {
        kind: 'line',
        ...style,
        points: shares.map((share, s) => [plan.sizes[s], share === null ? null : 100 * share]),
      },
      ...emptyFlags(
        style.label,
        style.colour,
        plan.sizes.filter((_, s) => shares[s] === null && done[s] > 0),
        y,
      ),
    ]),
  };
}

export function singleChart(
  holdout: Holdout,
  { curve, scarf, fractile }: NonNullable<Holdout['single']>,
): ChartSpec {
  const models = scored(holdout);
  const [peak] = curve.reduce((best, point) => (point[1] > best[1] ? point : best));
  const rule = (label: string, at: number | null, dash: string): Series[] =>
    at === null ? [] : [{ kind: 'rule', label, colour: 'var(--muted)', axis: 'x', at, dash }];
  const classics =
    scarf === null || fractile === null
      ? 'Salvage covers the cost, so neither textbook rule has a finite order'
      : `Scarf’s rule orders ${formatNumber(scarf, 3)} and the critical fractile ${formatNumber(fractile, 3)}; both are risk-neutral`;
  return {
    title: 'Every order, in hindsight',
    notice: `${classics}. On the unseen demand, about ${formatNumber(peak, 3)} did best.`,
    x: tightAxis(
      'Order',
      curve.map(([x]) => x),
      0.01,
    ),
    y: linearAxis(
      `Realised profit (${holdout.measure})`,
      curve.map(([, profit]) => profit),
    ),
    series: [
      { kind: 'line', label: 'Any order', colour: 'var(--ink)', points: curve },
      ...rule('Scarf’s rule', scarf, '4 2'),
      ...rule('Critical fractile', fractile, '1 2'),
      ...models.map(({ label, colour, marker, order, unseen }): Series => ({
        kind: 'dots',
        label,
        colour,
        marker,
        size: 11,
        points: [[order[0], unseen]],
      })),
    ],
  };
}
