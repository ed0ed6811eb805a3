import type { Trace } from '../../../core/experiments/assemble.ts';
import { verdictOf } from '../../../core/experiments/outcome.ts';
import { formatNumber } from '../../../core/format.ts';
import { categoryAxis, finite, linearAxis } from '../../charts/axes.ts';
import type { ChartSpec, Series } from '../../charts/spec.ts';
import { styleOf } from '../../controls/models.ts';
import { GHOST_OPACITY, ghostAnswers } from '../ghost.ts';
import { isEmpty, momentOf, momentsOf } from '../playback/moment.ts';
import { unitsOf } from '../units.ts';

const versus = ({ models }: Trace): string =>
  models.length === 2 ? models.map((model) => styleOf(model).label).join(' against ') : 'The models';

/** What each model has promised so far, beside what its order earns on unseen days. */
export function valuesChart(trace: Trace, position: number | null, ghost?: Trace): ChartSpec {
  const units = unitsOf(trace);
  const bars = trace.runs.map((run, i) => {
    const { answer: best, finished } = momentOf(run, position);
    return {
      ...styleOf(run.model),
      run,
      place: i + 1,
      loss: best?.upper ?? null,
      unseen: best?.unseen && 0 - best.unseen.profit,
      error: best?.unseen?.error ?? 0,
      finished,
    };
  });
  const known = bars
    .flatMap(({ loss, label }) => (loss === null ? [] : [{ label, loss }]))
    .sort((a, b) => a.loss - b.loss);
  const pinned = ghostAnswers(ghost, trace);
  const tested = bars.some(({ unseen }) => unseen !== undefined);
  const top = known[0];
  const bottom = known[known.length - 1];
  const when = bars.every(({ finished }) => finished) ? '' : 'So far, ';
  const broken = bars.filter(
    ({ loss, unseen, error }) =>
      loss !== null &&
      unseen !== undefined &&
      verdictOf({ promised: -loss, unseen: -unseen }, error) === 'broken',
  );

  let notice = 'No order has been answered yet.';
  if (known.length === 1) notice = `${when}${top.label} promises ${formatNumber(units.of(top.loss))}.`;
  if (known.length > 1) {
    notice =
      bottom.loss - top.loss <= trace.scenario.tolerance * trace.instance.scale
        ? `${when || 'Here, '}the promises agree to within the tolerance.`
        : `${when}${top.label} promises the best value, but each promise rests on a different assumption.`;
  }
  if (broken.length > 0)
    notice += ` On unseen days ${broken.map(({ label }) => label).join(' and ')} ${broken.length > 1 ? 'fall' : 'falls'} short.`;

  const bar = (label: string, colour: string, x: number, loss: number, hollow: boolean): Series[] => [
    {
      kind: 'bars',
      label,
      colour,
      hollow,
      unlisted: true,
      width: tested ? 0.34 : 0.55,
      points: [[Math.round(x), units.of(loss)]],
      offset: x - Math.round(x),
    },
    {
      kind: 'text',
      label: `${label} value`,
      colour: 'var(--ink)',
      points: bars.length > 3 ? [] : [[x, Math.max(0, units.of(loss)), formatNumber(units.of(loss), 3)]],
    },
  ];
  const keys = tested
    ? ([
        ['Promised', true],
        ['On unseen days', false],
      ] as const)
    : [];
  const heights = [
    ...momentsOf(trace, null).map(({ best }) => best?.upper),
    ...bars.flatMap(({ loss, unseen }) => [loss, unseen]),
    ...pinned.map(({ loss }) => loss),
  ];
  return {
    title: `${versus(trace)}: optimal values`,
    notice,
    frame: position,
    x: categoryAxis(
      'Model',
      bars.map(({ label }) => label),
    ),
    y: linearAxis(units.profit ? 'Profit' : units.title, [
      0,
      ...finite(heights).map((loss) => 1.12 * units.of(loss)),
    ]),
    series: [
      ...keys.map(([label, hollow]): Series => ({
        kind: 'bars',
        label,
        colour: 'var(--muted)',
        hollow,
        key: true,
        points: [],
      })),
      ...pinned.map(({ label, colour, place, loss }): Series => ({
        kind: 'bars',
        label,
        colour,
        hollow: true,
        opacity: GHOST_OPACITY,
        width: 0.8,
        points: [[place + 1, units.of(loss)]],
      })),
      ...bars.flatMap(({ label, colour, place, loss, unseen, run }): Series[] => {
        if (loss === null)
          return isEmpty(run) ? [{ kind: 'text', label, colour, points: [[place, 0, 'empty set']] }] : [];
        return unseen === undefined
          ? bar(label, colour, place, loss, false)
          : [
              ...bar(label, colour, place - 0.19, loss, true),
              ...bar(`${label} on unseen days`, colour, place + 0.19, unseen, false),
            ];
      }),
    ],
  };
}

/** Beyond this ratio between products' mean demands, bars in units would hide the small ones. */
const MIXED_UNITS = 50;

export function ordersChart(trace: Trace, position: number | null, ghost?: Trace): ChartSpec {
  const { mean } = trace.instance;
  const relative = Math.min(...mean) > 0 && Math.max(...mean) > MIXED_UNITS * Math.min(...mean);
  const pointsOf = (order: number[]) =>
    order.map((entry, i) => [i + 1, relative ? entry / mean[i] : entry] as const);
  const moments = momentsOf(trace, position).flatMap(({ run, present }) =>
    present ? [{ ...styleOf(run.model), order: present.x }] : [],
  );
  const width = 0.75 / moments.length;
  const bars = moments.map(({ label, colour, order }, i) => ({
    kind: 'bars' as const,
    label: `${label} order`,
    colour,
    width: 0.92 * width,
    offset: (i - (moments.length - 1) / 2) * width,
    points: pointsOf(order),
  }));
  const pinned = ghostAnswers(ghost, trace).map(({ label, colour, order }) => ({
    kind: 'bars' as const,
    label,
    colour,
    hollow: true,
    opacity: GHOST_OPACITY,
    width: Math.min(0.75, width),
    offset: bars.find((bar) => bar.colour === colour)?.offset,
    points: pointsOf(order.slice(0, mean.length)),
  }));
  const stocked = mean.flatMap((entry, i) => (entry > 0 ? [i] : []));
  const shares = moments.map(
    ({ label, order }) =>
      `${label} ${Math.round((100 * stocked.reduce((sum, i) => sum + order[i] / mean[i], 0)) / stocked.length)}%`,
  );
  return {
    title: `${versus(trace)}: orders`,
    frame: position,
    notice:
      moments.length * stocked.length > 0
        ? `Orders as a share of mean demand, on average: ${shares.join(', ')}.`
        : 'There is no order to set against demand.',
    x: categoryAxis(
      'Product',
      trace.scenario.products.map(({ name }) => name),
    ),
    y: linearAxis(relative ? 'Order ÷ mean demand' : 'Units', [
      0,
      ...[...[...bars, ...pinned].flatMap(({ points }) => points), ...pointsOf(mean)].map(([, y]) => y),
    ]),
    series: [
      ...pinned,
      ...bars,
      {
        kind: 'dots',
        label: 'Mean demand',
        colour: 'var(--ink)',
        marker: 'diamond',
        size: 8,
        points: pointsOf(mean),
      },
    ],
  };
}
