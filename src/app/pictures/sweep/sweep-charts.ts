import type { Results } from '../../../core/experiments/plan.ts';
import type { Summary } from '../../../core/experiments/summary.ts';
import type { SweepKey, SweepPlan } from '../../../core/experiments/sweep.ts';
import { formatShort } from '../../../core/format.ts';
import { linearAxis, logAxis, tightAxis } from '../../charts/axes.ts';
import type { ChartSpec, LinePoint, Series } from '../../charts/spec.ts';
import { styleOf } from '../../controls/models.ts';
import { inSentence, type Parameter } from '../../controls/parameters.ts';
import { emptyFlags, unconvergedFlags } from '../flags.ts';
import { inWords, isUnconverged, readingOf, type Shown } from './measures.ts';

export function sweepChart(
  plan: SweepPlan<Parameter>,
  results: Results<SweepKey, Summary>,
  shown: Shown,
): ChartSpec {
  const { parameter, values, models, scenario } = plan;
  const reading = readingOf(shown, scenario, results.values, [parameter.field]);
  const { name: title, title: yTitle, of: read } = reading;
  const lines = models.map((model) => {
    const own = values.map((value) => results.get({ value, model }));
    return {
      style: styleOf(model),
      own,
      points: values.map((value, i): LinePoint => [value, own[i] ? read(own[i]) : null]),
    };
  });
  const xTitle = `${parameter.label}: ${parameter.meaning}`;
  const x =
    parameter.log && values[0] > 0
      ? logAxis(xTitle, values, true)
      : tightAxis(xTitle, values, 0.015, parameter.integer);
  const y = linearAxis(
    yTitle,
    lines.flatMap(({ points }) => points.map(([, value]) => value)),
  );

  const series: Series[] = lines.flatMap(({ style, own, points }, row) => [
    { kind: 'line', ...style, points },
    ...emptyFlags(
      style.label,
      style.colour,
      values.filter((_, i) => own[i]?.status === 'empty-ambiguity-set'),
      y,
      row,
    ),
  ]);
  series.push(
    ...unconvergedFlags(
      lines.flatMap(({ own, points }) =>
        points.flatMap(([at, value], i) =>
          value !== null && isUnconverged(own[i]) ? [[at, value] as const] : [],
        ),
      ),
    ),
  );
  const present = parameter.get(scenario);
  if (present !== undefined && present >= x.domain[0] && present <= x.domain[1]) {
    series.unshift({
      kind: 'rule',
      label: 'Present setting',
      colour: 'var(--muted)',
      axis: 'x',
      at: present,
      dash: '1 2',
    });
  }

  // Each line speaks of its own stretch, as points may be missing or still to come.
  const courses = lines.flatMap(({ style, own, points }) => {
    const known = points.filter(([, value]) => value !== null);
    if (known.length < 2) return [];
    const first = known[0];
    const last = known[known.length - 1];
    const [from, to] = [first, last].map((point) =>
      inWords(reading, point[1] ?? NaN, [own[points.indexOf(point)]]),
    );
    return [
      `${style.label} ${from === to ? `starts and ends at ${from}` : `goes from ${from} to ${to}`} between ${formatShort(first[0])} and ${formatShort(last[0])}`,
    ];
  });
  const sofar = lines.some(({ own }) => own.includes(undefined)) ? 'So far, ' : '';
  return {
    title: `${title} against ${inSentence(parameter)}`,
    notice: courses.length > 0 ? `${sofar}${courses.join('; ')}.` : 'No line has two points.',
    x,
    y,
    series,
  };
}
