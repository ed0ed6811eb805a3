import type { Cell, Table } from '../../files/table.ts';
import { markOf } from './marks/registry.ts';
import type { ChartSpec } from './spec.ts';

/** Everything a chart draws, one row a point. */
export function tabulate({ x, y, series }: ChartSpec): Table {
  const parts = series.map((one) => ({ label: one.label, ...markOf(one).rows(one, y.title) }));
  const extras = [...new Set(parts.flatMap(({ extra }) => extra))];
  const tidy = (value: number | null | undefined): Cell => (Number.isFinite(value) ? (value ?? null) : null);
  return {
    columns: ['Series', x.title, y.title, ...extras],
    rows: parts.flatMap(({ label, rows, extra }) =>
      rows.map(([across, up, ...more]) => [
        label,
        x.names?.[(across ?? 0) - 1] ?? tidy(across),
        tidy(up),
        ...extras.map((name) => tidy(more[extra.indexOf(name)])),
      ]),
    ),
  };
}
