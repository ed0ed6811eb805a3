import type { Cell, Table } from '../../files/table.ts';
import { markOf } from './marks/registry.ts';
import type { Axes, ChartSpec, Series } from './spec.ts';

/** The title of the axis that measures a series' heights. */
export const heightTitle = ({ y, strip }: Axes, { panel }: Series): string =>
  (panel === 'strip' && strip ? strip : y).title;

/** Everything a chart draws, one row a point. Each panel has its own column of heights. */
export function tabulate(spec: ChartSpec): Table {
  const { x, y, series } = spec;
  const parts = series.map((one) => {
    const title = heightTitle(spec, one);
    const { rows, extra } = markOf(one).rows(one, title);
    return { label: one.label, rows, headings: [title, ...extra] };
  });
  const columns = [...new Set([y.title, ...parts.flatMap(({ headings }) => headings)])];
  const tidy = (value: number | null | undefined): Cell => (Number.isFinite(value) ? (value ?? null) : null);
  return {
    columns: ['Series', x.title, ...columns],
    rows: parts.flatMap(({ label, rows, headings }) =>
      rows.map(([across, ...values]) => [
        label,
        x.names?.[(across ?? 0) - 1] ?? tidy(across),
        ...columns.map((name) => tidy(values[headings.indexOf(name)])),
      ]),
    ),
  };
}
