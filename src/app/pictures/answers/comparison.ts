import type { Trace } from '../../../core/experiments/assemble.ts';
import { formatNumber } from '../../../core/format.ts';
import { attitudeOf } from '../../../core/problem/attitudes/registry.ts';
import { categoryAxis, linearAxis } from '../../charts/axes.ts';
import type { ChartSpec, Series } from '../../charts/spec.ts';
import { GHOST_OPACITY, ghostAnswers } from '../ghost.ts';
import { styleOf } from '../models.ts';
import { isEmpty, momentOf, momentsOf } from '../playback/moment.ts';
import { formatUtility } from '../units.ts';

const versus = ({ models }: Trace): string =>
  models.length === 2 ? models.map((model) => styleOf(model).label).join(' against ') : 'The models';

/** The profit that each model has guaranteed so far. */
export function valuesChart(trace: Trace, position: number | null, ghost?: Trace): ChartSpec {
  const { rho, measure } = attitudeOf(trace.scenario);
  const bars = trace.runs.map((run, i) => {
    const { best, finished } = momentOf(run, position);
    return { ...styleOf(run.model), run, place: i + 1, loss: best?.upper ?? null, finished };
  });
  const known = bars
    .flatMap(({ loss, label }) => (loss === null ? [] : [{ label, profit: -loss }]))
    .sort((a, b) => b.profit - a.profit);
  const finals = momentsOf(trace, null).map(({ best }) => -1.2 * (best?.upper ?? 0));
  const pinned = ghostAnswers(ghost, trace);
  const [top, bottom] = [known[0], known[known.length - 1]];
  const when = bars.every(({ finished }) => finished) ? '' : 'So far, ';

  let notice = 'No order has been answered yet.';
  if (known.length === 1) notice = `${when}${top.label} guarantees ${formatNumber(top.profit)}.`;
  if (known.length > 1) {
    const lead = top.profit - bottom.profit;
    notice =
      lead <= trace.scenario.tolerance * trace.stage.scale
        ? `${when || 'Here, '}the guarantees agree to within the tolerance.`
        : `${when}${top.label} promises ${formatNumber(lead, 3)} more than ${bottom.label}.`;
  }
  return {
    title: `${versus(trace)}: optimal values`,
    notice,
    x: categoryAxis(
      'Model',
      bars.map(({ label }) => label),
    ),
    y: linearAxis(`Profit (${measure})`, [
      0,
      ...finals,
      ...pinned.map(({ loss }) => -loss),
      ...known.map(({ profit }) => profit),
    ]),
    series: pinned
      .map(({ label, colour, place, loss }): Series => ({
        kind: 'bars',
        label,
        colour,
        hollow: true,
        opacity: GHOST_OPACITY,
        width: 0.7,
        points: [[place + 1, -loss]],
      }))
      .concat(
        bars.flatMap(({ label, colour, place, loss, run }): Series[] => {
          if (loss === null)
            return isEmpty(run) ? [{ kind: 'text', label, colour, points: [[place, 0, 'empty set']] }] : [];
          const text =
            rho === null || bars.length > 3 ? formatNumber(-loss) : `E U = ${formatUtility(loss, rho)}`;
          return [
            { kind: 'bars', label, colour, width: 0.55, points: [[place, -loss]] },
            { kind: 'text', label, colour: 'var(--ink)', points: [[place, Math.max(0, -loss), text]] },
          ];
        }),
      ),
  };
}

/** Beyond this ratio between products' mean demands, bars in units would hide the small ones. */
const MIXED_UNITS = 50;

export function ordersChart(trace: Trace, position: number | null, ghost?: Trace): ChartSpec {
  const { mean } = trace.stage;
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
